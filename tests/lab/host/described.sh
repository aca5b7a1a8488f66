#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The lab's board for a description, a panel with 6 bits, and a node as panel-lvds takes it

# shellcheck source=tests/manual.sh
. "$(dirname "$0")/../../manual.sh"
# shellcheck source=tests/pictures.sh
. "$TOP/tests/pictures.sh"

SIXBIT=$TOP/qemu/dts/panels/sixbit.dtsi
PAGE=$TOP/Documentation/descriptions.md

# demo FILE HOST VERDICTS: a build directory of its own keeps the user's last demo as it is.
demo() {
	[ -e build ] || { mkdir build && ln -s "$BUILD/lab-panel" "$BUILD/lab" "$CMO_PANEL" build; }
	BUILD=$PWD/build expect 0 "$TOP/qemu/scripts/demo.sh" "$1" "$KERNEL" "$2"
	same "$(awk '/^verdict: / { print $2 }' out | xargs)" "$3"
}

# described FILE DIR OPTION...: run the scenario on standard input, on the board for FILE.
described() {
	LAB_DATASHEET=$("$CMO_PANEL" show "$1" --format dts) lab "$KERNEL" "$2" PANEL=described "${@:3}"
}

# develop_six_bits DIR NAME: what the panel showed, and the highest six bits of what the host meant
develop_six_bits() {
	"$BUILD/lab-panel" "$1/datasheet.dtsi" shown "$1/$2.lanes" <"$1/$2.edges" >shown.ppm
	"$BUILD/lab-panel" "$1/datasheet.dtsi" meant "$1/$2.frame" | pamfunc -andmask fc >meant.ppm
}

test_six_bits_and_both_pins_behind_real_hosts() {
	for host in imx8mp sn65dsi84 vc4; do
		described "$SIXBIT" $host SOC=$host <<-'END'
			load fbdev=0
			show_pattern bring-up export_picture right
			[ "$(level 24-bits) $(level enable) $(level reset)" = '0 0 0' ]
			lab_judge | lab-export judged
		END
		lacks $host/judged BROKEN
		same "$(cut -d ' ' -f 1 $host/judged | LC_ALL=C sort -u | xargs)" \
			'T1 T2 T3 T5 T6 Vcc-reset reset-LVDS'
		same "$(grep -Ec ' (enable|reset) 1$' $host/right.edges)" 2
		develop_six_bits $host right
		cmp shown.ppm meant.ppm
		same "$(row shown.ppm 100 0 | sort -u | wc -l)" 64
	done
}

test_vesa_into_six_bits_is_another_picture() {
	described "$SIXBIT" run <<-'END'
		load fbdev=0 jeida=0
		show_pattern bring-up export_picture wrong
		lab_judge | lab-export judged
	END
	has run/judged '^mapping - BROKEN'
	develop_six_bits run wrong
	expect 1 cmp shown.ppm meant.ppm
}

test_the_manuals_examples_run_in_the_demo() {
	sed -n '/^panel {$/,/^};$/p' "$PAGE" >panel.dtsi
	demo panel.dtsi imx8mp 'pass fail pass'
	has out '^  T5 +1000\.[0-9]+ +at least 1000 +ok$'
	pngtopam build/demo/picture.png >picture.ppm
	same "$(pamfile -size picture.ppm)" '1920 1080'

	sed -n '/^datasheet {$/,/^};$/p' "$PAGE" >least.dtsi
	demo least.dtsi imx8mp 'warn warn warn'
	has out '^  T5 +0\.[0-9]+ +at least 0 +ok$'
}

test_an_inverter_and_reversed_straps_get_their_board() {
	"$CMO_PANEL" show v315b1 --format dts |
		sed 's/V315B1-L07/OTHER/; s/sellvds-jeida-level = <1>/jeida-only/; s/^};/rpf-turned-level = <0>; };/' \
		>other.dtsi
	demo other.dtsi imx8mp 'pass fail pass'
	has out '^  Ton .* at least 300 +ok$'
	mv build/demo/picture.png other.png
	demo v315b1 imx8mp 'pass fail pass'
	cmp other.png build/demo/picture.png
}

# Vcc is always on here, and the panel's only switch is its enable pin.
test_a_panel_lvds_node_tells_the_host_the_same_on_either_driver() {
	cat >ours.dtsi <<-'END'
		&panel {
			/delete-property/ power-supply;
			/delete-property/ reset-gpios;
			data-mirror;
			width-mm = <304>;
			height-mm = <228>;
			label = "front";
			rotation = <90>;
			panel-timing {
				clock-frequency = <50000000 65000000 80000000>;
				hactive = <1024>; vactive = <768>;
				hfront-porch = <10 24 100>; hsync-len = <136>; hback-porch = <160>;
				vfront-porch = <0>; vsync-len = <1 9 20>; vback-porch = <29>;
				hsync-active = <0>; de-active = <0>; pixelclk-active = <1>;
			};
		};
	END
	cat ours.dtsi - <<<'&panel { compatible = "panel-lvds"; };' >theirs.dtsi
	sed -n '/^datasheet {$/,/^};$/p' "$PAGE" >least.dtsi
	for driver in ours theirs; do
		LAB_DTS=$driver.dtsi described least.dtsi $driver <<-'END'
			load
			{
				grep -v '^bpc' $LAB/host/info
				modetest -M lab-host -c | grep -E 'connected|^  #'
				blank
				echo "dark $(level enable) $(level backlight)"
				unblank
				echo "lit $(level enable) $(level backlight)"
			} | lab-export told
			dmesg | grep panel-cmo-lvds | lab-export log
		END
	done
	diff ours/told theirs/told
	for line in 'format 0x1010' 'de-low 1' 'mirror 1' 'size 304x228' 'dark 0 0' 'lit 1 1'; do
		has ours/told "^$line$"
	done
	has ours/log 'datasheet: .* Vcc \(vcc-microvolt\), the frame rate .* T6 '
	lacks ours/log 'unfit|stays on|broken'
}

run_tests
