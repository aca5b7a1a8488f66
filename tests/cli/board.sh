#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check and doctor on a whole board, before it boots

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"

volts() {
	echo "&$1 { regulator-min-microvolt = <$2>; regulator-max-microvolt = <${3:-$2}>; };"
}

# Vcc comes from a PMIC, which can give any voltage in a range.
PMIC='&i2c { pmic { compatible = "test,pmic"; regulators { ldo: ldo1 { }; }; }; };'
FROM_PMIC="$PMIC &panel { power-supply = <&ldo>; };"

test_a_correct_board_passes_strictly() {
	local variant
	for variant in '' "$V315B1" "$GATED" "$V420H1 $(host_is ti,sn65dsi84)
		&panel { panel-timing { clock-frequency = <148500000>; hactive = <1920>;
			hfront-porch = <124>; hsync-len = <32>; hback-porch = <124>; vactive = <1080>;
			vfront-porch = <20>; vsync-len = <4>; vback-porch = <21>; }; };"; do
		board "$variant"
		cmo 0 check --strict board.dtb
		cmo 0 doctor --strict board.dtb
		lacks out '^  (fail|warn|unknown)'
	done
}

test_the_board_is_the_last_result_and_the_modes_are_one_summary() {
	board
	cmo 0 check --json board.dtb
	json '.results[] | .mode.htotal' '1500 1574 1800 1914 1798 null'
	cmo 0 check board.dtb
	same "$(grep -Ec '^  pass +[0-9.]+ Hz ' out)" 5
	lacks out 'check +value'
	same "$(grep -c "the driver's modes" out)" 1
}

test_a_wrong_voltage_fails() {
	finds power-supply=fail "power-supply: 12000 mV is outside the panel's 4500 to 5500" \
		"$(volts vcc 12000000)"
	finds inverter-supply=fail '12000 mV is outside' "$(volts vbl 12000000)"
	finds power-supply=fail '3300 mV is outside' "$FROM_PMIC" "$(volts ldo 1800000 3300000)"
	cmo 1 doctor board.dtb
	has out '^  fail +power-supply: 3300 mV'
	has out '^ +cure: measure Vcc'
}

test_a_voltage_that_the_tree_does_not_fix_is_unknown() {
	local none='&vcc { /delete-property/ regulator-min-microvolt; /delete-property/ regulator-max-microvolt; };'
	local rail='/ { rail: rail { compatible = "regulator-fixed"; regulator-name = "rail";
		regulator-always-on; }; };
		&vcc { vin-supply = <&rail>; };'
	finds power-supply=unknown 'reaches outside' "$FROM_PMIC" "$(volts ldo 5000000 12000000)"
	finds power-supply=unknown 'voltage is unknown' "$none"
	cmo 1 check --strict board.dtb
	finds power-supply=fail '12000 mV' "$none" "$rail" "$(volts rail 12000000)"
	passes "$none" "$rail" "$(volts rail 5000000)"
}

test_a_vcc_that_nothing_switches_fails() {
	finds 'power-supply=unknown supply=fail' 'no power-supply' '&panel { /delete-property/ power-supply; };'
	finds supply=fail 'regulator-vcc is always on' '&vcc { regulator-always-on; };'
	finds supply=fail 'regulator-vcc has no gpio' '&vcc { /delete-property/ gpio; };'
	local behind="$PMIC &vcc { /delete-property/ gpio; vin-supply = <&ldo>; };"
	passes "$behind"
	finds supply=fail '/ldo1 is always on' "$behind" '&ldo { regulator-always-on; };'
}

test_a_vcc_that_may_come_on_out_of_turn_does_not_pass() {
	finds shared-supply=warn 'the vdd-supply of /soc/i2c' '&i2c { vdd-supply = <&vcc>; };'
	passes '/ { other { vdd-supply = <&vcc>; status = "disabled"; }; };'
	finds regulator-boot-on=unknown 'on from boot' '&vcc { regulator-boot-on; };'
	finds enable-active-high=warn regulator-vcc '&vcc { /delete-property/ enable-active-high; };'
	finds enable-active-high=warn regulator-vbl '&vbl { gpio = <&expander 1 1>; };'
	passes '&vcc { /delete-property/ enable-active-high; gpio = <&expander 0 1>; };'
}

test_the_old_spelling_of_okay_is_no_disabled_node() {
	passes '&panel { status = "ok"; }; &vcc { status = "ok"; }; &host { status = "ok"; };'
}

