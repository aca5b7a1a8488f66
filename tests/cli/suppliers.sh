#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A board passes only if each node on its panel's path is understood, and would probe.

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"

FIVE='regulator-min-microvolt = <5000000>; regulator-max-microvolt = <5000000>;'
SELECTABLE='&vcc { compatible = "regulator-gpio"; /delete-property/ gpio;
	enable-gpios = <&expander 0 0>; gpios = <&gpio 9 0>; states = <3300000 0>, <5000000 1>; };'
NEXUS='&soc { nexus: nexus { #gpio-cells = <2>; gpio-map = <0 0 &gpio 3 0>, <1 0 &expander 0 0>;
	gpio-map-mask = <0xf 0>; gpio-map-pass-thru = <0 1>; }; };
	&panel { blon-gpios = <&nexus 0 0>; }; &vcc { gpio = <&nexus 1 0>; };'
PWM_BACKLIGHT='compatible = "pwm-backlight"; pwms = <&pwm 0 6250000 0>;
	brightness-levels = <0 25 100>; default-brightness-level = <1>;'
LEDS='/ { leds { compatible = "gpio-leds"; lamp: lamp { gpios = <&gpio 3 0>; }; }; };'
LED_BACKLIGHT='compatible = "led-backlight"; leds = <&lamp>; default-brightness-level = <1>;'

# rail NAME [PROPERTIES]
rail() {
	echo "$1: $1 { compatible = \"regulator-fixed\"; regulator-name = \"$1\"; $FIVE ${2:-} };"
}

backlight() {
	echo "$NO_INVERTER / { light: light { $1 }; }; &panel { backlight = <&light>; };"
}

# without LABEL PROPERTY
without() {
	echo "&$1 { /delete-property/ $2; };"
}

test_a_fixed_regulator_needs_a_name_and_one_voltage() {
	finds suppliers=fail 'without regulator-name' "$(without vcc regulator-name)"
	finds suppliers=fail 'range of voltages' '&vcc { regulator-max-microvolt = <5500000>; };'
	finds suppliers=fail 'range of voltages' "$(without vbl regulator-min-microvolt)"
	finds suppliers=fail 'no regulator-max-microamp' '&vcc { regulator-min-microamp = <1>; };'
	finds power-supply=fail '4000 mV' '&vcc { regulator-microvolt-offset = <1000000>; };'
}

test_a_parent_supply_is_judged_too() {
	local parent
	parent="/ { $(rail parent) }; &vcc { vin-supply = <&parent>; };"
	passes "$parent"
	finds suppliers=fail '/parent is a fixed regulator without' "$parent" "$(without parent regulator-name)"
	finds suppliers=warn 'leads into a loop' '&vcc { vin-supply = <&vcc>; };'
}

test_a_gpio_regulator_is_read_as_the_kernel_reads_it() {
	passes "$SELECTABLE"
	finds enable-active-high=warn regulator-vcc "$SELECTABLE" "$(without vcc enable-active-high)"
	finds regulator-boot-on=unknown enable-at-boot "$SELECTABLE" '&vcc { enable-at-boot; };'
	finds suppliers=fail 'without states' "$SELECTABLE" "$(without vcc states)"
	finds suppliers=fail 'without gpios' "$SELECTABLE" "$(without vcc gpios)"
	finds suppliers=fail 'no listed state' "$SELECTABLE" '&vcc { states = <5000000 0>; };'
	finds suppliers=fail 'none inside' "$SELECTABLE" '&vcc { states = <3300000 1>; };'
	finds suppliers=warn 'outside its limits' "$SELECTABLE" '&vcc { gpios-states = <0>; };'
	finds 'power-supply=fail suppliers=warn' 'starts at 12000 mV' "$SELECTABLE" \
		'&vcc { states = <5000000 0>, <12000000 1>; };'
	finds power-supply=fail '12000 mV is outside' "$SELECTABLE" \
		'&vcc { states = <5000000 0>, <12000000 1>; regulator-max-microvolt = <12000000>; };'
	finds suppliers=unknown 'states alone' "$SELECTABLE" '&vcc { regulator-type = "current"; };'
	finds suppliers=unknown 'states alone' "$SELECTABLE" '&vcc { regulator-microvolt-offset = <1>; };'
}

test_a_pmics_regulator_is_known_by_where_it_sits() {
	local pmic
	pmic="/ { $(rail input) }; &panel { power-supply = <&switch>; };
		&i2c { pmic: pmic { compatible = \"rockchip,rk809\"; vcc9-supply = <&input>;
			regulators { switch: SWITCH_REG1 { }; }; }; };"
	passes "$pmic"
	finds power-supply=unknown 'voltage is unknown' "$pmic" '&pmic { compatible = "test,pmic"; };'
	finds 'suppliers=fail' 'pmic has no compatible' "$pmic" "$(without pmic compatible)"
	finds supply=warn 'while the board sleeps' "$pmic" \
		'&switch { regulator-state-mem { regulator-on-in-suspend; }; };'
	passes "$pmic" '&switch { regulator-state-mem { regulator-off-in-suspend; }; };'
}

