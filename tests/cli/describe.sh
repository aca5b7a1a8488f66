#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# describe, on device trees and timings

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"
# shellcheck source=tests/generic.sh
. "$TOP/tests/generic.sh"

EDID=$TOP/tests/fixtures/pastes/edid-decode.txt
MODE='.results[0].mode | [.clock_khz, .hdisplay, .hsync_start, .hsync_end, .htotal, .vdisplay,
	.vsync_start, .vsync_end, .vtotal] | map(tostring) | join(" ")'
NOT_GIVEN='frame-rate=unknown datasheet=unknown'
TV32='74250 1366 1400 1432 1500 768 811 815 825'

# move AMENDMENT...: leave the change in ./change, its comments on one line in ./notes, the tree
# with the change in moved.dtb, and check's report on that in ./out.
move() {
	invent_linux
	board "$@"
	cmo 0 describe --linux linux board.dts
	mv out labelled
	cmo 0 describe --linux linux board.dtb
	mv out change
	diff <(grep -v '&' change) <(grep -v '&' labelled)
	sed -n 's/^ \* *//p' change | paste -sd ' ' >notes

	cat board.dts labelled | dtc -q -o from-source.dtb
	dtc -q board.dtb | cat - change | dtc -q -o moved.dtb
	"$CMO_PANEL" check --json --linux linux from-source.dtb | jq '.results[].checks' >wanted || true
	"$CMO_PANEL" check --json --linux linux moved.dtb >out || true
	jq '.results[].checks' out | diff wanted -
}

# refuses REGEX AMENDMENT...
refuses() {
	board "${@:2}"
	cmo 2 describe board.dtb
	has err "$1"
	same "$(cat out)" ''
}

get() {
	fdtget moved.dtb "/panel$1" "$2"
}

test_a_panel_lvds_keeps_its_mode_mapping_and_pins_and_gets_no_limit() {
	move "$LVDS" '&panel { data-mapping = "jeida-24"; enable-gpios = <&gpio 7 1>; data-mirror; };'
	json "$MODE" "$TV32"
	findings "$NOT_GIVEN mapping=warn"
	same "$(get '' compatible) $(get '' data-mapping) $(get '' enable-gpios | cut -d' ' -f2-)" \
		'panel-lvds-tv jeida-24 7 1'
	get '' data-mirror
	same "$(fdtget -p moved.dtb /panel/datasheet | xargs)" \
		'model active-pixels active-mm links bits clock-khz line-pixels frame-lines jeida-only assumed'
	same "$(get /datasheet clock-khz) $(get /datasheet line-pixels) $(get /datasheet model)" '74250 1500 TV32'
	has notes 'vcc-microvolt and frame-rate-millihertz.*vcc-rise-us.*dark-to-signals-off-us'
	has notes "If that pin is Vcc's real switch"
	cmo 1 check --strict moved.dtb
	cmo 2 describe moved.dtb
	has err '/panel is for this driver already'
}

test_a_source_gets_its_labels_and_a_blob_its_paths() {
	move "$LVDS" '&panel { reset-gpios = <&gpio 8 0>; };'
	has labelled '^&panel \{$'
	has labelled 'reset-gpios = <&gpio 8 1>'
	has change '^&\{/panel\} \{$'
	has change 'reset-gpios = <&\{/soc/gpio\} 8 1>'
}

test_it_takes_the_kernels_version() {
	board "$LVDS"
	cmo 0 describe --kernel 6.12 board.dtb
	cmo 2 describe --kernel six board.dtb
	has err 'no version'
}

