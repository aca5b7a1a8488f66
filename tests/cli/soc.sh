#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The SoC's side of a board: the LVDS clock's source, the pads, and what each part needs.

. "$(dirname "$0")/../boards.sh"

TIMING=$(timing 74250000 34 68 43)
IMX6="$(host_is fsl,imx6q-ldb) $TIMING"' / { ccm: ccm { compatible = "fsl,imx6q-ccm"; #clock-cells = <1>; }; };'
PADS='/ { iomuxc: iomuxc { compatible = "fsl,imx6q-iomuxc";
		vcc_pad: vccgrp { fsl,pins = <0x40 0x340 0 5 0 0>; };
		uart_pad: uartgrp { fsl,pins = <0x80 0x380 0 1 0 0>; }; };
		uart: uart { compatible = "test,uart"; pinctrl-names = "default"; pinctrl-0 = <&uart_pad>; }; };
	&gpio { gpio-ranges = <&iomuxc 20 16 1>, <&iomuxc 21 32 1>, <&iomuxc 22 48 1>; };
	&vcc { gpio = <&gpio 20 0>; pinctrl-names = "default"; pinctrl-0 = <&vcc_pad>; };'

# parent NODE ID: of the first channel's mux
parent() {
	echo "&$1 { assigned-clocks = <&ccm 33>; assigned-clock-parents = <&ccm $2>; };"
}

on_imx6() {
	finds "host-width=warn${1:+ $1}" "$2" "$IMX6" "${@:3}"
}

test_an_imx6_follows_the_mode_only_on_the_video_pll() {
	on_imx6 '' 'each at a clock that the panel takes' "$(parent ccm 195)"
	on_imx6 host-clock=warn '37.714 MHz unless the bootloader'
	on_imx6 host-clock=unknown 'does not give its rate' "$(parent ccm 6)"
	on_imx6 '' 'each at a clock that the panel takes' "$(parent ccm 4)"
	on_imx6 host-clock=fail 'at 68.571 MHz and 55.411 Hz' "$(parent ccm 172)"
	on_imx6 host-clock=warn 'retunes this link' "$(parent ccm 195)" '/ { hdmi { compatible = "fsl,imx6q-hdmi"; }; };'
}

test_a_parent_that_the_imx6_ignores() {
	on_imx6 host-clock=warn 'no parent' "$(parent ccm 196)"
	on_imx6 host-clock=warn 'no parent' "$(parent host 195)"
	on_imx6 '' . "$(parent host 195)" '/ { compatible = "fsl,imx6qp"; };'
	on_imx6 host-clock=warn 'no parent' '/ { osc: osc { compatible = "fixed-clock"; #clock-cells = <0>; }; };
		&ccm { assigned-clocks = <&ccm 1>, <&ccm 33>; assigned-clock-parents = <&osc>, <&ccm 195>; };'
}

test_an_assignment_of_no_clock_stops_the_imx6() {
	finds 'host=warn host-width=warn host-clock=warn' 'no clocks at all' "$IMX6" "$(parent ccm 1720)"
	finds 'host=fail host-width=warn host-clock=warn' 'no clocks at all' "$IMX6" "$(parent ccm 195)" \
		'&ccm { assigned-clocks = <&gpio 33>; };'
}

test_without_a_clock_controller_only_the_range_is_judged() {
	finds host-width=warn "inside the host's range" "$(host_is fsl,imx6q-ldb)" "$TIMING"
	finds 'host-width=warn host-clock=unknown' PLL4 "$(host_is fsl,imx53-ldb)" "$TIMING" \
		'/ { ccm { compatible = "fsl,imx53-ccm"; }; };'
}

