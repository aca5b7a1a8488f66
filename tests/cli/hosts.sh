#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The rules for a board's host, each on a correct board with one thing changed

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"

NXP_LDB='/delete-node/ &host_out; /delete-node/ &host_in; &host { /delete-node/ ports;
	lvds-channel@0 { reg = <0>;
		port@0 { reg = <0>; in: endpoint { remote-endpoint = <&controller_out>; }; };
		port@1 { reg = <1>; out: endpoint { remote-endpoint = <&panel_in>; }; }; }; };
	&controller_out { remote-endpoint = <&in>; }; &panel_in { remote-endpoint = <&out>; };'

test_a_startup_delay_that_can_use_up_t2_warns() {
	finds startup-delay-us=warn '70 ms' '&vcc { startup-delay-us = <70000>; };'
	passes '&vcc { startup-delay-us = <30000>; };'
	finds startup-delay-us=warn "host's 24 ms" '&vcc { startup-delay-us = <30000>; };' \
		"$(host_is ti,sn65dsi83)"
	local slow='&i2c { pmic { compatible = "test,pmic";
		regulators { tx: tx { startup-delay-us = <60000>; }; }; }; };
		&host { power-supply = <&tx>; };'
	# A gate opens only after that delay, but without one the signals may come sooner.
	finds host-order=fail 'a supply that starts sooner' "$GATED" "$slow"
	finds startup-delay-us=warn '60 ms' "$UNGATED" "$slow"
}

# t2_is MIN MAX: the panel as a description, with this T2
t2_is() {
	echo "$NO_INVERTER &panel { compatible = \"panel-lvds-tv\"; /delete-property/ sellvds-gpios;
		/delete-property/ odsel-gpios; /delete-property/ rpf-gpios; backlight = <&light>;
		datasheet { model = \"T\"; active-pixels = <1366 768>; links = <1>;
			vcc-microvolt = <4500000 5000000 5500000>; clock-khz = <60000 75000 80000>;
			line-pixels = <1450 1560 1900>; frame-lines = <780 800 880>;
			frame-rate-millihertz = <55000 65000>; vcc-rise-us = <500 10000>;
			vcc-to-signals-us = <$1 $2>; signals-to-vcc-off-us = <0 50000>;
			vcc-off-us = <500000>; signals-to-light-us = <200000>;
			dark-to-signals-off-us = <100000>; }; };
		/ { light: light { compatible = \"gpio-backlight\"; gpios = <&gpio 3 0>; }; };"
}

enable_delay() {
	echo "/ { rc: rc { compatible = \"gpio-delay\"; gpio-controller; #gpio-cells = <3>;
		gpios = <&gpio 9 0>; }; }; &host { enable-gpios = <&rc 0 $1 0>; };"
}

test_t2_is_the_sum_of_all_its_parts() {
	local bridge
	bridge=$(host_is ti,sn65dsi83)
	passes "$bridge" "$(t2_is 13000 50000)"
	finds startup-delay-us=warn 'T2 can reach 51 ms' "$bridge" "$(t2_is 15000 50000)"
	finds startup-delay-us=warn 'T2 can reach 73 ms' "$bridge" "$(t2_is 37000 50000)"
	finds host-order=fail 'break T2' "$bridge" "$(t2_is 37100 50000)"
	passes "$bridge" "$(enable_delay 10000)"
	finds startup-delay-us=warn "host's 44 ms" "$bridge" "$(enable_delay 20000)"
	finds host-order=fail 'shorten the delay on the enable-gpios' "$bridge" "$(enable_delay 130000)"
	passes "$(host_is toshiba,tc358765)" "$(t2_is 0 100000)"
}