test_a_row_gives_its_windows_and_delays_as_assumed() {
	move "$SIMPLE" '&panel { data-mirror; width-mm = <1>; ddc-i2c-bus = <&i2c>; };'
	json "$MODE" "$TV32"
	findings "$NOT_GIVEN"
	same "$(get /datasheet clock-khz), $(get /datasheet line-pixels), $(get /datasheet hsync-len)" \
		'60000 74250 82000, 1418 1500 1798, 32'
	same "$(for key in vcc-to-signals vcc-off signals-to-light dark-to-signals-off; do
		get /datasheet $key-us; done | xargs)" '20000 500000 200000 5000'
	same "$(get /panel-timing hsync-active) $(get /panel-timing de-active)" '0 1'
	get /datasheet assumed >list
	has list 'clock-khz line-pixels frame-lines hfront-porch hback-porch .*vcc-off-min'
	for gone in data-mirror width-mm ddc-i2c-bus; do
		expect 1 get '' $gone
	done
	expect 1 get /panel-timing vsync-active
	has notes 'reads no EDID.*keeps it on for a second.*rounded up'
	lacks notes ' vcc-off-us'
}

test_a_rows_bus_flags_give_the_de_level_and_the_clocks_edge() {
	local source=linux/drivers/gpu/drm/panel/panel-simple.c
	invent_linux
	sed -i 's/DISPLAY_FLAGS_DE_HIGH/& | DISPLAY_FLAGS_PIXDATA_POSEDGE/' $source
	board "$SIMPLE"
	cmo 0 describe --linux linux board.dtb
	lacks out 'pixelclk-active ='
	sed -i 's/DRM_BUS_FLAG_DE_HIGH/DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE/' $source
	cmo 0 describe --linux linux board.dtb
	has out 'de-active = <0>'
	has out 'pixelclk-active = <0>'
}

test_data_mapping_overrides_a_row_only_if_that_source_reads_it() {
	invent_linux
	board "$SIMPLE" '&panel { data-mapping = "jeida-24"; };'
	cmo 0 describe --linux linux board.dtb
	has out 'data-mapping = "vesa-24"'
	echo 'int panel_simple_override_nondefault_lvds_datamapping(void);' \
		>>linux/drivers/gpu/drm/panel/panel-simple.c
	cmo 0 describe --linux linux board.dtb
	has out 'data-mapping = "jeida-24"'
}

test_panel_dpi_keeps_vcc_on_as_long_as_a_row_does() {
	board "$LVDS" '&panel { compatible = "panel-dpi"; };'
	cmo 1 check --json --panel v320b1 board.dtb
	json '.results[-1].checks[] | select(.name == "t3").verdict' fail
}

test_a_row_of_six_bits_and_a_fixed_mode() {
	move "$SIMPLE" '&panel { compatible = "acme,row7"; };'
	json "$MODE" '33260 800 840 968 1056 480 490 492 525'
	findings "$NOT_GIVEN"
	same "$(get '' data-mapping) $(get /datasheet bits)" 'jeida-18 6'
	has notes 'an assumed second until you add vcc-off-us'
}

test_a_timing_is_kept_only_if_panel_simple_took_it() {
	local flags='&panel { panel-timing { hsync-active = <0>; de-active = <1>; }; };'
	move "$SIMPLE" "$(timing 70000000 40 60 30)" "$flags"
	json "$MODE" '70000 1366 1406 1438 1498 768 798 802 812'
	lacks change '^	panel-timing'
	move "$SIMPLE" "$(timing 70000000 40 60 30)" '&panel { panel-timing { vsync-active = <0>; }; };'
	json "$MODE" "$TV32"
	expect 1 get /panel-timing vsync-active
}

test_a_window_that_leaves_out_the_present_value_is_dropped_and_named() {
	move "$SIMPLE" "$(timing 50000000 34 68 43)" \
		'&panel { panel-timing { hsync-active = <0>; de-active = <1>; }; };'
	same "$(get /datasheet clock-khz)" 50000
	has notes 'clock-frequency is 50000000, outside 60000000 to 82000000'
}

test_a_reset_that_panel_lvds_held_keeps_its_level() {
	move "$LVDS" '&panel { reset-gpios = <&gpio 8 0>; };'
	same "$(get '' reset-gpios)" "$(fdtget moved.dtb /soc/gpio phandle) 8 1"
	has notes 'polarity reversed'
	move "$LVDS" '&panel { reset-gpio = <&gpio 8 7>; };'
	same "$(get '' reset-gpio | cut -d' ' -f2-)" '8 6'
	move "$SIMPLE" '&panel { reset-gpios = <&gpio 8 0>; };'
	same "$(get '' reset-gpios | cut -d' ' -f2-)" '8 0'
	has notes 'panel-simple ignores reset-gpios'
}

