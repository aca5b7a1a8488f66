#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'check' and 'doctor' on trees whose panel has another driver.

. "$(dirname "$0")/../boards.sh"
. "$TOP/tests/generic.sh"

SOURCE=linux/drivers/gpu/drm/panel/panel-simple.c
ROW7="$GENERIC"' &panel { compatible = "acme,row7"; /delete-property/ data-mapping; };'
VENDOR="$LVDS"' &panel { compatible = "simple-panel"; /delete-property/ data-mapping;
	bus-format = <0x1011>; prepare-delay-ms = <20>; enable-delay-ms = <500>;
	disable-delay-ms = <100>; unprepare-delay-ms = <600>; };'

# lacks_only FINDINGS REGEX AMENDMENT...: beside the datasheet
lacks_only() {
	finds "datasheet=unknown${1:+ $1}" "${@:2}"
}

with_linux() {
	[ -d linux ] || invent_linux
	CHECK_OPTIONS='--linux linux' "$@"
}

with_panel() {
	CHECK_OPTIONS='--panel v320b1' "$@"
}

test_a_good_board_gets_a_verdict_but_never_passes_strict() {
	lacks_only '' 'its driver is panel-lvds' "$LVDS"
	json '[.results[] | .panel, .mode] | @text' '["acme,tv32",null]'
	json '[.results[0].checks[] | select(.verdict == "pass").name] | join(" ")' \
		'panel-timing supply suppliers gpios port host controller host-order mapping host-clock'
	cmo 1 check --strict board.dtb
	cmo 0 doctor board.dtb
	has out '^acme,tv32, board.dtb'
	cmo 0 check --strict --waive datasheet board.dtb
}

test_what_panel_lvds_needs_to_probe() {
	lacks_only data-mapping=fail 'does not probe' "$LVDS" '&panel { data-mapping = "vesa-18"; };'
	lacks_only data-mapping=unknown 'ten bits' "$LVDS" '&panel { data-mapping = "vesa-30"; };'
	lacks_only panel-timing=fail 'no timing' "$LVDS" '&panel { /delete-node/ panel-timing; };'
	lacks_only panel-timing=fail 'the vsync-len of' "$LVDS" \
		'&panel { panel-timing { /delete-property/ vsync-len; }; };'
	lacks_only panel-timing=fail 'is in Hz' "$LVDS" '&panel { panel-timing { clock-frequency = <74>; }; };'
	lacks_only panel-timing=warn 'hsync-len 32 is outside 1 to 20' "$LVDS" \
		'&panel { panel-timing { hsync-len = <1 32 20>; }; };'
}

test_the_rules_that_need_no_datasheet_apply() {
	lacks_only host=fail disabled "$LVDS" '&host { status = "disabled"; };'
	lacks_only suppliers=fail disabled "$LVDS" '&backlight { status = "disabled"; };'
	lacks_only gpios=fail 'the same pin' "$LVDS" '&panel { enable-gpios = <&gpio 20 0>; };'
	lacks_only enable-active-high=warn disagree "$LVDS" '&vcc { /delete-property/ enable-active-high; };'
	lacks_only host-clock=fail 'at most 80' "$LVDS" "$(timing 85000000 34 68 43)"
	lacks_only backlight=warn 'does not name /backlight' "$LVDS" '&panel { /delete-property/ backlight; };'
	lacks_only '' . "$LVDS" '&panel { /delete-property/ backlight; }; /delete-node/ &backlight;'
	lacks_only reset-gpios=warn 'never releases' "$LVDS" '&panel { reset-gpios = <&gpio 21 0>; };'
	lacks_only spelling=warn 'blon-gpios is not a name that panel-lvds' "$LVDS" \
		'&panel { blon-gpios = <&gpio 21 0>; enable-gpios = <&gpio 22 0>; };'
}

test_rules_that_need_a_limit_are_left_out() {
	local shared='/ { fan { compatible = "test,fan"; power-supply = <&vcc>; }; };'
	lacks_only '' . "$LVDS" '&vcc { regulator-always-on; };' "$shared"
	lacks_only '' . "$LVDS" '&vcc { regulator-boot-on; };' "$shared"
	lacks_only '' . "$LVDS" '&panel { /delete-property/ power-supply; };'
	lacks_only gpios=warn 'same pin' "$LVDS" '&vbl { gpio = <&expander 0 0>; };'
}