test_the_pll_of_an_imx93_stays_as_it_is() {
	local imx93 rate='&ccm { assigned-clocks = <&ccm 10>; assigned-clock-rates = <HZ>; };'
	imx93="$(host_is fsl,imx93-ldb) $TIMING"'
		/ { ccm: ccm { compatible = "fsl,imx93-ccm"; #clock-cells = <1>; }; };'
	finds host-clock=unknown 'no rate' "$imx93"
	passes "$imx93" "${rate/HZ/1039500000}"
	finds host-clock=fail 'at 57.142 MHz' "$imx93" "${rate/HZ/400000000}"
}

test_an_imx8mp_needs_the_video_pll_as_its_parent() {
	local ccm='/ { ccm: ccm { compatible = "fsl,imx8mp-ccm"; #clock-cells = <1>; }; };'
	local mux='&host { assigned-clocks = <&ccm 174>, <&ccm 20>; assigned-clock-parents = <&ccm ID>;
		assigned-clock-rates = <0>, <1039500000>; };'
	passes "$ccm" "${mux/ID/40}" "$TIMING"
	finds host-clock=warn 'not the video PLL' "$ccm" "${mux/ID/56}" "$TIMING"
	finds host-clock=unknown 'does not give' "$ccm"
}

test_too_few_dsi_lanes_cannot_carry_the_mode() {
	finds host-clock=fail '<4> is one lane' "$(host_is ti,sn65dsi83)" '&host_in { data-lanes = <4>; };'
	passes "$(host_is ti,sn65dsi83)" "$TIMING" '&host_in { data-lanes = <1 2>; };'
}

test_a_bridge_that_has_logged_an_unlocked_pll_fails() {
	echo 'Modeline "1366x768" 74.25 1366 1410 1440 1500 768 788 795 825' >log
	cmo 0 check --panel v315b1 log
	echo '[    3.391877] sn65dsi83 1-002c: failed to lock PLL, ret=-110' >>log
	cmo 1 check --json --panel v315b1 log
	findings bridge-pll=fail
}

test_a_pad_must_be_selected_and_claimed_once() {
	finds '' 'no other device claims' "$PADS"
	finds pinctrl=warn 'no state named default' "$PADS" '&vcc { pinctrl-names = "on"; };'
	finds pinctrl=fail 'both claim pad 16' "$PADS" '&uart { pinctrl-0 = <&uart_pad &vcc_pad>; };'
	passes "$PADS" '&uart { pinctrl-0 = <&uart_pad &vcc_pad>; status = "disabled"; };'
	passes "$PADS" '&uart { pinctrl-names = "default", "sleep"; pinctrl-1 = <&vcc_pad>; };'
	finds pinctrl=fail 'does not find /iomuxc/board/deepgrp' "$PADS" \
		'&iomuxc { board { deep: deepgrp { fsl,pins = <0x40 0x340 0 5 0 0>; }; }; }; &vcc { pinctrl-0 = <&deep>; };'
	finds pinctrl=unknown 'cannot read the pads' "$PADS" '&iomuxc { compatible = "acme,pins"; };'
}

test_a_state_must_name_groups_with_pads() {
	finds pinctrl=fail "no pin controller's group" "$PADS" '&pwm { pinctrl-names = "default"; pinctrl-0 = <&uart>; };'
	finds pinctrl=fail 'has no pad 221' "$PADS" '&vcc_pad { fsl,pins = <0x40 0x340 0 5 0 0 886 0 0 5 0 0>; };'
	finds pinctrl=warn 'has no pads' "$PADS" '&iomuxc { none: nonegrp { }; };
		&pwm { pinctrl-names = "default"; pinctrl-0 = <&none>; };'
	finds pinctrl=warn '/iomuxc has no state named default' "$PADS" '&iomuxc { pinctrl-0 = <&uart_pad>; };'
	passes "$PADS" '&iomuxc { pinctrl-names = "default"; pinctrl-0 = <&uart_pad>; };'
	finds pinctrl=warn '/soc/pwm has no state named default' "$PADS" \
		'&pwm { reg = <0 1>; pinctrl-names = "defaul"; pinctrl-0 = <&uart_pad>; };'
}

test_a_gpio_must_reach_its_pad() {
	finds pinctrl=fail 'from the state of /uart' "$PADS" '&vcc { gpio = <&gpio 21 0>; };'
	finds pinctrl=fail 'another function' "$PADS" '&vcc_pad { fsl,pins = <0x40 0x340 0 0 0 0>; };'
	finds pinctrl=warn 'nothing muxes the one' "$PADS" '&vcc { gpio = <&gpio 22 0>; };'
	finds pinctrl=warn 'no pin state' '&pwm { compatible = "fsl,imx27-pwm"; };'
}

test_each_makers_pads_are_read() {
	local compatible pins other
	while IFS='|' read -r compatible pins other; do
		local state="/ { pins { compatible = \"$compatible\"; own: a { $pins }; other: b { $other }; };
			uart: uart { compatible = \"test,uart\"; pinctrl-names = \"default\"; pinctrl-0 = <&other>; }; };
			&vcc { pinctrl-names = \"default\"; pinctrl-0 = <&own>; };"
		passes "$state"
		finds pinctrl=fail 'both claim' "$state" "&other { $pins };"
	done <<-'END'
		fsl,imx8qxp-iomuxc|fsl,pins = <7 4 0>;|fsl,pins = <8 4 0>;
		pinctrl-single|pinctrl-single,pins = <0x10 7>;|pinctrl-single,pins = <0x12 7>;
		rockchip,px30-pinctrl|rockchip,pins = <1 2 0 0>;|rockchip,pins = <2 1 0 0>;
		st,stm32mp157-pinctrl|pins { pinmux = <0x1200>; };|pins { pinmux = <0x1300>; };
		allwinner,sun7i-a20-pinctrl|pins = "PH8"; function = "gpio_out";|pins = "PH9"; function = "uart";
		renesas,pfc-r8a7795|groups = "pwm1_a"; function = "pwm1";|groups = "scif1"; function = "scif1";
		brcm,bcm2711-gpio|brcm,pins = <4>; brcm,function = <1>;|brcm,pins = <5>; brcm,function = <4>;
	END
}

test_what_a_stage_needs_must_be_enabled() {
	local needs='/ { gpc: gpc { compatible = "test,gpc"; #power-domain-cells = <1>; clocks = <&osc>; };
		osc: osc { compatible = "fixed-clock"; #clock-cells = <0>; }; };
		&controller { power-domains = <&gpc 3>; };'
	passes "$needs"
	finds suppliers=fail 'needs /gpc' "$needs" '&gpc { status = "disabled"; };'
	finds suppliers=warn 'clocks of /gpc needs /osc' "$needs" '&osc { status = "disabled"; };'
	passes "$needs" '&osc { status = "disabled"; }; &gpc { #clock-cells = <1>; };'
	finds suppliers=fail 'vddio-supply of /dsi' "$(host_is ti,sn65dsi83)" '&dsi { vddio-supply = <&rail>; };
		/ { rail: rail { compatible = "regulator-fixed"; regulator-name = "rail"; status = "disabled"; }; };'
	finds 'suppliers=fail suppliers=fail' 'needs /gpc' "$needs" '&gpc { status = "disabled"; }; &pwm { status = "disabled"; };'
}

test_a_part_needs_an_address_and_a_pin_that_exist() {
	finds suppliers=fail 'has the address of' '&expander { reg = <0x20>; }; &i2c { touch@20 { compatible = "test,touch"; reg = <0x20>; }; };'
	finds suppliers=fail 'more than seven bits' '&expander { reg = <0xa0>; };'
	passes '&gpio { compatible = "fsl,imx35-gpio"; }; &vcc { gpio = <&gpio 31 0>; };'
	finds suppliers=fail 'has only 32' '&gpio { compatible = "fsl,imx35-gpio"; }; &vcc { gpio = <&gpio 32 0>; };'
	finds suppliers=fail 'has only 1' '&pwm { compatible = "rockchip,rk3288-pwm"; }; &panel { pwms = <&pwm 1 6250000 0>; };'
}

test_each_binding_of_fw_devlink_is_followed() {
	local name
	for name in io-channels hwlocks nvmem-cells extcon wakeup-parent power-supplies resets mboxes; do
		local needs="/ { other: other { compatible = \"test,other\"; }; }; &expander { $name = <&other>; };"
		passes "$needs"
		finds suppliers=warn "the $name of .* needs /other" "$needs" '&other { status = "disabled"; };'
	done
}

test_another_output_can_stop_the_same_card() {
	local hdmi='/ { ddc: ddc { compatible = "test,i2c"; };
		hdmi: hdmi { compatible = "test,dw-hdmi"; ddc-i2c-bus = <&ddc>;
			port { hdmi_in: endpoint { remote-endpoint = <&second>; }; }; }; };
		&controller { compatible = "ti,am654-dss"; port@1 { reg = <1>;
			second: endpoint { remote-endpoint = <&hdmi_in>; }; }; };'
	local unready='&ddc { status = "disabled"; };'
	passes "$hdmi"
	finds suppliers=fail 'stops the same card: the ddc-i2c-bus of /hdmi' "$hdmi" "$unready"
	finds suppliers=fail 'which is no I2C bus' "$hdmi" '&hdmi { ddc-i2c-bus = <&pwm>; };'
	passes "$hdmi" "$unready" '&hdmi { status = "disabled"; };'
	passes "$hdmi" '&hdmi { vdd-supply = <&ddc>; };'
	finds suppliers=fail 'port 1 of /hdmi leads to no panel' "$hdmi" \
		'&hdmi { compatible = "fsl,imx-parallel-display"; port { reg = <1>; }; };'
	finds suppliers=fail 'stops the same card: /hdmi and /uart' "$hdmi" "$PADS" \
		'&hdmi { pinctrl-names = "default"; pinctrl-0 = <&uart_pad>; };'
}

test_the_kernel_needs_a_driver_for_the_host() {
	local drm=linux/drivers/gpu/drm
	FOR_KERNEL=5.15 finds host=warn "before Linux 5.19, only a vendor's" "$TIMING"

	mkdir -p $drm/{panel,bridge/nxp}
	echo 'static const struct of_device_id platform_of_match[] = { { .compatible = "test,panel", .data = &row }, { } };' >$drm/panel/panel-simple.c
	CHECK_OPTIONS='--linux linux' passes
	touch $drm/Makefile
	CHECK_OPTIONS='--linux linux' finds host=fail 'has no fsl-ldb.c'
	echo '{ .compatible = "fsl,imx93-ldb" }, /* "fsl,imx8mp-ldb" */' >$drm/bridge/nxp/fsl-ldb.c
	CHECK_OPTIONS='--linux linux' finds host=fail 'has no fsl-ldb.c'
	echo '{ .compatible = "fsl,imx8mp-ldb" },' >>$drm/bridge/nxp/fsl-ldb.c
	FOR_KERNEL=5.15 CHECK_OPTIONS='--linux linux' passes
}

run_tests
