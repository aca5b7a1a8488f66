#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# initramfs.sh KERNEL: build the guest, as BUILD/lab/KERNEL/initramfs. The modules
# that only the real hosts need are in initramfs-socs, so that other boots do not unpack them.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
extra=$("$TOP/qemu/scripts/extra-drivers.sh" "$1")
sysroot=$("$TOP/qemu/scripts/sysroot.sh" arm64)
dir=$BUILD/lab/$1
root=$dir/root
release=$(ls "$kernel/lib/modules")
modules=$root/lib/modules/$release
# What the lab's boards bind besides this project's modules, where the kernel has it
stock=(fixed gpio-regulator gpio_backlight pwm_bl leds-gpio led_bl
	panel-lvds panel-simple lvds-codec arcpgu)

# add PROGRAM DESTINATION: with the libraries that it needs
add() {
	local library found
	install -D "$1" "$root/$2"
	for library in $(readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[ ! -e "$root/lib/$library" ] || continue
		found=$(find "$sysroot"/{,usr/}lib/aarch64-linux-gnu -name "$library" -print -quit)
		add "$found" "lib/$library"
	done
}

# add_modules DESTINATION MODULE...: each a file or a name, with what it depends on.
# They are unpacked and stripped here, as the guest is slow at xz, signatures and types.
add_modules() {
	local destination=$1 module needed path copy names=()
	shift
	mkdir -p "$destination"
	for module; do
		[ ! -e "$extra/$module.ko" ] || module=$extra/$module.ko
		[ ! -e "$modules/${module##*/}" ] || continue
		if [[ $module = */* ]]; then
			cp "$module" "$destination"
			module=$(modinfo -F depends "$module")
		fi
		IFS=, read -ra needed <<<"$module"
		names+=("${needed[@]}")
	done
	for path in $(modprobe -C /dev/null -d "$kernel" -S "$release" -aqD "${names[@]}" |
		awk '$1 == "insmod" { print $2 }'); do
		copy=$(basename "$path" .xz)
		[ -e "$modules/$copy" ] || [ -e "$destination/$copy" ] ||
			xzcat -f "$path" >"$destination/$copy"
	done
	aarch64-linux-gnu-strip --strip-debug -R .BTF "$destination"/*.ko
}

"$TOP/qemu/scripts/modules.sh" "$1" "$dir"
"$TOP/tools/packaging/cross.sh" arm64 O="$BUILD/arm64" tools lab-panel lab-guest

rm -rf "$root"
mkdir -p "$root"/{dev,proc,sys,tmp,"lib/modules/$release"}
install "$TOP"/qemu/guest/{init,lab.sh} "$root"
socs_of "$1" >"$root/socs"
add "$sysroot/bin/busybox" bin/busybox
add "$sysroot/bin/kmod" usr/sbin/modprobe
ln -s modprobe "$root/usr/sbin/rmmod"
for program in "$sysroot"/usr/bin/{modetest,drm_info} \
	"$BUILD"/arm64/{cmo-panel,lab-*}; do
	add "$program" "usr/bin/${program##*/}"
done

aarch64-linux-gnu-strip --strip-debug "$root"/usr/bin/*

add_modules "$modules" "$dir"/driver/*.ko "$dir"/lab/lab-{board,host}.ko "${stock[@]}"
mapfile -t of_socs < <(awk '{ for (i = 6; i <= NF; i++) print $i }' "$root/socs")
add_modules "$modules/socs" "$dir/lab/lab-soc.ko" "${of_socs[@]}"

cp "$kernel/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} "$modules"
depmod -b "$root" "$release"

rm -rf "$root-socs"
mkdir -p "$root-socs/lib/modules/$release"
mv "$modules/socs" "$root-socs/lib/modules/$release"
pack "$root" >"$dir/initramfs"
pack "$root-socs" >"$dir/initramfs-socs"