test_an_early_host_only_warns_and_only_if_vcc_is_switched() {
	lacks_only host-order=warn 'before Vcc' "$LVDS" "$UNGATED"
	lacks_only '' . "$LVDS" "$UNGATED" '&vcc { regulator-always-on; };'
	lacks_only host-order=warn 'before Vcc' "$LVDS" "$UNGATED" \
		'&vcc { regulator-always-on; }; &panel { enable-gpios = <&gpio 21 0>; };'
}

test_an_early_host_only_warns_for_a_description_without_t2_and_t3() {
	finds 'datasheet=unknown host-order=warn' 'before Vcc' "$GENERIC" "$UNGATED" '&panel {
		compatible = "panel-lvds-tv"; datasheet { model = "X"; active-pixels = <1366 768>;
			clock-khz = <74250>; line-pixels = <1500>; frame-lines = <825>; }; };'
}

test_the_three_mappings_against_the_hosts_own() {
	local six='&panel { data-mapping = "jeida-18"; };' ldb
	ldb="$LVDS $(host_is fsl,imx6q-ldb) &panel { panel-timing { hactive = <1368>; }; };"
	sends() { echo "&host { fsl,data-mapping = \"$1\"; fsl,data-width = <$2>; };"; }
	lacks_only '' . "$ldb" "$six" "$(sends spwg 18)"
	lacks_only '' . "$ldb" "$six" "$(sends jeida 24)"
	lacks_only mapping=fail 'those ..spwg.. and <18>' "$ldb" "$six" "$(sends spwg 24)"
	lacks_only mapping=fail 'takes jeida-18' "$ldb" "$six" "$(sends jeida 18)"
	lacks_only mapping=fail 'takes vesa-24' "$ldb" "$(sends spwg 18)"
	lacks_only 'host-order=warn mapping=fail' 'cannot send' "$LVDS" "$six" "$(host_is st,stm32mp25-lvds)"
	# A row has one mapping, and the panel may have a strap for another.
	with_linux lacks_only mapping=warn 'takes jeida-18' "$ROW7" "$(host_is fsl,imx6q-ldb)" "$(sends spwg 24)"
}

test_links_follow_from_the_tree() {
	local two
	two="$V420H1 $LVDS &panel { /delete-property/ err-gpios; }; $(timing 148500000 34 68 43)"
	lacks_only '' 'sends two links' "$two"
	lacks_only host-links=fail 'a mark for' "$two" '&panel_port { /delete-property/ dual-lvds-odd-pixels; };
		&panel_port2 { /delete-property/ dual-lvds-even-pixels; };'
	lacks_only '' 'sends two links' "$LVDS" "$(host_is rockchip,rk3568-lvds)" '&host { dual-channel; };'
}

test_a_panel_of_panel_simple_is_unknown_without_its_row() {
	lacks_only 'data-mapping=unknown panel-timing=unknown' 'with --linux' "$SIMPLE"
	json '.results[0].panel' acme,row32
	with_linux lacks_only '' '1366x768 at 60.000' "$SIMPLE"
	with_linux lacks_only '' '800x480 at 59.993' "$ROW7"
	with_linux lacks_only 'data-mapping=unknown panel-timing=unknown' 'has no row' "$SIMPLE" \
		'&panel { compatible = "acme,row"; };'
}

test_a_panel_timing_is_judged_against_the_row() {
	local flags='&panel { panel-timing { hsync-active = <0>; de-active = <1>; }; };'
	with_linux lacks_only '' . "$SIMPLE" "$(timing 70000000 34 68 43)" "$flags"
	with_linux lacks_only panel-timing=fail 'outside the 60.000 to 82.000' "$SIMPLE" \
		"$(timing 59000000 34 68 43)" "$flags"
	with_linux lacks_only panel-timing=fail 'rejects the hback-porch' "$SIMPLE" \
		"$(timing 70000000 34 201 43)" "$flags"
	with_linux lacks_only panel-timing=fail 'rejects the hsync-active' "$SIMPLE" "$(timing 70000000 34 68 43)"
	with_linux lacks_only panel-timing=fail 'a fixed mode' "$ROW7" "$(timing 70000000 34 68 43)"
}

test_the_clock_on_the_wire_is_judged_against_the_row() {
	burst() { host_is ti,sn65dsi84 && echo "&dsi { samsung,burst-clock-frequency = <$1>; };"; }
	with_linux lacks_only '' . "$SIMPLE" "$(burst 480000000)"
	with_linux lacks_only host-clock=fail 'at 100.000 MHz, and the panel takes 60' "$SIMPLE" "$(burst 600000000)"
	lacks_only host-clock=warn 'not known to take' "$LVDS" "$(burst 480000000)"
	lacks_only '' . "$LVDS" "$(burst 445500000)"
}