test_a_link_fails_in_the_direction_that_a_driver_follows() {
	local cut='{ /delete-property/ remote-endpoint; };'
	finds port=fail 'no port' "&panel_in $cut &host_out $cut"
	finds port=fail 'does not lead back' "&host_out $cut"
	finds port=warn 'no port of the panel leads back' "&panel_in $cut"
	finds port=warn 'no port of the panel leads back' '&panel_in { remote-endpoint = <&vcc>; };'
	finds port=fail 'names no node' "&host_out $cut" '&panel_in { remote-endpoint = <999>; };'
	finds controller=fail 'does not lead to /soc/bridge' "&controller_out $cut"
	finds controller=warn 'do not name each other' "&host_in $cut"
	finds controller=fail 'no enabled port' "&host_in $cut &controller_out $cut"
	finds controller=fail 'no enabled port' "$(host_is ti,sn65dsi83)" "&host_in $cut"
	passes '&panel_in { status = "disabled"; }; &host_in { status = "disabled"; };'
	finds port=warn 'each wait' '&host_out { status = "disabled"; };'
	finds controller=warn 'each wait' '&controller_out { status = "disabled"; };'
}

test_a_port_must_have_the_number_that_its_driver_reads() {
	finds port=fail 'does not look for a panel' "$(outputs_are 3 4)"
	finds port=fail 'does not look for a panel' '&host_out { reg = <1>; };'
	finds 'port=fail host-width=warn' 'its port 4' "$(host_is fsl,imx6q-ldb)" "$(outputs_are 1 2)" \
		'&panel { cmo,pixel-clocks-khz = <74250>; };'
	finds port=fail 'its port 2' "$(host_is ti,sn65dsi84)" "$(outputs_are 3 2)"
	FOR_KERNEL=6.12 passes "$(outputs_are 2 1)"
	FOR_KERNEL=6.1 finds port=fail 'second link' "$(outputs_are 2 1)"
	finds controller=fail 'its port 0' '&controller { port { reg = <1>; }; };'
	finds controller=warn 'not endpoint 0' '&controller_out { reg = <1>; };'
}

test_a_node_that_may_not_become_a_device_does_not_pass() {
	finds controller=unknown 'not a display controller' '&controller { compatible = "acme,lcd"; };'
	local moved='/delete-node/ &host; / { box: box { host: bridge { compatible = "fsl,imx8mp-ldb";
		clocks = <&clock>; ports {
		port@0 { reg = <0>; host_in: endpoint { remote-endpoint = <&controller_out>; }; };
		port@1 { reg = <1>; host_out: endpoint { remote-endpoint = <&panel_in>; }; }; }; }; };
		clock: clock { compatible = "fixed-clock"; #clock-cells = <0>; clock-frequency = <1>; }; };'
	finds host=fail 'has no compatible' "$moved"
	finds host=unknown 'not known to make' "$moved" '&box { compatible = "acme,box", "syscon"; };'
	finds host=fail 'no syscon' "$moved" '&box { compatible = "simple-bus"; };'
	passes "$moved" '&box { compatible = "fsl,imx8mp-media-blk-ctrl", "syscon"; };'
}

test_a_dsi_bridge_needs_a_dsi_host_and_its_controller() {
	local bridge
	bridge=$(host_is ti,sn65dsi83)
	passes "$bridge"
	finds controller=fail /soc/lcdif "$bridge" '&controller { status = "disabled"; };'
	finds controller=fail data-lanes "$bridge" '&host_in { /delete-property/ data-lanes; };'
	finds controller=fail 'takes DSI' "$bridge" '&dsi { compatible = "fsl,imx6sx-lcdif"; };'
}

test_a_dsi_host_can_set_the_lvds_clock() {
	local bridge
	bridge="$(host_is ti,sn65dsi83) $(timing 74250000 80 82 17)"
	passes "$bridge" '&dsi { samsung,burst-clock-frequency = <445500000>; };'
	finds host-clock=fail 'at 148.500 MHz.*remove samsung,burst' "$bridge" \
		'&dsi { samsung,burst-clock-frequency = <891000000>; };'
	passes "$bridge" '&dsi { samsung,burst-clock-frequency = <891000000>; };
		&host_in { data-lanes = <1 2>; };'
	finds host-clock=fail 'at 89.100 MHz' "$V315B1" "$bridge" '&dsi { compatible = "st,stm32-dsi"; };'
	json '.results[0].mode.clock_khz' 74250
	finds host-clock=unknown 'a rate that /dsi sets' "$bridge" '&dsi { compatible = "acme,soc-dsi"; };'
}

