#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# initramfs.sh KERNEL: build the guest, as BUILD/lab/KERNEL/initramfs.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
sysroot=$("$TOP/qemu/scripts/sysroot.sh" arm64)
dir=$BUILD/lab/$1
root=$dir/root
release=$(ls "$kernel/lib/modules")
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

# Unpacked here, as the guest is slow at it
add_stock_module() {
	local path
	for path in $(modprobe -C /dev/null -d "$kernel" -S "$release" -qD "$1" |
		awk '$1 == "insmod" { print $2 }'); do
		xzcat -f "$path" >"$root/lib/modules/$release/$(basename "$path" .xz)"
	done
}

"$TOP/qemu/scripts/modules.sh" "$1" "$dir"
"$TOP/qemu/scripts/cross.sh" arm64 O="$BUILD/arm64" tools lab-panel lab-guest

rm -rf "$root"
mkdir -p "$root"/{dev,proc,sys,tmp,"lib/modules/$release"}
install "$TOP/qemu/guest/init" "$TOP/qemu/guest/lab.sh" "$root"
add "$sysroot/bin/busybox" bin/busybox
add "$sysroot/bin/kmod" usr/sbin/modprobe
ln -s modprobe "$root/usr/sbin/rmmod"
for program in "$sysroot"/usr/bin/{modetest,drm_info} \
	"$BUILD"/arm64/{cmo-panel,lab-*}; do
	add "$program" "usr/bin/${program##*/}"
done

cp "$dir"/{driver,lab}/*.ko "$root/lib/modules/$release"
aarch64-linux-gnu-strip --strip-debug "$root/lib/modules/$release"/*.ko "$root"/usr/bin/*
for module in "${stock[@]}" $(modinfo -F depends "$dir"/{driver,lab}/*.ko | tr , ' '); do
	add_stock_module "$module"
done
cp "$kernel/lib/modules/$release"/modules.{order,builtin,builtin.modinfo} \
	"$root/lib/modules/$release"
depmod -b "$root" "$release"

pack "$root" >"$dir/initramfs"
