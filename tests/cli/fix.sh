#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# fix, and the cures that a person follows

. "$(dirname "$0")/../boards.sh"

IMX6="$(host_is fsl,imx6q-ldb) $(timing 74250000 34 68 43)"' / { ccm: ccm { compatible = "fsl,imx6q-ccm"; #clock-cells = <1>; }; };
	&ccm { assigned-clocks = <&ccm 33>, <&ccm 7>; assigned-clock-parents = <&ccm 172>; assigned-clock-rates = <0>, <9>; };'
UNMARKED='&panel_port { /delete-property/ dual-lvds-odd-pixels; };
	&panel_port2 { /delete-property/ dual-lvds-even-pixels; };'

# mends LEFT AMENDMENT...: after the edits, the source and the blob have only these findings.
mends() {
	board "${@:2}"
	cmo 0 fix board.dtb
	lacks out '&[a-z]'
	dtc -q -f board.dtb | cat - out | dtc -q -o fixed.dtb
	cmo 0 fix board.dts
	has out '^&'
	cp out edits
	cat board.dts edits >fixed.dts
	for file in fixed.dtb fixed.dts; do
		cmo 0 check --json $file
		findings "$1"
	done
	cmo 0 fix fixed.dts
	lacks out '^&'
}

# leaves REGEX AMENDMENT...: it makes no edit, and lists the failure.
leaves() {
	board "${@:2}"
	cmo 1 fix board.dts
	lacks out '^&'
	paste -sd ' ' out | sed 's/  *\*  */ /g' >joined
	has joined "left for you.*$1"
}

test_a_chain_of_disabled_nodes_is_enabled_at_once() {
	mends '' '&host { status = "disabled"; }; &controller { status = "disabled"; };
		&i2c { status = "disabled"; }; &expander { status = "disabled"; };'
	same "$(grep '^&' edits | sort | xargs)" '&controller { &expander { &host { &i2c {'
	has edits '^ \* host fails: the host, /soc/bridge, is disabled$'
}

test_it_enables_nothing_that_gives_power() {
	leaves '/panel is disabled' '&panel { status = "disabled"; }; &host { status = "disabled"; };'
	leaves 'needs /regulator-vcc' '&vcc { status = "disabled"; };'
	leaves 'needs /rails' '/ { rails { compatible = "simple-bus"; status = "disabled";
		own: own { compatible = "regulator-fixed"; regulator-name = "own"; gpio = <&gpio 9 0>; }; }; };
		&vcc { vin-supply = <&own>; };'
	leaves 'needs /soc/pwm' '&pwm { status = "reserved"; };'
	mends '' '/ { rail: rail { compatible = "regulator-fixed"; regulator-name = "rail"; status = "disabled"; }; };
		&vcc { vin-supply = <&rail>; };'
}

test_it_guesses_no_gpio_polarity_or_voltage() {
	leaves 'has no gpio' '&vcc { /delete-property/ gpio; };'
	leaves '12000 mV.*enable-active-high' '&vcc { regulator-min-microvolt = <12000000>;
		regulator-max-microvolt = <12000000>; /delete-property/ enable-active-high; };'
}

test_it_makes_no_clash_of_pads() {
	local pads='/ { iomuxc { compatible = "fsl,imx6q-iomuxc"; pad: grp { fsl,pins = <0x80 0x380 0 1 0 0>; }; };
		uart: uart { compatible = "test,uart"; pinctrl-0 = <&pad>; }; }; &pwm { pinctrl-0 = <&pad>; };'
	mends '' "$pads"
	has edits 'pinctrl-names = "default";'
	leaves 'needs /soc/pwm' "$pads" '&uart { pinctrl-names = "default"; };
		&pwm { pinctrl-names = "default"; status = "disabled"; };'
}

