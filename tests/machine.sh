# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# A running board as plain files in ./root, for the tool's CMO_PANEL_ROOT. Its card
# is an empty file, so it has no vblank. Source this in place of lib.sh.

# shellcheck source=tests/boards.sh
. "$(dirname "${BASH_SOURCE[0]}")/boards.sh"

export CMO_PANEL_ROOT=root
DEVICES=root/sys/bus/platform/devices
DRIVERS=root/sys/bus/platform/drivers
CONNECTOR=root/sys/class/drm/card0-LVDS-1
BACKLIGHT=root/sys/class/backlight/panel

# put DIR FILE=VALUE...: an empty value stands for a file that cannot be read.
put() {
	local pair
	mkdir -p "$1"
	for pair in "${@:2}"; do
		echo "${pair#*=}" >"$1/${pair%%=*}"
	done
}

# What the driver has seen
seen() {
	put $DEVICES/panel/sequence "$@"
}

# device NODE DRIVER
device() {
	mkdir -p "$DEVICES/${1##*/}" "$DRIVERS/$2"
	ln -s "$PWD/root/sys/firmware/devicetree/base/$1" "$DEVICES/${1##*/}/of_node"
	ln -s "$PWD/$DRIVERS/$2" "$DEVICES/${1##*/}/driver"
}

# machine [AMENDMENT]...: the board with its panel lit, in its second power cycle
machine() {
	local tree=root/sys/firmware/devicetree/base node
	rm -rf root
	board "$@"
	mkdir -p $tree root/dev/dri
	env -C $tree "${CMO_PANEL%/*}/unpack-dtb" <board.dtb
	touch root/dev/dri/card0 root/dev/kmsg
	put root/proc/sys/kernel osrelease=6.12.1-test

	device panel panel-cmo-lvds
	device soc/lcdif imx-lcdif
	for node in regulator-vcc regulator-vbl soc/gpio soc/pwm soc/bridge; do
		device $node other
	done
	put $DEVICES/panel/mode clock_khz=74250 hdisplay=1366 htotal=1500 vdisplay=768 vtotal=825 \
		hsync_start=1400 hsync_end=1432 vsync_start=811 vsync_end=815 flags=5 crtc=0
	seen state=on cycle=2 vcc_on_by=driver vcc_idle_us=0 vcc_off_us= stray_light=0 early_signals=0 \
		t2_us=13000 t3_us=100 t4_us=500100 t5_us=500100 t6_us=100100

	put $CONNECTOR enabled=enabled dpms=On status=connected modes=1366x768
	mkdir $CONNECTOR/device
	ln -s "$PWD/$DEVICES/lcdif" $CONNECTOR/device/device
	ln -s "$PWD/$DEVICES/panel" $CONNECTOR/panel
	put $BACKLIGHT bl_power=0 brightness=255
	ln -s "$PWD/$DEVICES/panel" $BACKLIGHT/device
}