test_a_warning_that_becomes_a_failure_is_foretold() {
	move "$SIMPLE" '&host { data-mapping = "jeida-24"; };'
	findings "$NOT_GIVEN mapping=fail"
	has notes "check's 'mapping' may now fail where it warns that the panel takes vesa-24"
	move "$SIMPLE"
	lacks notes 'may now fail'
}

test_a_host_that_needs_panel_lvds_keeps_that_compatible_but_not_the_timing() {
	move "$LVDS" "$(host_is allwinner,sun7i-a20-tcon0)"
	json "$MODE" "$TV32"
	same "$(get '' compatible)" 'panel-lvds-tv panel-lvds'
	same "$(fdtget -l moved.dtb /panel | xargs)" 'ports datasheet'
}

test_two_links_that_only_the_host_selects_get_their_marks() {
	move "$LVDS" "$(host_is fsl,imx6q-ldb)" '&host { fsl,dual-channel; };'
	same "$(get /datasheet links)" 2
	json '.results[-1].checks[] | select(.name == "ports" or .name == "host-links").verdict' 'pass pass'
}

test_a_vendors_panel_moves_with_its_delays() {
	move "$SIMPLE" '&panel { compatible = "simple-panel"; bus-format = <0x1012>; enable-delay-ms = <120>;
		display-timings { native-mode = <&native>; native: timing0 {
			clock-frequency = <74250000>; hactive = <1366>; hfront-porch = <34>;
			hsync-len = <32>; hback-porch = <68>; vactive = <768>; vfront-porch = <43>;
			vsync-len = <4>; vback-porch = <10>; pixelclk-active = <0>; }; }; };'
	json "$MODE" "$TV32"
	findings "$NOT_GIVEN"
	same "$(get '' data-mapping) $(get /datasheet signals-to-light-us) $(get /panel-timing pixelclk-active)" \
		'jeida-24 120000 0'
}