test_a_video_pll_that_does_not_divide_to_the_mode_warns() {
	local soc='/ { clk: clk { compatible = "fsl,imx8mp-ccm"; #clock-cells = <1>;
		assigned-clocks = <&clk 174>; assigned-clock-parents = <&clk 40>; }; };
		&panel { cmo,pixel-clocks-khz = <74250>; };
		&soc { assigned-clocks = <&clk 20>; assigned-clock-rates = <1039500000>; };'
	local own='&host { assigned-clocks = <0>, <&clk 7>, <&clk 20>; assigned-clock-rates = <0 1'
	passes "$soc"
	finds host-clock=warn 'starts at 988.400 MHz' "$soc" "$own 988400000>; };"
	passes "$soc" "$own 519750000>; };"
	passes "$soc" "$own 0>; };"
	finds host-clock=warn '76.000 MHz mode' "$soc" '&panel { cmo,pixel-clocks-khz = <76000>; };'
}

test_a_host_that_changes_the_clock_is_judged_at_the_new_one() {
	local fast='&panel { panel-timing { clock-frequency = <156000000>; hactive = <1920>;
		hfront-porch = <20>; hsync-len = <32>; hback-porch = <320>; vactive = <1080>;
		vfront-porch = <25>; vsync-len = <4>; vback-porch = <25>; }; };'
	finds host-clock=fail 'from 25.000 to 154.000 MHz' "$V420H1" "$fast" "$(host_is ti,sn65dsi84)"
	passes "$V420H1" "${fast/156/154}" "$(host_is ti,sn65dsi84)"
	passes "$(host_is renesas,r8a774b1-lvds)"
	finds host-clock=fail 'at 31.000 MHz' "$(host_is renesas,r8a7791-lvds)" "$(t2_is 0 50000)" \
		'&panel { datasheet { active-pixels = <800 480>; clock-khz = <25000 28000 30000>;
			line-pixels = <850 900 1000>; frame-lines = <490 520 560>; }; };'
	passes "$NXP_LDB" '&panel { cmo,pixel-clocks-khz = <74250>; };'
	finds host-clock=fail '80.000 MHz mode at 74.250 MHz' "$NXP_LDB" "$(timing 80000000 140 134 16)"
}

test_the_list_gives_no_order_for_all_parallel_outputs() {
	cmo 0 hosts --json
	json '.hosts[-1] | "\(.name): \(.order)"' 'A parallel output, with no transmitter in the tree: null'
}

test_a_tc358775_goes_by_its_own_outputs() {
	local bridge unmarked='&panel_port { /delete-property/ dual-lvds-odd-pixels; };
		&panel_port2 { /delete-property/ dual-lvds-even-pixels; };'
	bridge=$(host_is toshiba,tc358775)
	finds 'controller=fail host-order=fail' 'needs data-lanes' "$bridge" '&host_in { /delete-property/ data-lanes; };'
	finds 'host-order=fail host-links=fail' 'cannot swap' "$V420H1" "$bridge" "$unmarked" \
		'&panel_port { dual-lvds-even-pixels; }; &panel_port2 { dual-lvds-odd-pixels; };'
	finds 'ports=fail host-order=fail' 'sends two links' "$V420H1" "$bridge" "$unmarked"
}

