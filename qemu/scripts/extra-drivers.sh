#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# extra-drivers.sh KERNEL: build the drivers that the lab needs and a stock kernel lacks,
# unmodified, from Debian's source of it. Prints the modules' directory, if there are any.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
dir=$CACHE/extra-drivers/$1
version=$1
target=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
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
	local source
	source=$(stock_source "$version")
	say "Building the drivers that Debian's Linux $version lacks, from its source"
	env -C "$source/drivers" cp -r --parents "${folders[@]}" "$dir"

	echo "$kbuild" >"$dir/Kbuild"
	{
		printf '#undef CONFIG_ROCKCHIP_%s\n' VOP2 ANALOGIX_DP CDN_DP DW_{HDMI,MIPI_DSI} INNO_HDMI
		echo '#define CONFIG_ROCKCHIP_LVDS 1'
	} >"$dir/rockchip-config.h"
	quietly "$dir/log" make -j"$JOBS" -C "$kernel/build" M="$dir" "${target[@]}" modules
	mkdir "$dir/modules"
	find "$dir" -name '*.ko' -not -path "$dir/modules/*" -exec mv -t "$dir/modules" {} +
}

case $1 in
5.10)
	folders=(gpu/drm/{bridge,panel} video/backlight)
	kbuild='obj-m += gpu/drm/bridge/lvds-codec.o gpu/drm/panel/panel-lvds.o'
	kbuild+=' video/backlight/gpio_backlight.o'
	;;
armhf)
	version=6.12
	target=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)
	folders=(gpu/drm/panel)
	kbuild='obj-m += gpu/drm/panel/panel-lvds.o'
	;;
6.1) ;;
6.12) kbuild+=$'\n'$rockchip ;;
*) exit 0 ;;
esac
cached "$dir" "$kbuild $(ls "$kernel/lib/modules")" build
echo "$dir/modules"
