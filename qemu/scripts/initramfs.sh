#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# initramfs.sh KERNEL: build the guest, as BUILD/lab/KERNEL/initramfs. The modules
# that only the real hosts need are in initramfs-socs, so that other boots do not unpack them.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
sysroot=$("$TOP/qemu/scripts/sysroot.sh" arm64)
dir=$BUILD/lab/$1
root=$dir/root
release=$(ls "$kernel/lib/modules")
modules=$root/lib/modules/$release
# What the lab's boards bind besides this project's modules, where the kernel has it
stock=(fixed gpio_backlight pwm_bl panel-lvds panel-simple lvds-codec arcpgu)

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

# add_stock_modules NAME...: with what they depend on. Unpacked here, as the guest is slow at it.
add_stock_modules() {
	local path copy
	for path in $(modprobe -C /dev/null -d "$kernel" -S "$release" -aqD "$@" |
		awk '$1 == "insmod" { print $2 }'); do
		copy=$(basename "$path" .xz)
		[ -e "$modules/$copy" ] || [ -e "$modules/socs/$copy" ] ||
			xzcat -f "$path" >"$destination/$copy"
	done
}

# add_built_modules FILE...
add_built_modules() {
	local path
	for path; do
		aarch64-linux-gnu-strip --strip-debug -o "$destination/${path##*/}" "$path"
	done
	# shellcheck disable=SC2046 # a list of names
	add_stock_modules $(modinfo -F depends "$@" | tr , ' ') "${stock[@]}"
}

"$TOP/qemu/scripts/modules.sh" "$1" "$dir"
"$TOP/qemu/scripts/cross.sh" arm64 O="$BUILD/arm64" tools lab-panel lab-guest

rm -rf "$root"
mkdir -p "$root"/{dev,proc,sys,tmp,"lib/modules/$release"}
install "$TOP"/qemu/guest/{init,lab.sh,socs} "$root"
add "$sysroot/bin/busybox" bin/busybox
add "$sysroot/bin/kmod" usr/sbin/modprobe
ln -s modprobe "$root/usr/sbin/rmmod"
for program in "$sysroot"/usr/bin/{modetest,drm_info} \
	"$BUILD"/arm64/{cmo-panel,lab-*}; do
	add "$program" "usr/bin/${program##*/}"
done

aarch64-linux-gnu-strip --strip-debug "$root"/usr/bin/*

destination=$modules
add_built_modules "$dir"/driver/*.ko "$dir"/lab/lab-{board,host}.ko

destination=$modules/socs
mkdir "$destination"
read -ra stock <<<"$(socs_of "$1" | awk '{ for (i = 5; i <= NF; i++) printf "%s ", $i }')"
if [ ${#stock[@]} != 0 ]; then
	built=$("$TOP/qemu/scripts/soc-drivers.sh" "$1")
	add_built_modules "$dir/lab/lab-soc.ko" ${built:+"$built"/*.ko}
fi

cp "$kernel/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} "$modules"
depmod -b "$root" "$release"

rm -rf "$root-socs"
mkdir -p "$root-socs/lib/modules/$release"
mv "$modules/socs" "$root-socs/lib/modules/$release"
pack "$root" >"$dir/initramfs"
pack "$root-socs" >"$dir/initramfs-socs"
