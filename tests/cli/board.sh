#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check and doctor on a whole board, before it boots

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"

# finds FINDINGS REGEX AMENDMENT...: in the blob and in the source, with a cure for each
finds() {
	local file status=0
	[[ $1 != *=fail* ]] || status=1
	board "${@:3}"
	for file in board.dtb board.dts; do
		cmo $status check --json $file ${FOR_KERNEL:+--kernel "$FOR_KERNEL"}
		json '[.results[-1].checks[] | select(.verdict != "pass") |
			"\(.name)=\(.verdict)\(if .cure then "" else " without a cure" end)"] | join(" ")' "$1"
		has out "$2"
	done
}

passes() {
	finds '' . "$@"
}

timing() {
	echo "&panel { panel-timing { clock-frequency = <$1>; hactive = <1366>; hfront-porch = <$2>;
		hsync-len = <32>; hback-porch = <$3>; vactive = <768>; vfront-porch = <$4>;
		vsync-len = <4>; vback-porch = <10>; }; };"
}

volts() {
	echo "&$1 { regulator-min-microvolt = <$2>; regulator-max-microvolt = <${3:-$2}>; };"
}

test_a_correct_board_passes_strictly() {
	local variant
	for variant in '' "$V315B1" "$GATED" "$V420H1 $(host_is ti,sn65dsi84)
		&panel { panel-timing { clock-frequency = <148500000>; hactive = <1920>;
			hfront-porch = <124>; hsync-len = <32>; hback-porch = <124>; vactive = <1080>;
			vfront-porch = <20>; vsync-len = <4>; vback-porch = <21>; }; };"; do
		board "$variant"
		cmo 0 check --strict board.dtb
		cmo 0 doctor --strict board.dtb
		lacks out '^(BROKEN|warn|unknown)'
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
	finds power-supply=fail '3300 mV is outside' "$(volts vcc 1800000 3300000)"
	cmo 1 doctor board.dtb
	has out '^BROKEN +power-supply: 3300 mV'
	has out '^cure: measure Vcc'
}

test_a_voltage_that_the_tree_does_not_fix_is_unknown() {
	local none='&vcc { /delete-property/ regulator-min-microvolt; /delete-property/ regulator-max-microvolt; };'
	local rail='/ { rail: rail { compatible = "regulator-fixed"; regulator-always-on; }; };
		&vcc { vin-supply = <&rail>; };'
	finds power-supply=unknown 'reaches outside' "$(volts vcc 5000000 12000000)"
	finds power-supply=unknown 'voltage is unknown' "$none"
	cmo 1 check --strict board.dtb
	finds power-supply=fail '12000 mV' "$none" "$rail" "$(volts rail 12000000)"
	passes "$none" "$rail" "$(volts rail 5000000)"
}

test_a_vcc_that_nothing_switches_fails() {
	finds 'power-supply=unknown supply=fail' 'no power-supply' '&panel { /delete-property/ power-supply; };'
	finds supply=fail 'regulator-vcc is always on' '&vcc { regulator-always-on; };'
	finds supply=fail 'regulator-vcc has no gpio' '&vcc { /delete-property/ gpio; };'
	local behind='/ { rail: rail { compatible = "test,pmic"; }; };
		&vcc { /delete-property/ gpio; vin-supply = <&rail>; };'
	passes "$behind"
	finds supply=fail '/rail is always on' "$behind" '&rail { regulator-always-on; };'
}

test_a_vcc_that_may_come_on_out_of_turn_does_not_pass() {
	finds shared-supply=warn 'the vdd-supply of /soc/i2c' '&i2c { vdd-supply = <&vcc>; };'
	passes '/ { other { vdd-supply = <&vcc>; status = "disabled"; }; };'
	finds regulator-boot-on=unknown 'on from boot' '&vcc { regulator-boot-on; };'
	finds enable-active-high=warn regulator-vcc '&vcc { /delete-property/ enable-active-high; };'
	finds enable-active-high=warn regulator-vbl '&vbl { gpio = <&expander 1 1>; };'
	passes '&vcc { /delete-property/ enable-active-high; gpio = <&expander 0 1>; };'
}

