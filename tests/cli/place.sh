#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# describe --panel: another panel for a board

. "$(dirname "$0")/../boards.sh"

# Give each pin in the comments a GPIO of its own.
fill_in() {
	awk '$1 == "//" && /&GPIO/ { sub(/\/\/ /, ""); sub(/GPIO LINE/, "gpio " 10 + pins++) }
		$1 == "//" && /&PWM|&REGULATOR|&BACKLIGHT/ {
			sub(/\/\/ /, ""); sub(/&PWM/, "\\&pwm"); sub(/REGULATOR/, "vbl"); sub(/BACKLIGHT/, "led") }
		{ print }
		END { print "/ { led: led { compatible = \"gpio-backlight\"; gpios = <&gpio 30 0>; }; };" }' "$1"
}

# places MODEL AMENDMENT...: leave the change in ./change, and the filled-in board in ./filled.dts.
places() {
	board "${@:2}"
	cmo 0 describe --panel "$1" board.dts
	cp out change
	fill_in change | cat board.dts - >filled.dts
}

test_each_panel_fails_only_for_its_gpio_and_passes_once_filled_in() {
	for model in v260b3 v296w1 v315b1 v320b1 v420h1; do
		places $model
		cat board.dts change >placed.dts
		cmo 1 check --json placed.dts
		findings 'supply=fail backlight=warn'
		cmo 0 check --strict --panel $model filled.dts
	done
}

test_it_writes_the_panels_own_figures() {
	places v315b1
	has change 'regulator-max-microvolt = <12000000>;'
	has change 'off-on-delay-us = <550000>;'
	has change '// pwms = <&PWM 0 5555555 0>;'
	has change '// odsel-gpios.*tie it high for 60 Hz'
	lacks change 'sel-gpios.*E_PWM|rpf-gpios'
	places v260b3
	has change '// sellvds-gpios.*tie it high for vesa-24'
	lacks change blon-gpios\ =
}

test_the_old_panel_and_its_own_switch_are_disabled() {
	places v315b1
	dtc -q -o filled.dtb filled.dts
	same "$(fdtget filled.dtb /panel status /regulator-vcc status | xargs)" 'disabled disabled'
	places v315b1 '&pwm { vdd-supply = <&vcc>; };'
	lacks change '^&vcc'
}

test_a_second_run_replaces_the_first_ones_panel() {
	places v315b1
	mv filled.dts board.dts
	cmo 0 describe --panel v420h1 board.dts
	cat board.dts out >again.dts
	cmo 1 check --json again.dts
	json '[.results[].panel] | unique[]' V420H1-L03
}

test_a_description_is_written_out() {
	for description in "$TOP"/qemu/dts/panels/{lti400hn01,sixbit}.dtsi; do
		places "$description"
		cmo 0 check --panel "$description" filled.dts
	done
	has change 'data-mapping = "jeida-18"'
}

test_an_early_host_gets_no_off_on_delay_and_a_transmitter_a_gate() {
	places v320b1 "$UNGATED"
	lacks change off-on-delay-us
	has change '// powerdown-gpios'
	cmo 0 check --strict filled.dts
	board
	cmo 0 describe --kernel 6.0 --panel v320b1 board.dts
	lacks out off-on-delay-us
}

test_a_board_that_cannot_drive_it_is_refused() {
	board "$GATED"
	cmo 2 describe --panel v420h1 board.dts
	has err 'has two links'
	board "$(host_is lontium,lt9211)"
	cmo 2 describe --panel v320b1 board.dts
	has err 'cannot drive the V320B1-L04: .*T2'
	same "$(cat out)" ''
	echo '/dts-v1/; / { compatible = "test,board"; };' >empty.dts
	cmo 2 describe --panel v320b1 empty.dts
	has err 'no LVDS host'
	cmo 2 describe --panel v320b1
}

run_tests