test_two_outputs_must_be_paired_as_the_driver_wants() {
	local oldi='/delete-node/ &host_out; /delete-node/ &host_out2;
		&host { compatible = "ti,am625-dss"; oldi-transmitters {
		a: oldi@0 { reg = <0>; port@0 { reg = <0>; a_in: endpoint { remote-endpoint = <&controller_out>; }; };
			port@1 { reg = <1>; host_out: endpoint { remote-endpoint = <&panel_in>; }; }; };
		b: oldi@1 { reg = <1>; port@1 { reg = <1>; host_out2: endpoint { remote-endpoint = <&panel_in2>; }; }; }; }; };
		/delete-node/ &host_in; &controller_out { remote-endpoint = <&a_in>; };'
	local pair='&a { ti,companion-oldi = <&b>; }; &b { ti,companion-oldi = <&a>; };'
	local second='&b { ti,secondary-oldi; };'
	passes "$V420H1" "$oldi" "$pair" "$second"
	passes "$V420H1" "$oldi" '&a { ti,companion-oldi = <&b>; };' "$second"
	finds host-links=fail ti,companion-oldi "$V420H1" "$oldi" "$second"
	finds host-links=fail ti,secondary-oldi "$V420H1" "$oldi" "$pair"
	finds controller=fail 'no enabled port' "$V420H1" "$oldi" "$pair" "$second" \
		'&a_in { /delete-property/ remote-endpoint; }; &controller_out { /delete-property/ remote-endpoint; };'
	FOR_KERNEL=6.12 finds host=warn "6.17, only a vendor's" "$V420H1" "$oldi" "$pair" "$second"
	finds '' "driver's bridge" "$V420H1" "${oldi/transmitters/txes}" "$pair" "$second"
	finds host-links=fail 'drive a second' '&host_out2 { remote-endpoint = <&controller_out>; };'
}

test_two_devices_are_one_output_only_if_one_names_the_other() {
	local ldbs='/delete-node/ &host_out2; &host { compatible = "fsl,imx8qxp-ldb"; };
		&soc { second: second { compatible = "fsl,imx8qxp-ldb"; ports {
		port@1 { reg = <1>; host_out2: endpoint { remote-endpoint = <&panel_in2>; }; }; }; }; };'
	passes "$V420H1" "$ldbs" '&host { fsl,companion-ldb = <&second>; };'
	finds host-links=fail fsl,companion-ldb "$V420H1" "$ldbs"
}

test_only_some_of_rockchips_hosts_have_two_links() {
	passes "$V420H1" "$(host_is rockchip,rk3568-lvds)" '&host { dual-channel; };'
	finds host-links=fail 'lacks dual-channel' "$V420H1" "$(host_is rockchip,rk3568-lvds)"
	finds host-links=fail 'has one' "$V420H1" "$(host_is rockchip,rk3562-lvds)" '&host { dual-channel; };'
	local prefixed='&host { compatible = "rockchip,rk3568-lvds"; rockchip,dual-channel; };'
	FOR_KERNEL=6.1 passes "$V420H1" "$prefixed"
	FOR_KERNEL=5.10 finds host-links=fail 'lacks dual-channel' "$V420H1" "$prefixed"
	finds host-links=fail 'remove rockchip,dual-channel' "$prefixed"
}

test_the_imx6_reads_its_mapping_and_width_together() {
	local ldb
	ldb="$(host_is fsl,imx6q-ldb) &panel { cmo,pixel-clocks-khz = <74250>; };"
	finds 'mapping=fail host-width=warn' 'does not probe' "$ldb" '&host { fsl,data-mapping = "spwg"; };'
	finds host-width=warn . "$ldb" '&host { fsl,data-width = <18>; };'
	finds host-width=warn . "$ldb" '&host { fsl,data-mapping = "spwg"; fsl,data-width = <24>; };'
}

test_a_parallel_output_leaves_the_order_and_the_mapping_unknown() {
	local tegra='&panel { /delete-node/ ports; }; /delete-node/ &host; /delete-node/ &controller;
		/ { dc { compatible = "nvidia,tegra30-dc"; rgb: rgb { nvidia,panel = <&panel>; }; }; };'
	finds 'host-order=unknown mapping=unknown' 'Tegra' "$tegra"
	finds 'host=fail host-order=unknown mapping=unknown' '/dc/rgb, is disabled' "$tegra" \
		'&rgb { status = "disabled"; };'
	finds 'host-order=unknown mapping=unknown' 'parallel output' "$(host_is st,stm32-ltdc)"
	finds mapping=unknown 'without LVDS' "$(host_is allwinner,sun4i-a10-tcon)"
	board "$(host_is allwinner,sun8i-v3s-tcon)" '&panel { compatible = "cmo,v320b1-l04", "panel-lvds"; };'
	cmo 1 check board.dtb
	has out 'fail +mapping: .*has no LVDS'
}