test_a_startup_delay_that_can_use_up_t2_warns() {
	finds startup-delay-us=warn '70 ms' '&vcc { startup-delay-us = <70000>; };'
	passes '&vcc { startup-delay-us = <30000>; };'
	finds startup-delay-us=warn "host's 24 ms" '&vcc { startup-delay-us = <30000>; };' \
		"$(host_is ti,sn65dsi83)"
	finds startup-delay-us=warn 'shorten the delay on the enable-gpios' "$(host_is ti,sn65dsi83)" \
		'/ { rc: rc { compatible = "gpio-delay"; #gpio-cells = <3>; }; };
		&host { enable-gpios = <&rc 0 130000 0>; };'
	finds startup-delay-us=warn '60 ms' "$GATED" '/ { tx: tx { startup-delay-us = <60000>; }; };
		&host { power-supply = <&tx>; };'
}

test_a_port_that_leads_nowhere_fails() {
	finds port=fail 'no port' '&panel_in { /delete-property/ remote-endpoint; };'
	finds port=fail 'does not lead back' '&host_out { /delete-property/ remote-endpoint; };'
	finds port=fail 'names no node' '&panel_in { remote-endpoint = <999>; };'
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
	finds controller=fail 'no enabled port' '&host_in { /delete-property/ remote-endpoint; };'
	finds controller=fail /de "$GATED" '&controller { compatible = "allwinner,sun7i-a20-tcon0"; };
		/ { de { compatible = "allwinner,sun7i-a20-display-engine"; status = "disabled"; }; };'
}

test_a_controller_behind_a_dsi_host_counts_too() {
	local dsi='/ { dsi { compatible = "test,dsi"; ports {
			port@0 { reg = <0>; dsi_in: endpoint { remote-endpoint = <&controller_out>; }; };
			port@1 { reg = <1>; dsi_out: endpoint { remote-endpoint = <&host_in>; }; }; }; }; };
		&controller_out { remote-endpoint = <&dsi_in>; }; &host_in { remote-endpoint = <&dsi_out>; };'
	passes "$dsi" "$(host_is ti,sn65dsi83)"
	finds controller=fail /soc/lcdif "$dsi" "$(host_is ti,sn65dsi83)" '&controller { status = "disabled"; };'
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
	local led='/ { led: led { compatible = "pwm-backlight"; pwms = <&pwm 0 50000 0>; }; };
		&panel { backlight = <&led>; };'
	finds backlight=warn '50000 ns, outside .* 150 to 170 Hz' "$NO_INVERTER" "$led"
	passes "$NO_INVERTER" "$led" '&led { pwms = <&pwm 0 6250000 0>; };'
	finds backlight=warn 'neither backlight nor blon-gpios' "$NO_INVERTER"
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

test_a_fragment_never_fails_for_what_may_be_elsewhere() {
	local fragment
	for fragment in 'panel { compatible = "cmo,v420h1-l03"; pwms = <&pwm 0 PERIOD 0>; };' \
		'/dts-v1/;
		#include "base.dtsi"
		/ { panel { compatible = "cmo,v320b1-l04"; power-supply = <&vcc>; }; };' \
		'/dts-v1/; /plugin/; &{/} { panel { compatible = "cmo,v320b1-l04"; power-supply = <&vcc>;
			port { in: endpoint { remote-endpoint = <&out>; }; }; }; };
		&out { remote-endpoint = <&in>; };'; do
		echo "$fragment" >part.dts
		cmo 0 check --json part.dts
		json '.results[-1] | .verdict, ([.checks[].verdict] - ["pass"] | unique[])' 'warn unknown'
	done
	dtc -q -@ -o part.dtbo part.dts
	cmo 0 doctor --json part.dtbo
	json '.results[].checks[] | select(.name == "port" or .name == "host").verdict' 'pass unknown'
}

test_an_overlay_fails_for_what_it_shows() {
	local file
	echo '/dts-v1/; /plugin/; &{/} {
		vcc: vcc { compatible = "regulator-fixed"; regulator-min-microvolt = <12000000>;
			regulator-max-microvolt = <12000000>; gpio = <&gpio1 5 0>; enable-active-high; };
		panel { compatible = "cmo,v320b1-l04"; power-supply = <&vcc>; data-mapping = "vesa-24";
			odsel-gpios = <&gpio2 5 0>; rpf-gpios = <&gpio1 5 0>; }; };' >part.dtso
	dtc -q -@ -o part.dtbo part.dtso
	for file in part.dtso part.dtbo; do
		cmo 1 check --json $file
		json '.results[].checks[] | select(.verdict == "fail").name' 'power-supply gpios'
		has out 'rpf-gpios of /panel and the gpio of /vcc'
	done
}