test_a_supply_exactly_on_a_limit_passes_and_a_millivolt_past_it_fails() {
	local uv
	for uv in 4500000 5500000; do
		passes "&vcc { regulator-min-microvolt = <$uv>; regulator-max-microvolt = <$uv>; };"
	done
	for uv in 4499000 5501000; do
		finds power-supply=fail '4500 to 5500 mV' \
			"&vcc { regulator-min-microvolt = <$uv>; regulator-max-microvolt = <$uv>; };"
	done
}

test_a_clock_that_gives_no_rate_is_told_the_range_of_its_links() {
	finds cmo,pixel-clocks-khz=fail '88000 kHz"' '&panel { cmo,pixel-clocks-khz = <30000>; };'
	finds cmo,pixel-clocks-khz=fail 'kHz over both links' "$V420H1" \
		'&panel { cmo,pixel-clocks-khz = <30000>; };'
}

test_whatever_is_disabled_on_the_way_fails() {
	local off='{ status = "disabled"; };'
	finds status=fail '/panel is disabled' "&panel $off"
	finds suppliers=fail 'power-supply of /panel needs /regulator-vcc' "&vcc $off"
	finds suppliers=fail 'pwms of /panel needs /soc/pwm' "&pwm $off"
	finds suppliers=fail 'gpio of /regulator-vcc needs /soc/i2c,' "&i2c $off"
	finds suppliers=fail 'phys of /soc/bridge' "/ { phy: phy $off }; &host { phys = <&phy>; };"
	finds host=fail '/soc/bridge, is disabled' "&host $off"
	finds controller=fail /soc/lcdif "&controller $off"
	finds controller=warn 'name each other' '&host_in { /delete-property/ remote-endpoint; };'
	finds controller=fail /de "$GATED" '&controller { compatible = "allwinner,sun7i-a20-tcon0"; };
		/ { de { compatible = "allwinner,sun7i-a20-display-engine"; status = "disabled"; }; };'
}

test_a_malformed_reference_fails() {
	finds suppliers=fail 'no GPIO controller' '&panel { rpf-gpios = <&pwm 2 0>; };'
	finds suppliers=fail 'too few cells' '&panel { rpf-gpios = <&gpio 2>; };'
}

test_a_pin_that_is_used_twice_fails() {
	finds gpios=fail 'odsel-gpios of /panel and the rpf-gpios of /panel' '&panel { rpf-gpios = <&gpio 1 1>; };'
	finds gpios=fail 'regulator-vcc and the gpio of /regulator-vbl' '&vbl { gpio = <&expander 0 0>; };'
	finds gpios=fail 'cs-gpios of /spi' '/ { spi { cs-gpios = <0>, <&gpio 20 1>, <&gpio 3 1>; }; };'
	finds gpios=fail /soc/gpio/hog '&gpio { hog { gpio-hog; gpios = <21 0 4 0>; }; };'
	finds gpios=fail 'pwms of /fan' '/ { fan { pwms = <&pwm 0 40000 0>; }; };'
	passes '/ { led { gpios = <&gpio 3 0>; status = "disabled"; }; key { gpios = <&expander 3 0>; };
		fan { pwms = <&pwm 1 40000 0>; nr-gpios = <&gpio 3 0>; }; };'
}

test_a_generic_driver_that_could_take_the_panel_warns() {
	local fallback='&panel { compatible = "cmo,v320b1-l04", "panel-lvds"; };'
	passes "$fallback"
	finds compatible=warn 'lets panel-lvds take the panel first' "$fallback" "$(timing 74250000 50 52 43)"
}

test_a_misspelt_name_warns() {
	finds spelling=warn 'odsel-gpio .*like odsel-gpios' \
		'&panel { /delete-property/ odsel-gpios; odsel-gpio = <&gpio 1 0>; };'
	finds spelling=warn 'like rotation' '&panel { rotatoin = <180>; };'
	finds spelling=warn 'like cmo,early-signals' '&panel { early-signals; };'
	finds spelling=warn 'like panel-timing' '&panel { panel_timing { }; };'
	passes '&panel { label = "tv"; pinctrl-names = "default"; width-mm = <709>; };'
}

test_a_backlight_that_does_not_suit_warns() {
	local led='/ { led: led { compatible = "pwm-backlight"; pwms = <&pwm 0 50000 0>;
		brightness-levels = <0 25 100>; default-brightness-level = <2>; }; };
		&panel { backlight = <&led>; };'
	finds backlight=warn '50000 ns, outside .* 150 to 170 Hz' "$NO_INVERTER" "$led"
	passes "$NO_INVERTER" "$led" '&led { pwms = <&pwm 0 6250000 0>; };'
	finds backlight=warn 'without backlight or blon-gpios' "$NO_INVERTER"
}