test_links_and_their_marks() {
	mends '' '&host_out { /delete-property/ remote-endpoint; };'
	mends '' '&panel_in { /delete-property/ remote-endpoint; };'
	mends '' "$V420H1" "$UNMARKED"
	mends '' "$V420H1" '&panel_port2 { /delete-property/ dual-lvds-even-pixels; };'
	# This host can send either link first.
	leaves 'dual-lvds-odd-pixels' "$V420H1" "$(host_is ti,sn65dsi84)" "$UNMARKED"
}

test_a_mapping_changes_only_for_a_failure() {
	mends '' '&host { fsl,data-mapping = "jeida"; fsl,data-width = <24>; };'
	board '&host_out { data-mapping = "jeida-24"; };'
	cmo 0 fix board.dts
	lacks out '^&'
	has out 'mapping warns'
	leaves 'the panel takes vesa-24' "$GATED" '&host { data-mapping = "jeida-24"; };'
}

test_a_parent_changes_only_for_a_failure_and_on_a_free_pll() {
	mends host-width=warn "$IMX6"
	same "$(fdtget fixed.dtb /ccm assigned-clock-rates)" '0 9'
	leaves 'and disable /hdmi' "$IMX6" '/ { hdmi { compatible = "fsl,imx6q-hdmi"; }; };'
	board "$IMX6" '&ccm { /delete-property/ assigned-clock-parents; };'
	cmo 0 fix board.dts
	lacks out '^&'
}

test_a_name_from_the_tree_stays_in_its_comment() {
	board '&host { status = "disabled"; }; &panel { data-mapping = "*/ evil"; /* */ };
		&host { fsl,data-mapping = "*/ x \\"; fsl,data-width = <24>; };'
	cmo 1 fix board.dts
	cat board.dts out | cpp -x assembler-with-cpp -nostdinc | dtc -q -o fixed.dtb
	same "$(fdtget fixed.dtb /soc/bridge status)" okay
}

test_what_is_no_board_is_refused() {
	board
	cmo 2 fix
	cmo 2 fix missing.dts
	cmo 2 fix --panel v315b1 board.dts
	echo 'panel { compatible = "cmo,v320b1-l04"; };' >part.dtsi
	cmo 2 fix part.dtsi
	has err 'only part of a tree'
	board '/delete-node/ &panel; &host_out { /delete-property/ remote-endpoint; };'
	cmo 2 fix board.dts
	has err 'no LVDS panel'
	same "$(cat out)" ''
}

test_a_cure_never_switches_a_rail_that_feeds_other_devices() {
	local input='/ { input: input { compatible = "regulator-fixed"; regulator-name = "input";
		regulator-min-microvolt = <5000000>; regulator-max-microvolt = <5000000>; }; };
		&vbl { vin-supply = <&input>; };'
	finds supply=fail 'add a regulator-fixed.*/input as its vin-supply' "$input" '&panel { power-supply = <&input>; };'
	finds supply=fail '/regulator-vcc has no gpio' "$input" '&vcc { /delete-property/ gpio; vin-supply = <&input>; };'
	finds supply=fail 'add a regulator-fixed' '&vcc { regulator-always-on; }; &pwm { vdd-supply = <&vcc>; };'
	finds supply=fail 'remove regulator-always-on' '&vcc { regulator-always-on; };'
}

test_a_cure_says_which_choice_keeps_the_board_as_it_is() {
	finds enable-active-high=warn 'GPIO_ACTIVE_HIGH, which keeps' '&vcc { gpio = <&expander 0 1>; };'
	finds enable-active-high=warn 'GPIO_ACTIVE_LOW, which keeps' '&vcc { /delete-property/ enable-active-high; };'
}

test_a_cure_offers_no_pin_that_the_panel_lacks() {
	finds backlight=warn 'in backlight"' "$V260B3" '&panel { /delete-property/ backlight; };'
}

test_odsel_without_a_gpio_gets_one_note() {
	board '&panel { /delete-property/ odsel-gpios; };'
	cmo 0 check board.dtb
	same "$(grep -c ODSEL out)" 1
	has out 'strap it low for 60 Hz, or high for 50 Hz'
}

run_tests
