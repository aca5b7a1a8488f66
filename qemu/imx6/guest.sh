#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# guest.sh: build what each boot of an i.MX6 needs, and print its directory.

. "$(dirname "$0")/../scripts/lib.sh"

SCRIPTS=$TOP/qemu/scripts
dir=$BUILD/lab/imx6

# Only what a display can depend on is loaded. The lab's own module drives the I2C buses.
CLASSES='/drivers/(gpio|gpu|i2c|leds|mfd|nvmem|pwm|regulator|spi|video)/'
LEFT_OUT='/(etnaviv|i2c/busses)/'
# The start of the RAM, and this kernel's TEXT_OFFSET
LOAD_ADDRESS=0x10208000

# unpack_kernel IMAGE: the guest would spend a third of its time on that.
unpack_kernel() {
	local start
	start=$(LC_ALL=C grep -obUaP '\xfd7zXZ\x00' "$1" | tail -n 1 | cut -d : -f 1)
	xz -dc --single-stream <(tail -c +$((start + 1)) "$1") >"$dir/Image"
	mkimage -A arm -C none -a $LOAD_ADDRESS -d "$dir/Image" "$dir/uImage" >/dev/null
}

build() {
	local kernel sysroot extra library
	kernel=$("$SCRIPTS/kernel.sh" armhf)
	sysroot=$("$SCRIPTS/sysroot.sh" armhf)
	extra=$("$SCRIPTS/extra-drivers.sh" armhf)
	"$SCRIPTS/modules.sh" armhf "$BUILD/lab/armhf"
	"$TOP/tools/packaging/cross.sh" armhf O="$BUILD/armhf" "$BUILD/armhf/lab-export"

	unpack_kernel "$kernel/Image"
	mkdir -p "$dir"/{modules,root/{bin,dev,lib,proc,sys}}
	install "$TOP/qemu/imx6/init" "$dir/root"
	install "$sysroot"/{bin/busybox,usr/bin/modetest} "$BUILD/armhf/lab-export" "$dir/root/bin"
	for library in libc.so.6 ld-linux-armhf.so.3 libdrm.so.2; do
		install "$(find "$sysroot"/{,usr/}lib/arm-linux-gnueabihf -name $library -print -quit)" \
			"$dir/root/lib"
	done
	pack "$dir/root" >"$dir/initramfs"

	cp "$extra"/*.ko "$BUILD"/lab/armhf/*/*.ko "$dir/modules"
	arm-linux-gnueabihf-strip --strip-debug "$dir"/modules/*.ko
	awk -v classes="$CLASSES" -v left_out="$LEFT_OUT" '
		FILENAME ~ /dep$/ && $1 ~ classes && $1 !~ left_out {
			sub(/.*\//, "", $1); sub(/\..*/, "", $1); gsub(/-/, "_", $1); wanted[$1] }
		$1 == "alias" && $3 in wanted && sub(/^(of:N\*T\*C|i2c:|spi:)/, "", $2) { print $2, $3 }
	' "$kernel"/lib/modules/*/modules.{dep,alias} >"$dir/drivers"
}

cached "$dir" "$(cat "$0" "$TOP"/qemu/{imx6/init,modules/imx6.c,guest/export.c} "$TOP"/drivers/{,core/}*.[ch])" \
	build >&2
echo "$dir"