test_the_switch_of_vbl_is_left_to_the_driver() {
	finds inverter-supply=warn 'vbl is always on' '&vbl { regulator-always-on; };'
	finds regulator-boot-on=unknown 'VBL is on from boot' '&vbl { regulator-boot-on; };'
	finds shared-supply=warn 'switch VBL on' '/ { amplifier { vdd-supply = <&vbl>; }; };'
	passes '&vbl { regulator-always-on; }; / { amplifier { vdd-supply = <&vbl>; }; };' \
		"$(without vbl gpio)"
}

test_a_supplier_of_no_known_kind_is_unknown() {
	finds suppliers=unknown 'no kind of regulator' '&vcc { compatible = "fixed-regulator"; };'
	lacks out 'switches Vcc'
	finds suppliers=unknown 'no kind of backlight' "$(backlight 'compatible = "test,lamp";')"
}

test_a_supplier_of_another_kind_does_not_pass() {
	finds suppliers=fail 'fixed regulator and no backlight' "$NO_INVERTER" '&panel { backlight = <&vbl>; };'
	finds suppliers=warn 'GPIO controller and no backlight' "$NO_INVERTER" '&panel { backlight = <&gpio>; };'
	finds suppliers=fail 'no PWM controller' '&panel { pwms = <&gpio 9 6250000 0>; };'
	finds suppliers=fail 'too few cells' '&panel { pwms = <&pwm 0>; };'
	finds suppliers=warn 'later entry' '&panel { rpf-gpios = <&gpio 2 0 0>; };'
}

