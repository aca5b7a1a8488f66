#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# extra-drivers.sh KERNEL: build the drivers that the lab needs and a stock kernel lacks,
# unmodified, from Debian's source of it. Prints the modules' directory, if there are any.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
dir=$CACHE/extra-drivers/$1
suite=bookworm
folders=(gpu/drm/{bridge,mxsfb,rockchip})
kbuild='obj-m += imx-lcdif.o gpu/drm/bridge/fsl-ldb.o gpu/drm/bridge/ti-sn65dsi83.o
imx-lcdif-y := gpu/drm/mxsfb/lcdif_drv.o gpu/drm/mxsfb/lcdif_kms.o'

# Debian builds rockchipdrm without LVDS. This one has no other output, and takes its place.
# shellcheck disable=SC2016 # for make
rockchip='obj-m += rockchipdrm.o
rockchipdrm-y := $(addprefix gpu/drm/rockchip/rockchip_,drm_drv.o drm_fb.o drm_gem.o drm_vop.o \
	vop_reg.o lvds.o)
ccflags-y += -include $(src)/rockchip-config.h'

build() {
	local package=linux-source-$1 arch
	arch=$(dpkg --print-architecture)
	say "Building the drivers that Debian's Linux $1 lacks, from its source"
	apt_refresh "$suite" "$arch"
	unpack "$suite" "$arch" "$dir/deb" "$package"
	tar -I 'xz -T0' -xf "$dir/deb/usr/src/$package.tar.xz" -C "$dir" --strip-components=2 \
		"${folders[@]/#/$package/drivers/}"
	rm -r "$dir/deb"

	echo "$kbuild" >"$dir/Kbuild"
	{
		printf '#undef CONFIG_ROCKCHIP_%s\n' VOP2 ANALOGIX_DP CDN_DP DW_{HDMI,MIPI_DSI} INNO_HDMI
		echo '#define CONFIG_ROCKCHIP_LVDS 1'
	} >"$dir/rockchip-config.h"
	quietly "$dir/log" make -j"$JOBS" -C "$kernel/build" M="$dir" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- modules
	mkdir "$dir/modules"
	find "$dir" -name '*.ko' -not -path "$dir/modules/*" -exec mv -t "$dir/modules" {} +
}

case $1 in
5.10)
	suite=bullseye
	folders=(gpu/drm/{bridge,panel} video/backlight)
	kbuild='obj-m += gpu/drm/bridge/lvds-codec.o gpu/drm/panel/panel-lvds.o'
	kbuild+=' video/backlight/gpio_backlight.o'
	;;
6.1) ;;
6.12) kbuild+=$'\n'$rockchip ;;
*) exit 0 ;;
esac
cached "$dir" "$kbuild $(ls "$kernel/lib/modules")" build "$1"
echo "$dir/modules"