test_two_drivers_that_match_are_a_warning() {
	with_linux lacks_only compatible=warn 'then rejects' "$LVDS" '&panel { compatible = "acme,row32", "panel-lvds"; };'
	with_linux finds compatible=warn 'remove ..acme,row32' '&panel { compatible = "acme,row32", "cmo,v320b1-l04"; };'
	with_linux passes
}

test_a_row_that_cannot_be_read_is_unknown_with_the_reason() {
	local unknown='data-mapping=unknown panel-timing=unknown' edit
	while read -r reason edit; do
		invent_linux
		sed -i "$edit" $SOURCE
		with_linux lacks_only "$unknown" "the $reason of its row" "$SIMPLE"
	done <<-'END'
		hback_porch s/10, 68, 200/10, BACK, 200/
		delay.enable s/enable = 200/enable = SLOW/
		description s/^\.bpc = 8,/#ifdef A\n.bpc = 8,\n#endif/
		description s/^\.bpc = 8,/COMMON_FIELDS,/
		description s/data = &acme_row32/data = \&elsewhere/
		timing s/^static const struct display_timing acme_row32_timing/static x y/
	END
}

test_the_source_may_be_written_in_other_ways() {
	board "$SIMPLE"
	invent_linux
	cmo 0 check --json --panel v320b1 --waive t5 --waive t6 --linux linux board.dtb
	mv out plain
	sed -i -e 's|^\.bpc = 8,|/* .bpc = 6, } */ .bpc = 8, // "|; s/74250000/74250 * 1000U/' \
		-e 's/\.delay = { \.prepare = 20, \.enable = 200, \.disable = 2, \.unprepare = 500 },/.delay.prepare = 30 - 10, .delay.enable = 0xc8,\n.delay.disable = 2, .delay.unprepare = 500,/' \
		-e 's/$/\r/' $SOURCE
	cmo 0 check --json --panel v320b1 --waive t5 --waive t6 --linux linux board.dtb
	diff plain out
}

test_linux_must_be_a_kernels_source_and_gives_its_version() {
	board "$LVDS" "$(host_is rockchip,rk3288-lvds)" '&host { rockchip,output = "lvds"; };'
	cmo 2 check --linux . board.dtb
	has err 'not the top of a kernel.*panel-simple.c: No such file'
	invent_linux
	printf 'VERSION = 7\nPATCHLEVEL = 3\n' >linux/Makefile
	cmo 1 check --linux linux board.dtb
	has out 'loses its panel'
	cmo 0 check --linux linux --kernel 6.12 board.dtb
	sed -i '$d' $SOURCE
	cmo 2 check --linux linux board.dtb
	has err 'no whole platform_of_match'
}

test_a_datasheet_judges_the_whole_board() {
	local untimed='t2=warn t4=warn t5=fail t6=fail'
	with_panel finds "$untimed" 'waits 0 ms from the signals to the light' "$LVDS"
	# A part that is not known may have a delay of its own.
	with_panel finds 't4=warn t5=unknown t6=unknown host=warn' 'no delay' "$LVDS" "$(host_is acme,lvds)"
	with_panel finds 't2=warn t4=warn t5=unknown t6=unknown suppliers=unknown' 'no delay' "$LVDS" \
		'&backlight { compatible = "acme,light"; };'
	with_panel finds "power-supply=fail $untimed" '3300 mV' "$LVDS" \
		'&vcc { regulator-min-microvolt = <3300000>; regulator-max-microvolt = <3300000>; };'
	with_panel finds "data-mapping=fail $untimed" '8 bits' "$LVDS" '&panel { data-mapping = "jeida-18"; };'
	with_panel finds "$untimed host-links=fail" 'has one link' "$LVDS" \
		"$(host_is rockchip,rk3568-lvds)" '&host { dual-channel; };'
	with_panel finds 'supply=fail t5=fail t6=fail' 'always on' "$LVDS" '&vcc { regulator-always-on; };'
	with_panel finds "supply=unknown $untimed" 'whether enable-gpios' "$LVDS" \
		'&vcc { regulator-always-on; }; &panel { enable-gpios = <&gpio 21 0>; };'
	with_panel finds 't4=warn t5=fail t6=fail host-order=fail' 'before Vcc' "$LVDS" "$UNGATED"
}