test_a_node_that_becomes_no_device_fails() {
	local use='&panel { power-supply = <&new>; };' new
	new=$(rail new 'gpio = <&gpio 9 0>; enable-active-high;')
	passes "&soc { $new };" "$use"
	finds suppliers=fail '/regulators is no bus' "/ { regulators { $new }; };" "$use"
	finds suppliers=fail '/soc/i2c is no bus' "&i2c { $new };" "$use"
	finds suppliers=fail '/regulator-vbl is no bus' "&vbl { $new };" "$use"
	finds suppliers=unknown 'driver of /soc/pwm' "&pwm { $new };" "$use"
	finds suppliers=fail '/soc/gpio has no compatible' "$(without gpio compatible)"
	local bank='/ { pinctrl { compatible = "test,pinctrl";
		bank: bank { compatible = "test,bank"; #gpio-cells = <2>; }; }; };
		&panel { rpf-gpios = <&bank 2 0>; };'
	finds suppliers=unknown 'driver of /pinctrl' "$bank"
	passes "$bank" '&bank { reg = <0 0 4>; };'
	finds status=fail '/soc/i2c is no bus' '/delete-node/ &panel;
		&i2c { panel { compatible = "cmo,v320b1-l04"; power-supply = <&vcc>;
			data-mapping = "vesa-24"; blon-gpios = <&gpio 3 0>;
			port { panel_in: endpoint { remote-endpoint = <&host_out>; }; }; }; };'
}

test_a_port_inside_another_port_fails() {
	finds port=fail 'inside another port' "$V420H1" '/delete-node/ &host_out2;
		&host_in { port@2 { reg = <2>; inner: endpoint { remote-endpoint = <&panel_in2>; }; }; };
		&panel_in2 { remote-endpoint = <&inner>; };'
}

test_a_property_that_nothing_acts_on_warns() {
	finds spelling=warn 'standby-gpios .*nothing acts on it' '&panel { standby-gpios = <&gpio 9 0>; };'
	finds spelling=warn 'prepare-delay-ms .*nothing acts on it' '&panel { prepare-delay-ms = <20>; };'
	finds suppliers=warn 'nothing acts on its enable-gpios' '&vcc { enable-gpios = <&gpio 9 0>; };'
	finds suppliers=warn 'nothing acts on its gpio' '&vcc { gpios = <&gpio 9 0>; };'
}

test_a_line_must_be_one_that_its_controller_gives() {
	finds suppliers=fail 'line 2 of /soc/gpio' '&gpio { gpio-reserved-ranges = <9 1>, <2 1>; };'
	finds suppliers=warn 'ngpios is 4' '&gpio { ngpios = <4>; };'
	passes '&gpio { hog { gpio-hog; gpios = <9 0>; vdd-supply = <&pwm>; }; };'
	passes '&gpio { gpio-reserved-ranges = <5 3>; ngpios = <5>; };'
}

test_a_nexus_is_followed() {
	passes "$NEXUS"
	finds gpios=fail 'same pin' "$NEXUS" '/ { key { gpios = <&gpio 3 0>; }; };'
	finds enable-active-high=warn regulator-vcc "$NEXUS" '&vcc { gpio = <&nexus 1 1>; };'
	passes "$NEXUS" '&vcc { gpio = <&nexus 1 1>; };' "$(without nexus gpio-map-pass-thru)"
	finds suppliers=fail '/soc/i2c, which is disabled' "$NEXUS" '&i2c { status = "disabled"; };'
	finds suppliers=warn 'no entry in the map' "$NEXUS" '&panel { blon-gpios = <&nexus 5 0>; };'
	finds suppliers=unknown 'cannot be read' "$NEXUS" \
		'&nexus { gpio-map = <0 0 &nexus 0 0>, <1 0 &expander 0 0>; };'
	finds suppliers=warn 'in no device' "/${NEXUS#&soc}"
}

test_only_rails_may_share_an_enable_pin() {
	local pin='regulator-always-on; gpio = <&gpio 20 0>; enable-active-high;' rails
	rails="/ { $(rail one "$pin") $(rail two "$pin") }; &vcc { vin-supply = <&one>; };"
	passes "$rails"
	finds gpios=fail 'same pin' "$rails" "$(without two enable-active-high)"
	finds gpios=fail 'same pin' "$rails" '&two { gpio = <&expander 0 0>; };'
}

test_a_pin_that_is_an_interrupt_warns() {
	finds gpios=warn 'interrupts of /touch' '/ { touch { interrupt-parent = <&gpio>; interrupts = <3 2>; }; };'
	finds gpios=warn /touch '/ { touch { interrupts-extended = <&expander 7 2>, <&gpio 3 2>; }; };'
	passes '/ { touch { interrupt-parent = <&expander>; interrupts = <3 2>; }; };'
}

test_a_backlight_needs_what_its_driver_needs() {
	finds suppliers=fail 'without gpios' "$(backlight 'compatible = "gpio-backlight";')"
	finds suppliers=fail 'without pwms' "$(backlight "$PWM_BACKLIGHT")" "$(without light pwms)"
	finds suppliers=fail 'without default-brightness-level' "$(backlight "$PWM_BACKLIGHT")" \
		"$(without light default-brightness-level)"
	finds suppliers=fail 'LED without gpios' "$LEDS" "$(backlight "$LED_BACKLIGHT")" "$(without lamp gpios)"
}

test_a_backlight_must_light_and_only_in_its_turn() {
	local pwm led
	pwm=$(backlight "$PWM_BACKLIGHT") led="$LEDS $(backlight "$LED_BACKLIGHT")"
	passes "$pwm"
	passes "$led"
	finds backlight=warn '/other uses /light too' "$pwm" '/ { other { backlight = <&light>; }; };'
	finds backlight=warn 'stays dark' "$pwm" '&light { default-brightness-level = <0>; };'
	finds backlight=warn 'stays dark' "$led" "$(without light default-brightness-level)"
	finds backlight=warn 'stays dark' "$led" '&light { default-brightness-level = <2>; };'
	finds backlight=warn 'stays dark' "$led" '&light { brightness-levels = <0 0 1>; };'
	finds backlight=warn 'starts dark' '&panel { default-brightness = <0>; };'
	finds backlight=warn 'lights by itself' "$led" '&lamp { default-state = "on"; };'
}

test_a_backlight_that_dims_under_the_least_duty_warns() {
	local pwm
	pwm=$(backlight "$PWM_BACKLIGHT")
	finds backlight=warn 'dim to 24 %.* 25 %' "$pwm" '&light { brightness-levels = <0 24 100>; };'
	finds backlight=warn 'dim to 12 %' "$pwm" '&light { num-interpolated-steps = <2>; };'
	finds backlight=warn 'dim to 0 %' "$pwm" "$(without light brightness-levels)"
}

test_an_inverter_without_a_pwm_is_told_how_to_strap_its_pins() {
	board "$V315B1" "$(without panel pwms)"
	cmo 0 check --strict board.dtb
	has out 'note: .*leave E_PWM open, and tie I_PWM to 3.3 V'
	board "$(without panel pwms)"
	cmo 0 check --strict board.dtb
	has out 'note: .*ground I_PWM for full brightness'
	board
	cmo 0 check --strict board.dtb
	lacks out I_PWM
}

test_a_supplier_is_followed_up_to_256_properties() {
	# The regulator has six, and a phandle.
	padded() { echo "&vcc { $(seq -f 'p%g;' "$1") };"; }
	board "$(padded 249)"
	cmo 0 check --strict board.dtb
	board "$(padded 250)"
	cmo 1 check --strict board.dtb
	has out 'more properties or suppliers than the tool follows'
}

run_tests