test_doctor_names_a_file_without_a_board() {
	board '/delete-node/ &host_out; /delete-node/ &panel;'
	cmo 1 doctor board.dtb
	has out '^  fail +node: the device tree has no LVDS panel'
	board '&panel { compatible = "cmo,v320b1-l99"; };'
	cmo 1 doctor board.dtb
	has out "^  fail +compatible: unknown panel 'cmo,v320b1-l99'"
	echo 'some log' >log
	cmo 2 doctor log missing
	has err 'log: this is no device tree'
	has err 'missing: No such file'
}

BOOT_ON='&vcc { regulator-boot-on; }; &vbl { regulator-boot-on; };'
FRAMEBUFFER='/ { chosen { framebuffer { compatible = "simple-framebuffer"; clocks = <&gpio>; }; }; };'

test_a_splash_needs_each_switch_to_stay_on() {
	board "$GATED" "$BOOT_ON" "$FRAMEBUFFER"
	cmo 0 check --splash --strict --json board.dtb
	cmo 1 check --strict --json board.dtb
	findings regulator-boot-on=unknown

	for lacking in '&vcc { /delete-property/ regulator-boot-on; };' \
		'&vbl { /delete-property/ regulator-boot-on; };' \
		'&vcc { vin-supply = <&main>; };
		/ { main: main { compatible = "regulator-fixed"; regulator-name = "main";
			gpio = <&gpio 21 1>; }; };'; do
		board "$GATED" "$BOOT_ON" "$FRAMEBUFFER" "$lacking"
		cmo 1 check --splash --json board.dtb
		findings regulator-boot-on=fail
	done
	cmo 2 check --splash
	has err 'splash needs a file'
}

test_a_splash_needs_its_clocks_and_a_host_that_leaves_no_gap() {
	board "$GATED" "$BOOT_ON"
	cmo 0 doctor --splash --json board.dtb
	findings splash-clocks=warn
	board "$GATED" "$BOOT_ON" '/ { chosen { bootargs = "clk_ignore_unused pd_ignore_unused"; }; };'
	cmo 0 check --splash --strict board.dtb

	board "$BOOT_ON" "$FRAMEBUFFER" "$(host_is ti,sn65dsi83)"
	cmo 0 check --splash --json board.dtb
	findings splash-host=warn
	board "$BOOT_ON" "$FRAMEBUFFER" "$(host_is fsl,imx8mp-ldb)"
	cmo 0 check --splash --json board.dtb
	findings splash-host=unknown
}

test_off_on_delay_is_advised_only_where_it_helps() {
	board '&vcc { off-on-delay-us = <549999>; };'
	cmo 0 check --strict board.dtb
	has out 'note: off-on-delay-us = <550000> in /regulator-vcc would bring .* 550 ms sooner'
	cmo 0 check --strict --kernel 6.0 board.dtb
	lacks out off-on-delay
	board '&vcc { off-on-delay-us = <550000>; };'
	cmo 0 check --strict board.dtb
	lacks out off-on-delay
	board '&vcc { off-on-delay-us = <550000>; };' "$UNGATED"
	cmo 1 check --json board.dtb
	findings 'off-on-delay-us=warn host-order=fail'
}

test_enable_and_reset_are_the_drivers_pins() {
	board '&panel { enable-gpios = <&gpio 21 0>; reset-gpios = <&gpio 22 1>; };'
	cmo 0 check --strict board.dtb
}

test_the_other_mapping_of_one_depth_only_warns_where_the_mapping_is_assumed() {
	local panel='&panel { compatible = "cmo,v296w1-l01"; data-mapping = "jeida-24";
		/delete-property/ sellvds-gpios; /delete-property/ odsel-gpios; /delete-property/ rpf-gpios; };'
	board "$NO_INVERTER" "$panel"
	cmo 0 check board.dtb
	has out '^  warn +data-mapping: the V296W1-L01 is assumed to take vesa-24 only'
	board "$V420H1" '&panel { data-mapping = "jeida-24"; };'
	cmo 1 check board.dtb
	has out '^  fail +data-mapping: the V420H1-L03 needs vesa-24$'
}

test_a_name_without_its_vendor_is_a_misspelling() {
	finds spelling=warn 'looks like cmo,early-signals' '&panel { early-signal; };'
}

run_tests
