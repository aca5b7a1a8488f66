#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# soc-drivers.sh KERNEL: build the SoCs' display drivers that a stock kernel lacks, unmodified,
# from Debian's source of it. Prints the directory that holds the modules, if there are any.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
dir=$CACHE/soc-drivers/$1

kbuild='obj-m += imx-lcdif.o bridge/fsl-ldb.o bridge/ti-sn65dsi83.o
imx-lcdif-y := mxsfb/lcdif_drv.o mxsfb/lcdif_kms.o'

# Debian builds rockchipdrm without LVDS. This one has nothing else, and takes its place.
# shellcheck disable=SC2016 # for make
rockchip='obj-m += rockchipdrm.o
rockchipdrm-y := $(addprefix rockchip/rockchip_,drm_drv.o drm_fb.o drm_gem.o drm_vop.o vop_reg.o lvds.o)
ccflags-y += -include $(src)/rockchip-config.h'

build() {
	local package=linux-source-$1 arch
	arch=$(dpkg --print-architecture)
	say "Building SoC display drivers from Debian's Linux $1 source"
	apt_refresh bookworm "$arch"
	unpack bookworm "$arch" "$dir/deb" "$package"
	tar -I 'xz -T0' -xf "$dir/deb/usr/src/$package.tar.xz" -C "$dir" --strip-components=4 \
		"$package"/drivers/gpu/drm/{bridge,mxsfb,rockchip}
	rm -r "$dir/deb"

	echo "$kbuild" >"$dir/Kbuild"
	{
		printf '#undef CONFIG_ROCKCHIP_%s\n' VOP2 ANALOGIX_DP CDN_DP DW_HDMI DW_MIPI_DSI INNO_HDMI
		echo '#define CONFIG_ROCKCHIP_LVDS 1'
	} >"$dir/rockchip-config.h"
	quietly "$dir/log" make -j"$JOBS" -C "$kernel/build" M="$dir" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- modules
	mkdir "$dir/modules"
	find "$dir" -name '*.ko' -not -path "$dir/modules/*" -exec mv -t "$dir/modules" {} +
}

case $1 in
6.1) ;;
6.12) kbuild+=$'\n'$rockchip ;;
*) exit ;;
esac
cached "$dir" "$kbuild $(ls "$kernel/lib/modules")" build "$1"
echo "$dir/modules"