test_a_mapping_that_contradicts_the_panels_fails() {
	local jeida='&panel { data-mapping = "jeida-24"; };'
	finds mapping=fail 'vesa-24, but /soc/bridge has fsl,data-mapping' '&host { fsl,data-mapping = "jeida"; };'
	finds mapping=warn 'jeida-24, but .*endpoint has' "$jeida" '&host_out { data-mapping = "vesa-24"; };'
	finds mapping=fail 'fsl,data-width = <18>' '&host { fsl,data-width = <18>; };'
	finds mapping=fail 'takes vesa-24, which the driver of /soc/bridge cannot send' "$(host_is microchip,sam9x75-lvds)"
	passes "$(host_is microchip,sam9x75-lvds)" "$jeida"
	FOR_KERNEL=6.12 finds mapping=fail 'rockchip,output' "$(host_is rockchip,rk3288-lvds)"
	finds mapping=fail 'only to panel-lvds' "$(host_is allwinner,sun7i-a20-tcon0)"
}

test_a_host_that_is_out_of_order_fails() {
	local host
	for host in st,stm32mp25-lvds toshiba,tc358775 lontium,lt9211; do
		finds host-order=fail /soc/bridge "$(host_is $host)"
	done
	finds host-order=fail 'no powerdown-gpios.*switched power-supply' "$UNGATED"
	finds host-order=unknown 'stops its signals late' "$(host_is renesas,r8a77990-lvds)"
	finds host-order=fail 'no powerdown-gpios' "$(host_is thine,thc63lvdm83d)"
	finds host-order=fail 'no powerdown-gpios' "$UNGATED" '&panel { cmo,early-signals; };'
	finds host-order=warn 'remove cmo,early-signals' '&panel { cmo,early-signals; };'
}

test_an_early_host_that_takes_a_bridge_passes() {
	finds '' "driver's bridge" "$(host_is ti,am65x-dss)"
	finds '' "driver's bridge" "$(host_is allwinner,sun8i-a33-tcon)" \
		'&panel { compatible = "cmo,v320b1-l04", "panel-lvds"; cmo,early-signals; };' \
		'&vcc { off-on-delay-us = <550000>; };'
	FOR_KERNEL=7.3 finds '' "driver's bridge" "$(host_is ti,am65x-dss)" '&panel { cmo,early-signals; };'
	finds 'host-order=unknown mapping=unknown' 'not known when' "$(host_is allwinner,unlisted-tcon)"
}

test_a_transmitter_with_no_gate_is_in_order_by_its_supply_or_its_source() {
	local switched="$UNGATED"' / { tx: tx { compatible = "regulator-fixed"; regulator-name = "tx";
		gpio = <&gpio 9 0>; enable-active-high; }; }; &host { power-supply = <&tx>; };'
	passes "$switched"
	passes "$UNGATED" '&host { powerdown-gpio = <&gpio 9 1>; };'
	passes "$UNGATED" '&controller { compatible = "brcm,bcm2835-dpi"; };'
	finds host-order=fail 'no switched supply' "$switched" '&tx { regulator-always-on; };'
	finds host-order=fail 'no switched supply' "$switched" '/ { codec { vdd-supply = <&tx>; }; };'
	finds host-order=unknown 'not known when' "$UNGATED" '&host { power-supply = <&vcc>; };'
}

test_a_host_is_judged_for_the_kernel_that_is_named() {
	FOR_KERNEL=6.16 finds '' "driver's bridge" "$(host_is ti,am65x-dss)"
	FOR_KERNEL=6.17 finds '' 'only while Vcc is on' "$(host_is ti,am65x-dss)"
	FOR_KERNEL=6.17.8 passes "$(host_is ti,am65x-dss)"
	FOR_KERNEL=7.3.8 passes "$(host_is ti,am65x-dss)"
	FOR_KERNEL=7.1 finds mapping=fail 'takes vesa-24, which the driver of /soc/bridge cannot send' "$(host_is microchip,sam9x75-lvds)"
	FOR_KERNEL=7.2 passes "$(host_is microchip,sam9x75-lvds)"
	local rockchip='&host { compatible = "rockchip,rk3288-lvds"; rockchip,output = "lvds"; };'
	FOR_KERNEL=6.12 passes "$rockchip"
	FOR_KERNEL=7.2 passes "$rockchip"
	finds host=warn 'from Linux 7.3.*loses its panel.*--kernel' "$rockchip"
	FOR_KERNEL=7.3 finds 'host=fail host-order=unknown' 'loses its panel' "$rockchip"
	cmo 2 check --kernel new board.dtb
	has err 'no version'
}

