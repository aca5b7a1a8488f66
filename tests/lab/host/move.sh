#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A board that describe has moved to this driver shows the picture that it showed before.

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "$0")/../../kernel/lib.sh"

# shoot DIR OPTION...: leave what the i.MX8MP sends, and what describe makes of the running board.
shoot() {
	lab "$KERNEL" "$1" PANEL=v320b1 SOC=imx8mp "${@:2}" <<-'END'
		look() {
			export_picture picture
			basename "$(readlink $SYSFS/driver)" | lab-export driver
			modetest -M $DRM_DRIVER -p | grep -m 1 '^  #0 ' | lab-export mode
			for signal in vcc lvds backlight enable reset; do
				echo "$signal $(level $signal)"
			done | lab-export levels
			cmo-panel describe | lab-export change
		}
		load fbdev=0
		show_pattern bring-up look
	END
	"$BUILD/lab-panel" v320b1 shown "$1/picture.lanes" <"$1/picture.edges" >"$1/shown.ppm"
}

# shows_the_same CHANGE
shows_the_same() {
	dtc -q before/board.dtb | cat - "$1" | dtc -q -o moved.dtb
	LAB_DTB=moved.dtb shoot after
	same "$(cat after/driver)" panel-cmo-lvds
	has before/mode ' 1366x768 '
	for file in shown.ppm picture.lanes mode levels; do
		cmp "before/$file" "after/$file" || fail "$(cat {before,after}/{mode,levels})"
	done
	rm -r after
}

test_a_panel_lvds_with_both_pins() {
	cat >pins.dtsi <<-'END'
		&pins { lab,signals = "", "", "", "backlight", "enable", "reset"; };
		&panel { /delete-property/ sellvds-gpios; /delete-property/ odsel-gpios;
			/delete-property/ rpf-gpios; enable-gpios = <&pins 4 0>; reset-gpios = <&pins 5 0>;
			panel-timing { hsync-active = <0>; }; };
	END
	LAB_DTS=pins.dtsi shoot before VARIANT=generic DRIVER=lvds
	same "$(cat before/{driver,levels} | xargs)" 'panel-lvds vcc 1 lvds 1 backlight 1 enable 1 reset 1'
	"$BUILD/lab-panel" v320b1 meant before/picture.frame | cmp - before/shown.ppm
	cmo 0 describe before/board.dtb
	diff out before/change
	shows_the_same before/change
}

test_a_panel_simple_from_its_row_and_from_the_running_board() {
	shoot before VARIANT=simple
	same "$(cat before/driver)" panel-simple
	"$BUILD/lab-panel" v320b1 meant before/picture.frame | cmp - before/shown.ppm
	cmo 0 describe --linux "$LINUX" before/board.dtb
	mv out change
	shows_the_same change
	shows_the_same before/change
}

run_kernel_tests
