#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Values that no real board has, and names that nearly are a driver's.

. "$(dirname "$0")/../boards.sh"
. "$TOP/tests/generic.sh"

PWM="$LVDS"' &backlight { compatible = "pwm-backlight"; /delete-property/ gpios;
	pwms = <&pwm 0 5000000 0>; enable-gpios = <&gpio 20 0>; };'

lacks_only() {
	finds "datasheet=unknown${1:+ $1}" "${@:2}"
}

test_a_rate_that_no_panel_takes() {
	local host
	host=$(host_is rockchip,rk3568-lvds)
	lacks_only plausible=fail '0.060 Hz' "$LVDS" "$host" "$(timing 74250 34 68 43)"
	lacks_only plausible=fail '12.000 Hz' "$LVDS" "$host" "$(timing 14850000 34 68 43)"
	lacks_only plausible=warn '30.000 Hz' "$LVDS" "$host" "$(timing 37125000 34 68 43)"
	lacks_only '' '50.000 Hz' "$LVDS" "$host" "$(timing 61875000 34 68 43)"
	lacks_only plausible=fail '600.000 Hz' "$LVDS" "$host" '&host { dual-channel; };' "$(timing 742500000 34 68 43)"
	lacks_only '' '120.000 Hz' "$LVDS" "$host" '&host { dual-channel; };' "$(timing 148500000 34 68 43)"
	lacks_only plausible=warn 'one link for 148.500' "$LVDS" "$host" "$(timing 148500000 34 68 43)"
}

test_a_size_or_a_voltage_that_does_not_fit() {
	local twelve='&vcc { regulator-min-microvolt = <12000000>; regulator-max-microvolt = <12000000>; };'
	lacks_only plausible=warn 'do not fit 399 by 709' "$LVDS" '&panel { width-mm = <399>; height-mm = <709>; };'
	lacks_only '' . "$LVDS" "$twelve"
	lacks_only plausible=warn 'so small a panel' "$LVDS" "$twelve" '&panel { width-mm = <217>; height-mm = <122>; };'
	lacks_only plausible=warn '24 V' "$LVDS" "${twelve//12/24}"
}

test_a_delay_or_a_period_in_the_wrong_unit() {
	lacks_only '' . "$PWM" '&backlight { post-pwm-on-delay-ms = <1000>; };'
	lacks_only plausible=warn 'waits 200 s' "$PWM" '&backlight { post-pwm-on-delay-ms = <200000>; };'
	lacks_only plausible=warn 'waits 20 s' "$LVDS" '&vcc { startup-delay-us = <20000000>; };'
	lacks_only plausible=warn 'period of 200 ns' "$PWM" '&backlight { pwms = <&pwm 0 200 0>; };'
}

test_what_stops_another_drivers_probe() {
	lacks_only size=fail 'without width-mm' "$LVDS" '&panel { /delete-property/ width-mm; };'
	lacks_only size=fail 'without height-mm' "$LVDS" '&panel { /delete-property/ height-mm; };'
	lacks_only rotation=fail 'must be 0, 90' "$LVDS" '&panel { rotation = <(-90)>; };'
	lacks_only '' . "$LVDS" '&panel { rotation = <270>; };'
}

test_a_near_miss_in_the_backlight_or_the_host() {
	lacks_only spelling=warn 'in /backlight, gpio-enable .* looks like enable-gpio' "$PWM" \
		'&backlight { /delete-property/ enable-gpios; gpio-enable = <&gpio 20 0>; };'
	lacks_only spelling=warn 'looks like post-pwm-on-delay-ms' "$PWM" '&backlight { post-pwm-on-delay = <9>; };'
	lacks_only '' . "$PWM" '&backlight { vendor,something = <9>; };'
	finds spelling=warn 'looks like pclk-sample' "$GATED" '&host { pclk-samples = <1>; };'
}

test_the_delays_are_given_without_a_datasheet() {
	lacks_only '' 'waits 0 ms from Vcc .* 0 ms from the signals to the light' "$LVDS"
	lacks_only '' '199 ms from the signals to the light' "$PWM" '&backlight { post-pwm-on-delay-ms = <199>; };'
}

test_what_a_host_does_not_read() {
	local px30
	px30="$(host_is rockchip,px30-lvds)"' &host { rockchip,output = "lvds"; };'
	invent_linux
	CHECK_OPTIONS='--linux linux --kernel 6.12' lacks_only 'host-order=unknown mapping=fail' 'sends 18 bits' "$SIMPLE" "$px30"
	finds mapping=warn 'does not act on data-mirror' '&panel { data-mirror; };'
	passes '&panel { data-mirror; };' "$(host_is renesas,r8a7795-lvds)"
	finds 'spelling=warn suppliers=warn host-order=fail' 'before Vcc' "$UNGATED" '&host { vcc-supply = <&other>; };
		/ { other: other { compatible = "regulator-fixed"; regulator-name = "o"; gpio = <&gpio 21 1>; }; };'
}

run_tests
