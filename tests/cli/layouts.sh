#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Which panels of a tree are judged: those in a host's node, beside others, and behind stale links.

. "$(dirname "$0")/../boards.sh"
. "$TOP/tests/generic.sh"

TIMINGS='display-timings { tv { clock-frequency = <74250000>; hactive = <1368>; hfront-porch = <32>;
	hsync-len = <32>; hback-porch = <68>; vactive = <768>; vfront-porch = <43>; vsync-len = <4>;
	vback-porch = <10>; }; };'
# An i.MX6 LDB takes the place of the board's host, and the board's panel is disabled.
LDB='&host { status = "disabled"; }; &panel { status = "disabled"; };
	&controller_out { remote-endpoint = <&first_in>; };
	/ { ldb: ldb { compatible = "fsl,imx6q-ldb";
		first: lvds-channel@0 { reg = <0>;
			port@0 { reg = <0>; first_in: endpoint { remote-endpoint = <&controller_out>; }; }; };
		second: lvds-channel@1 { reg = <1>; status = "disabled"; }; }; };'
HELD="$LDB"' &first { fsl,data-mapping = "spwg"; fsl,data-width = <24>; '"$TIMINGS"' };'
LINKED="$LVDS $LDB"' &panel { status = "okay"; panel-timing { hactive = <1368>; }; };
	&first { port@4 { reg = <4>; first_out: endpoint { remote-endpoint = <&panel_in>; }; }; };
	&panel_in { remote-endpoint = <&first_out>; };'
SUNXI='&panel { status = "disabled"; }; / { lcd: lcd0 { compatible = "allwinner,sunxi-lcd0";
	lcd_used = <1>; lcd_if = <3>; lcd_x = <1366>; lcd_y = <768>; lcd_dclk_freq = <75>;
	lcd_ht = <1550>; lcd_hbp = <110>; lcd_hspw = <24>; lcd_vt = <806>; lcd_vbp = <22>;
	lcd_vspw = <4>; }; };'

lacks_only() {
	finds "datasheet=unknown${1:+ $1}" "${@:2}"
}

boards_are() {
	json '[.results[].source.label // "" | select(startswith("the board of ")) | .[13:]] | join(" ")' "$1"
}

test_a_timing_in_the_ldbs_channel_is_a_panel() {
	lacks_only '' "has the panel's timing" "$HELD"
	boards_are /ldb/lvds-channel@0
	cmo 0 doctor board.dtb
	lacks_only '' . "$HELD" '&first { fsl,data-mapping = "SPWG"; };'
	lacks_only mapping=fail 'sets no mode' "$HELD" '&first { fsl,data-mapping = "vesa"; };'
	lacks_only mapping=fail 'sets no mode' "$LDB" "&first { $TIMINGS };"
	lacks_only controller=fail disabled "$HELD" '&controller { status = "disabled"; };'
	lacks_only host=fail 'stops both' "$HELD" '&second { status = "okay"; };'
	lacks_only host-porch=fail 'sync of length 0' "$HELD" '&first { display-timings { tv { vsync-len = <0>; }; }; };'
}

test_a_datasheet_judges_what_the_channel_sends() {
	local own='&first { display-timings { tv { hactive = <1366>; hfront-porch = <34>; }; }; };'
	CHECK_OPTIONS='--panel v320b1' finds 'supply=fail backlight=warn host-width=warn' 'cmo-panel describe' "$HELD" "$own"
	CHECK_OPTIONS='--panel v320b1' finds 'supply=fail backlight=warn mapping=fail host-width=warn' \
		'fsl,data-width = <18>' "$HELD" "$own" '&first { fsl,data-width = <18>; };'
}

test_a_linked_panel_counts_before_the_channels_timing() {
	lacks_only '' . "$LINKED" "&first { $TIMINGS };"
	boards_are /panel
	lacks_only backlight=warn 'no node to name' "$LINKED" "$HELD"
	boards_are /ldb/lvds-channel@0
}

test_a_host_that_reads_no_timing_has_no_panel_for_it() {
	board '&panel { status = "disabled"; };' "&host { $TIMINGS };"
	cmo 1 doctor --json board.dtb
	boards_are /panel
}

test_the_vendors_layouts_are_panels() {
	local hidden='backlight=unknown host-order=unknown'
	lacks_only "$hidden" Allwinner "$SUNXI"
	boards_are /lcd0
	board "$SUNXI" '&lcd { lcd_lvds_colordepth = <1>; };'
	cmo 1 check --panel v315b1 board.dtb
	has out 'mapping: the panel takes vesa-24'
	board "$SUNXI" '&lcd { lcd_if = <0>; };'
	cmo 1 doctor --json board.dtb
	boards_are /panel

	lacks_only "$hidden mapping=unknown" "vendor's kernel" "$(host_is ti,sn65dsi83)" \
		'&panel { status = "disabled"; };' "&host { $TIMINGS };"
}

test_a_panel_of_another_driver_is_judged_beside_this_ones() {
	board '/ { two { compatible = "panel-lvds"; }; };'
	cmo 1 check --json board.dtb
	boards_are '/panel /two'
	cmo 1 check --json --panel v320b1 board.dtb
	json '.results[-1].checks[] | select(.name == "datasheet").verdict' unknown
}

test_a_link_is_followed_from_the_host() {
	lacks_only port=warn 'lvds-channel@0/port@4/endpoint names' "$LINKED" '&panel_in { remote-endpoint = <&host_out>; };'
	lacks_only port=fail 'does not read fsl,panel' "$LINKED" '&panel { /delete-node/ ports; };
		&first { fsl,panel = <&panel>; /delete-node/ port@4; }; &host_out { /delete-property/ remote-endpoint; };'
}

run_tests