# in_host COMPATIBLE: a board with no panel's node, whose host has the timing
in_host() {
	local timing
	timing=$(timing 74250000 34 68 43)
	echo "/delete-node/ &panel; &host_out { /delete-property/ remote-endpoint; }; $(host_is "$1")
		&host { fsl,data-mapping = \"jeida\"; fsl,data-width = <24>;
			display-timings { timing0 ${timing#*panel-timing} };"
}

test_a_timing_in_the_ldbs_channel_gets_a_panel_and_a_link() {
	local host
	for host in fsl,imx6q-ldb fsl,imx53-ldb; do
		move "$(in_host $host)"
		json "$MODE" "$TV32"
		json '.results[-1].checks[] | select(.name == "port").verdict' pass
		same "$(fdtget moved.dtb /panel-channel0 data-mapping)" jeida-24
		lacks <(dtc -q moved.dtb) display-timings
		has notes 'from the schematic.* - power-supply.* - backlight'
	done
	move "$(in_host fsl,imx6q-ldb)" '&host { fsl,dual-channel; };'
	json '.results[-1].checks[] | select(.name == "ports" or .name == "host-links").verdict' 'pass pass'
}

test_a_vendors_layout_is_refused() {
	refuses "only a vendor's driver takes a timing" "$(in_host ti,sn65dsi83)"
	refuses "only Allwinner's own kernel" \
		'/delete-node/ &panel; &host_out { /delete-property/ remote-endpoint; };
		/ { lcd0 { compatible = "allwinner,sunxi-lcd0"; lcd_used = <1>; lcd_if = <3>;
			lcd_x = <1366>; lcd_y = <768>; lcd_dclk_freq = <74>; lcd_ht = <1500>;
			lcd_hbp = <100>; lcd_hspw = <32>; lcd_vt = <825>; lcd_vbp = <14>; lcd_vspw = <4>; }; };'
}

test_what_cannot_move_says_why() {
	refuses '/panel: its timing is not known.*--linux' "$SIMPLE"
	refuses 'no whole timing' "$LVDS" '&panel { panel-timing { /delete-property/ hsync-len; }; };'
	refuses 'none of 6 or 8 bits' "$LVDS" '&panel { data-mapping = "vesa-30"; };'
	refuses 'clock-khz: ' "$LVDS" '&panel { panel-timing { clock-frequency = <74250>; }; };'
	refuses 'interlace' "$LVDS" '&panel { panel-timing { interlaced; }; };'
	refuses 'panel-init-sequence' "$LVDS" '&panel { panel-init-sequence = [05 00]; };'
	refuses 'which link has the odd' "$LVDS" '&panel_port { dual-lvds-odd-pixels; };'
	refuses 'no LVDS panel' '/delete-node/ &panel; &host_out { /delete-property/ remote-endpoint; };'
	cmo 2 describe missing
	has err 'missing: No such file'
	cmo 2 describe board.dtb board.dts
	cmo 2 describe --linux . board.dtb
}

test_a_part_of_a_board_is_refused() {
	echo "&panel { compatible = \"panel-lvds\"; }; $(timing 74250000 34 68 43)" >part.dtsi
	cmo 2 describe part.dtsi
	has err 'part.dtsi: '
	same "$(cat out)" ''
}

test_a_failure_that_is_hidden_but_not_mended_is_listed() {
	local flags='&panel { panel-timing { hsync-active = <0>; de-active = <1>; }; };'
	move "$SIMPLE" "$(timing 59000000 34 68 43)" "$flags"
	findings "$NOT_GIVEN"
	has notes "not mended. - 'panel-timing': its clock of 59.000 MHz is outside"
	move "$SIMPLE" "$(timing 70000000 40 60 30)"
	has notes "not mended. - 'panel-timing': panel-simple rejects"
	# The first still fails, and the second is mended.
	move "$LVDS" '&host { data-mapping = "jeida-24"; };'
	lacks notes 'not mended'
	move "$LVDS" '&host { data-mapping = "vesa-24"; };' '&panel { /delete-property/ data-mapping; };'
	lacks notes 'not mended'
}

test_a_name_cannot_break_out_of_a_comment_or_a_string() {
	move "$LVDS" '&panel { compatible = "acme,a*/b%s", "panel-lvds"; };'
	same "$(get /datasheet model)" A__B_S
}

test_a_timing_gives_a_node_that_waits_for_its_mapping() {
	sed 's/Vpol P/Vpol N/' "$EDID" >edid
	cmo 0 describe - <edid
	mv out node.dtsi
	has node.dtsi '^ \* - data-mapping'
	cmo 0 check --strict --waive frame-rate --panel node.dtsi edid
	board "/delete-node/ &panel; / { $(<node.dtsi) }; / { panel { power-supply = <&vcc>;
		port { panel_in: endpoint { remote-endpoint = <&host_out>; }; }; }; };"
	cmo 1 check --json board.dtb
	json "$MODE" '74250 1366 1400 1432 1500 768 780 790 825'
	json '.results[].checks[] | select(.verdict == "fail").name' data-mapping
	same "$(fdtget board.dtb /panel/datasheet hsync-active /panel/datasheet vsync-active | xargs)" '1 0'
}

test_of_several_timings_only_an_edids_first_or_the_active_one_is_taken() {
	sed 's/DTD 1/DTD 2/; s/Hback   68/Hback  100/' "$EDID" | cat "$EDID" - >edid
	cmo 0 describe edid
	has out 'line-pixels = <1500>'
	has out "Of the file's 2 timings, this is the one in line 1"
	printf 'Modeline "a" %s 1920 2008 2052 2200 1080 1084 1089 1125\n' 148.5 123.75 >modelines
	cmo 2 describe modelines
	has err 'it has 2 timings'
	cmo 0 describe - < <(head -n 1 modelines)
	has out 'links = <2>'
	cmo 2 describe - < <(head -n 2 "$EDID")
	has err 'not whole'
	cmo 2 describe - <<<'nothing'
	has err 'no timing found'
}

run_tests
