#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The rules for a board's host, each on a correct board with one thing changed

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"

test_a_startup_delay_that_can_use_up_t2_warns() {
	finds startup-delay-us=warn '70 ms' '&vcc { startup-delay-us = <70000>; };'
	passes '&vcc { startup-delay-us = <30000>; };'
	finds startup-delay-us=warn "host's 24 ms" '&vcc { startup-delay-us = <30000>; };' \
		"$(host_is ti,sn65dsi83)"
	finds startup-delay-us=warn 'shorten the delay on the enable-gpios' "$(host_is ti,sn65dsi83)" \
		'/ { rc: rc { compatible = "gpio-delay"; #gpio-cells = <3>; }; };
		&host { enable-gpios = <&rc 0 130000 0>; };'
	finds startup-delay-us=warn '60 ms' "$GATED" '&i2c { pmic { regulators { tx: tx { startup-delay-us = <60000>; }; }; }; };
		&host { power-supply = <&tx>; };'
}

test_a_port_that_leads_nowhere_fails() {
	finds port=fail 'no port' '&panel_in { /delete-property/ remote-endpoint; };'
	finds port=fail 'does not lead back' '&host_out { /delete-property/ remote-endpoint; };'
	finds port=fail 'names no node' '&panel_in { remote-endpoint = <999>; };'
}

test_a_controller_behind_a_dsi_host_counts_too() {
	local dsi='/ { dsi { compatible = "test,dsi"; ports {
			port@0 { reg = <0>; dsi_in: endpoint { remote-endpoint = <&controller_out>; }; };
			port@1 { reg = <1>; dsi_out: endpoint { remote-endpoint = <&host_in>; }; }; }; }; };
		&controller_out { remote-endpoint = <&dsi_in>; }; &host_in { remote-endpoint = <&dsi_out>; };'
	passes "$dsi" "$(host_is ti,sn65dsi83)"
	finds controller=fail /soc/lcdif "$dsi" "$(host_is ti,sn65dsi83)" '&controller { status = "disabled"; };'
}

test_a_mapping_that_contradicts_the_panels_fails() {
	local jeida='&panel { data-mapping = "jeida-24"; };'
	finds mapping=fail 'VESA, but /soc/bridge has fsl,data-mapping' '&host { fsl,data-mapping = "jeida"; };'
	finds mapping=fail 'JEIDA, but .*endpoint has' "$jeida" '&host_out { data-mapping = "vesa-24"; };'
	finds mapping=fail 'fsl,data-width = <18>' '&host { fsl,data-width = <18>; };'
	finds mapping=fail 'always sends JEIDA' "$(host_is microchip,sam9x75-lvds)"
	passes "$(host_is microchip,sam9x75-lvds)" "$jeida"
	FOR_KERNEL=6.12 finds mapping=fail 'rockchip,output' "$(host_is rockchip,rk3288-lvds)"
	finds 'host-order=fail mapping=fail' 'only to panel-lvds' "$(host_is allwinner,sun7i-a20-tcon0)"
}

test_a_host_that_is_out_of_order_fails() {
	local host
	for host in ti,am65x-dss st,stm32mp25-lvds renesas,r8a77990-lvds toshiba,tc358775 lontium,lt9211; do
		finds host-order=fail /soc/bridge "$(host_is $host)"
	done
	finds host-order=fail 'no powerdown-gpios.*cmo,early-signals' "$UNGATED"
	finds host-order=fail 'no powerdown-gpios' "$(host_is thine,thc63lvdm83d)"
	finds host-order=fail 'only lessens' "$UNGATED" '&panel { cmo,early-signals; };'
	finds host-order=warn 'remove cmo,early-signals' '&panel { cmo,early-signals; };'
}

test_a_host_is_judged_for_the_kernel_that_is_named() {
	FOR_KERNEL=6.12 finds host-order=fail 'before Vcc' "$(host_is ti,am65x-dss)"
	FOR_KERNEL=6.16 finds host-order=fail 'before Vcc' "$(host_is ti,am65x-dss)"
	FOR_KERNEL=6.17.8 passes "$(host_is ti,am65x-dss)"
	FOR_KERNEL=7.3.8 passes "$(host_is ti,am65x-dss)"
	FOR_KERNEL=7.1 finds mapping=fail 'always sends JEIDA' "$(host_is microchip,sam9x75-lvds)"
	FOR_KERNEL=7.2 passes "$(host_is microchip,sam9x75-lvds)"
	local rockchip='&host { compatible = "rockchip,rk3288-lvds"; rockchip,output = "lvds"; };'
	FOR_KERNEL=6.12 passes "$rockchip"
	FOR_KERNEL=7.2 passes "$rockchip"
	finds host=warn 'from Linux 7.3.*loses its panel.*--kernel' "$rockchip"
	FOR_KERNEL=7.3 finds 'host=fail host-order=unknown' 'loses its panel' "$rockchip"
	cmo 2 check --kernel new board.dtb
	has err 'no version'
}

test_a_host_that_is_not_in_the_table_warns_and_can_be_waived() {
	finds host=warn 'acme,lvds.*not in the table' "$(host_is acme,lvds)"
	cmo 1 check --strict board.dtb
	cmo 0 check --strict --waive host board.dtb
	has out '^  waived +host: '
}

test_links_that_the_host_cannot_send_fail() {
	passes "$V420H1"
	finds host-links=fail 'cannot swap' "$V420H1" \
		'&panel_in { remote-endpoint = <&host_out2>; }; &host_out2 { remote-endpoint = <&panel_in>; };
		&panel_in2 { remote-endpoint = <&host_out>; }; &host_out { remote-endpoint = <&panel_in2>; };'
	finds host-links=fail 'each of its two' "$V420H1" '&panel_in2 { /delete-property/ remote-endpoint; };'
	finds host-links=fail 'has one' "$V420H1" "$GATED"
	finds host-links=fail 'lacks fsl,dual-channel' "$V420H1" "$(host_is fsl,imx6q-ldb)"
}

test_a_mode_that_the_host_cannot_send_fails() {
	finds host-clock=fail 'at most 80.000 MHz' "$(timing 85500000 200 194 16)"
	finds host-porch=fail 'porch of 258' "$(timing 74250000 258 144 43)" "$(host_is ti,sn65dsi84)"
	finds host-width=warn '1368 pixels' "$(host_is fsl,imx6q-ldb)"
}

test_the_vendors_kernels_are_told_from_mainline() {
	passes '/delete-node/ &host_out; /delete-node/ &host_in; &host { /delete-node/ ports;
		lvds-channel@0 { reg = <0>;
			port@0 { reg = <0>; in: endpoint { remote-endpoint = <&controller_out>; }; };
			port@1 { reg = <1>; out: endpoint { remote-endpoint = <&panel_in>; }; }; }; };
		&controller_out { remote-endpoint = <&in>; }; &panel_in { remote-endpoint = <&out>; };'
	has out "in NXP's kernel"

	local host route='/ { display-subsystem { route { logo: route-lvds { connect = <&controller_out>; }; }; }; };'
	for host in rockchip,rk3568-lvds rockchip,px30-lvds; do
		finds boot-logo=fail route-lvds "$(host_is $host)" "$route"
		passes "$(host_is $host)" "$route" '&logo { status = "disabled"; };'
	done
}

test_a_slow_vbl_can_overrun_the_pwm_delay() {
	board "$V315B1" '&vbl { startup-delay-us = <199000>; };'
	cmo 0 check --strict board.dtb
	board "$V315B1" '&vbl { startup-delay-us = <200000>; };'
	cmo 0 check --json board.dtb
	findings pwm-delay=warn
}

run_tests