test_hosts_that_share_a_driver_are_judged_alike() {
	local host
	for host in fsl,imx6sx-ldb renesas,r8a774e1-lvds renesas,r8a77970-lvds renesas,r8a77980-lvds; do
		passes "$(host_is $host)"
	done
	finds 'host-width=warn host-clock=warn' i.MX53 "$(host_is fsl,imx53-ldb)"
}

test_a_bridge_with_a_mapping_of_its_own_does_not_pass() {
	local host
	for host in toshiba,tc358764 parade,ps8625 waveshare,dsi2lvds; do
		finds 'host-order=unknown mapping=unknown' 'which mapping' "$(host_is $host)"
	done
	finds 'host-order=fail mapping=unknown' 'over 90 ms' "$(host_is nxp,ptn3460)"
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
	finds host-links=fail 'each port needs' "$V420H1" '&panel_in2 { /delete-property/ remote-endpoint; };
		&host_out2 { /delete-property/ remote-endpoint; };'
	finds port=warn 'leads back' "$V420H1" '&panel_in2 { /delete-property/ remote-endpoint; };'
	finds port=warn 'leads back' "$V420H1" '&panel_in { remote-endpoint = <&vcc>; };'
	finds host-links=fail 'has one' "$V420H1" "$GATED"
	finds host-links=fail 'lacks fsl,dual-channel' "$V420H1" "$(host_is fsl,imx6q-ldb)"
}

test_a_mode_that_the_host_cannot_send_fails() {
	finds host-clock=fail 'at most 80.000 MHz' "$(timing 85500000 200 194 16)"
	finds host-porch=fail 'porch of 258' "$(timing 74250000 144 258 43)" "$(host_is ti,sn65dsi84)"
	passes "$(timing 74250000 258 144 43)" "$(host_is ti,sn65dsi84)"
	finds host-width=warn '1368 pixels' "$(host_is fsl,imx6q-ldb)" "$(timing 85000000 200 194 16)"
	finds 'host-width=warn host-clock=warn' 'at most 85.000 MHz' "$(host_is fsl,imx6q-ldb)"
}

test_the_vendors_kernels_are_told_from_mainline() {
	passes "$NXP_LDB" '&panel { cmo,pixel-clocks-khz = <74250>; };'
	has out "in NXP's kernel"

	local host route='/ { display-subsystem { route { logo: route-lvds { connect = <&controller_out>; }; }; }; };'
	for host in rockchip,rk3568-lvds rockchip,px30-lvds; do
		finds boot-logo=fail route-lvds "$(host_is $host)" "$route"
		FOR_KERNEL=6.1 passes "$(host_is $host)" "$route"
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

test_a_disabled_host_of_the_second_link_fails() {
	board "$V420H1" '/delete-node/ &host_out2; &host { compatible = "fsl,imx8qxp-ldb"; fsl,companion-ldb = <&second>; };
		&soc { second: second { compatible = "fsl,imx8qxp-ldb"; status = "disabled"; ports {
		port@1 { reg = <1>; host_out2: endpoint { remote-endpoint = <&panel_in2>; }; }; }; }; };'
	cmo 1 check board.dtb
	has out 'fail +host: the host, /soc/second, is disabled'
}

test_a_slow_host_fails_an_assumed_t2_only_over_twice_its_maximum() {
	local delay='/ { delay: delay { compatible = "gpio-delay"; #gpio-cells = <3>; gpio-controller;
		gpios = <&gpio 9 0>; }; };'
	local us
	for us in 60000:warn 101000:fail; do
		finds "host-order=${us#*:}" "break T2" "$V260B3" "$delay" \
			"&host { enable-gpios = <&delay 0 ${us%:*} 0>; };"
	done
}

run_tests