test_doctor_names_a_file_without_a_board() {
	board '/delete-node/ &host_out; /delete-node/ &panel;'
	cmo 1 doctor board.dtb
	has out '^BROKEN +node +the device tree has no panel'
	board '&panel { compatible = "cmo,v320b1-l99"; };'
	cmo 1 doctor board.dtb
	has out "^BROKEN +compatible +unknown panel 'cmo,v320b1-l99'"
	echo 'some log' >log
	cmo 2 doctor log missing
	has err 'log: this is no device tree'
	has err 'missing: No such file'
}

BOOT_ON='&vcc { regulator-boot-on; }; &vbl { regulator-boot-on; };'
FRAMEBUFFER='/ { chosen { framebuffer { compatible = "simple-framebuffer"; clocks = <&gpio>; }; }; };'

test_a_splash_needs_each_switch_to_stay_on() {
	board "$BOOT_ON" "$FRAMEBUFFER"
	cmo 0 check --splash --strict --json board.dtb
	cmo 1 check --strict --json board.dtb
	findings regulator-boot-on=unknown

	for lacking in '&vcc { /delete-property/ regulator-boot-on; };' \
		'&vbl { /delete-property/ regulator-boot-on; };' \
		'&vcc { vin-supply = <&main>; };
		/ { main: main { compatible = "regulator-fixed"; gpio = <&gpio 21 1>; }; };'; do
		board "$BOOT_ON" "$FRAMEBUFFER" "$lacking"
		cmo 1 check --splash --json board.dtb
		findings regulator-boot-on=fail
	done
	cmo 2 check --splash
	has err 'splash needs a file'
}

test_a_splash_needs_its_clocks_and_a_host_that_leaves_no_gap() {
	board "$BOOT_ON"
	cmo 0 doctor --splash --json board.dtb
	findings splash-clocks=warn
	board "$BOOT_ON" '/ { chosen { bootargs = "clk_ignore_unused pd_ignore_unused"; }; };'
	cmo 0 check --splash --strict board.dtb

	board "$BOOT_ON" "$FRAMEBUFFER" "$GATED"
	cmo 0 check --splash --strict board.dtb
	board "$BOOT_ON" "$FRAMEBUFFER" "$(host_is ti,sn65dsi83)"
	cmo 0 check --splash --json board.dtb
	findings splash-host=warn
	board "$BOOT_ON" "$FRAMEBUFFER" "$(host_is fsl,imx93-ldb)"
	cmo 0 check --splash --json board.dtb
	findings splash-host=unknown
}

test_off_on_delay_is_advised_only_where_it_helps() {
	board '&vcc { off-on-delay-us = <549999>; };'
	cmo 0 check --strict board.dtb
	has out 'note: off-on-delay-us = <550000> in /regulator-vcc would bring .* 550 ms sooner'
	cmo 0 check --strict --kernel 5.10 board.dtb
	lacks out off-on-delay
	board '&vcc { off-on-delay-us = <550000>; };'
	cmo 0 check --strict board.dtb
	lacks out off-on-delay
	board '&vcc { off-on-delay-us = <550000>; };' "$UNGATED"
	cmo 1 check --json board.dtb
	findings 'off-on-delay-us=warn host-order=fail'
}

test_a_slow_vbl_can_overrun_the_pwm_delay() {
	board "$V315B1" '&vbl { startup-delay-us = <199000>; };'
	cmo 0 check --strict board.dtb
	board "$V315B1" '&vbl { startup-delay-us = <200000>; };'
	cmo 0 check --json board.dtb
	findings pwm-delay=warn
}

test_enable_and_reset_are_the_drivers_pins() {
	board '&panel { enable-gpios = <&gpio 21 0>; reset-gpios = <&gpio 22 1>; };'
	cmo 0 check --strict board.dtb
}

run_tests