test_the_sequence_follows_from_the_delays_that_are_given() {
	local name ms check
	with_panel passes "$VENDOR"
	while read -r name ms check; do
		with_panel finds "$check" 'the board waits' "$VENDOR" "&panel { $name-delay-ms = <$ms>; };"
	done <<-'END'
		prepare 63 t2=fail
		prepare 5 t2=warn
		init 60 t2=fail
		unprepare 499 t4=fail
		unprepare 510 t4=warn
		enable 499 t5=fail
		disable 99 t6=fail
	END

	local pwm='&backlight { compatible = "pwm-backlight"; /delete-property/ gpios;
		pwms = <&pwm 0 6250000 0>; brightness-levels = <0 200 255>; default-brightness-level = <2>;
		post-pwm-on-delay-ms = <500>; pwm-off-delay-ms = <100>; };
		&vcc { startup-delay-us = <12000>; off-on-delay-us = <550000>; };'
	with_panel passes "$LVDS" "$pwm" '&backlight { enable-gpios = <&gpio 20 0>; };'
	# Without that pin the PWM itself is the light, and it does not wait.
	with_panel finds 't5=fail t6=fail' . "$LVDS" "$pwm"
	with_panel finds t2=fail 'waits 220 ms' "$VENDOR" "$GATED" '&i2c { pmic { compatible = "test,pmic";
		regulators { tx: tx { startup-delay-us = <200000>; }; }; }; }; &host { power-supply = <&tx>; };'

	invent_linux
	echo 'void probe(void) { pm_runtime_set_autosuspend_delay(dev, 1000); }' >>$SOURCE
	CHECK_OPTIONS='--panel v320b1 --linux linux' finds 't3=fail t4=warn t5=fail t6=fail' 'waits 1000 ms' "$SIMPLE"
}

test_an_assumed_delay_warns_but_fails_under_half_or_over_twice_its_limit() {
	local name ms check
	local twelve='&vcc { regulator-min-microvolt = <12000000>; regulator-max-microvolt = <12000000>; };
		&panel { unprepare-delay-ms = <1100>; };'
	while read -r name ms check; do
		CHECK_OPTIONS='--panel v260b3' finds "$check" \
			'the board waits' "$VENDOR" "$twelve" "&panel { $name-delay-ms = <$ms>; };"
	done <<-'END'
		unprepare 500 t4=warn
		unprepare 499 t4=fail
		prepare 112 t2=warn
		prepare 113 t2=fail
	END
}

test_other_displays_are_left_alone() {
	local others='/ { edp { compatible = "test,edp"; port { edp: endpoint { remote-endpoint = <&edp_in>; }; }; };
		edp-panel { compatible = "simple-panel"; port { edp_in: endpoint { remote-endpoint = <&edp>; }; };
			panel-timing { clock-frequency = <1>; hactive = <1>; }; };
		lcdc { compatible = "fsl,imx8mp-lcdif"; port { rgb: endpoint { remote-endpoint = <&rgb_in>; }; }; };
		rgb-panel { compatible = "acme,rgb"; port { rgb_in: endpoint { remote-endpoint = <&rgb>; }; }; };
		spare-panel { compatible = "panel-lvds"; status = "disabled"; }; };'
	board "$LVDS" "$others"
	cmo 0 check --json --panel v320b1 --waive t5 --waive t6 board.dtb
	json '[.results[].source.label] | join(", ")' '/panel/panel-timing, the board of /panel'

	# With nothing better, a panel on a parallel output may be behind a hidden transmitter.
	board "$others" '/delete-node/ &host; /delete-node/ &panel; /delete-node/ &controller; / { /delete-node/ spare-panel; };'
	cmo 0 check board.dtb
	has out '^acme,rgb, '
	has out 'taken for an LVDS panel'
}

test_a_bridge_behind_the_host_is_no_panel() {
	board '&panel { compatible = "ite,it6263"; /delete-property/ data-mapping; ports { port@2 { reg = <2>;
		hdmi: endpoint { remote-endpoint = <&socket>; }; }; }; };
		/ { connector { compatible = "hdmi-connector"; port { socket: endpoint { remote-endpoint = <&hdmi>; }; }; }; };'
	cmo 1 doctor board.dtb
	has out 'no LVDS panel'
}

test_a_fragment_says_that_its_board_was_not_judged() {
	echo "&panel { compatible = \"panel-lvds\"; }; $(timing 74250000 34 100 43)" >part.dtsi
	cmo 0 check --panel v320b1 part.dtsi
	has out 'not its board'
}

test_a_cure_for_the_timing_suits_the_panels_driver() {
	with_panel finds 'panel-timing=fail t2=warn t4=warn t5=fail t6=fail host-clock=fail' "correct the timing's numbers" "$LVDS" \
		'&panel { panel-timing { clock-frequency = <95000000>; }; };'
	lacks out 'remove panel-timing'
}

run_tests
