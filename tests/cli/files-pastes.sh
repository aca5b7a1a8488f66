#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check on vendors' settings, C structures and other tools' output

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

PASTES=$TOP/tests/fixtures/pastes
BAD='Crtc 0 (39) 1368x768@59.88 85.250 1368/72/136/208/- 768/3/10/17/+ 60 (59.88) U'

check() {
	cmo "$1" check --panel v260b3 --json "${@:2}"
}

modes() {
	json '.results[].mode | values | [.clock_khz, .htotal, .vtotal] | map(. // "?") | join("/")' "$1"
}

# changed STATUS FIXTURE SED-SCRIPT
changed() {
	sed "$3" "$PASTES/$2.txt" >changed
	check "$1" changed
}

# allwinner LCD_VT LINE...
allwinner() {
	printf '%s\n' 'lcd_x = 1366' 'lcd_y = 768' 'lcd_dclk_freq = 74' 'lcd_ht = 1500' "lcd_vt = $1" "${@:2}"
}

timing() {
	echo "$1 { clock-frequency = <$2>; hactive = <1366>; hfront-porch = <34>; hsync-len = <32>;
		hback-porch = <68>; vactive = <768>; vfront-porch = <12>; vsync-len = <10>;
		vback-porch = <35>; };"
}

test_a_syncs_polarity_is_read_from_an_edid_a_modeline_and_a_log() {
	"$CMO_PANEL" show v260b3 --format dts | sed 's/links/hsync-active = <1>; vsync-active = <0>; &/' >panel.dtsi
	sed 's/Vpol P/Vpol N/' "$PASTES/edid-decode.txt" >edid
	echo 'Modeline "a" 74.25 1366 1400 1432 1500 768 780 790 825 +HSync -VSync' >modeline
	echo '"1366x768": 60 74250 1366 1400 1432 1500 768 780 790 825 0x48 0x9' | sed 's/^/mode: /' >log
	cmo 0 check --strict --waive lamp-beat --panel panel.dtsi edid modeline log
	sed -i 's/Hpol P/Hpol N/; s/+HSync/-HSync/; s/0x9$/0xa/' edid modeline log
	cmo 1 check --json --panel panel.dtsi edid modeline log
	json '.results[].checks[] | select(.verdict == "fail").name' 'hsync-active hsync-active hsync-active'
}

test_each_paste_passes_under_its_formats_name() {
	check 0 "$PASTES"/*.txt
	json '[.results[].source.format] | unique | join(" ")' \
		'c config.txt dts edid-decode fbset kmsprint modeline mxc-fb rockchip u-boot xorg-edid'
}

test_interlace_is_seen_in_each_spelling() {
	local case
	for case in 'fbset s/accel false/laced true/' 'c-fb-videomode s/NONINT/INT/' \
		'c-drm-display-mode s/PHSYNC/INTERLACE/' 'c-drm-mode-macro s/PVSYNC/INTERLACE/' \
		'config-timings s/60 0/60 1/' 'config-dpi-generic 3s/$/,interlaced/' 'kmsprint s/768@/768i@/' \
		'kmsprint-xmode s/0x5/0x15/' 'rockchip-summary s/flag.5/flag[15/' \
		'edid-decode s/x768/&i/' 'u-boot-lcd-mode s/vmode:0/vmode:1/'; do
		changed 1 "${case%% *}" "${case#* }"
		json '.results[].mode.interlace' true
	done
}

test_what_cannot_be_known_does_not_pass() {
	changed 2 c-drm-display-mode 's/0x339/V_TOTAL/'
	has out 'a value is a macro.*missing: Tv'
	changed 2 c-drm-display-mode 's/^\t.flags.*/#else\n.clock = 76000,\n#endif/'
	modes '?/1500/825'
	changed 2 edid-decode '3s/$/ Vborder 8/'
	changed 2 edid-decode '2s/$/ Hborder 8/'
	changed 2 fbset 's/timings.*/timings 0 0 0 0 0 0 0/'
	has out 'made up'
	changed 2 config-timings 's/^/#/'
	has err 'no mode found'
}

test_text_around_settings_is_not_read_into_them() {
	{ head -n 3 "$PASTES/config-dpi-generic.txt" && printf '\n2 boards do this\n'; } >post
	echo '[ 1.0] lcd: vm.hactive = 1366, vm.hsync_len = 32,' >>post
	check 0 post
	modes 74250/1500/825
}

test_a_patch_gives_its_new_side() {
	changed 0 c-drm-display-mode 's/^\t.clock.*/-\t.clock = 90000,\n+&/'
	modes 74250/1500/825
}

test_two_structures_are_two_modes() {
	sed 's/148500/180000/' "$PASTES/c-drm-display-mode.txt" | cat "$PASTES/c-display-timing.txt" - >both
	check 1 both
	modes '74250/1500/825 90000/1500/825'
}

test_allwinners_older_socs_take_twice_the_total() {
	allwinner 1650 'lcd_lvds_ch = 0' >fex
	check 0 fex
	modes 74000/1500/825
	allwinner 825 'lcd_lvds_ch = 0' >fex
	check 1 fex
	allwinner 1650 'lcd_lvds_if = 0' >fex
	check 1 fex
	{ allwinner 825 'lcd_used = 1' '[lcd1_para]' && allwinner 999 'lcd_used = 0'; } >fex
	check 0 fex
	has out 'lcd_vt is taken for Tv'
}

test_a_vendors_tree_reads_the_same_when_compiled() {
	{
		echo '/dts-v1/; / { lcd0 {' && allwinner 825 | sed 's/= \(.*\)/= <\1>;/'
		echo '}; off { status = "disabled"; basic_setting = <1920 1080 2200 1125>; };'
		cat "$PASTES/amlogic.txt" && echo '};'
	} >vendor.dts
	dtc -q -o vendor.dtb vendor.dts
	check 0 vendor.dts vendor.dtb
	modes '74000/1500/825 74250/1500/825 74000/1500/825 74250/1500/825'
}

test_an_archives_spelling_of_an_address_keeps_the_label() {
	{
		echo 'display-timings { native-mode = <&tv>;'
		timing 'other: timing at 0' 90000000 && timing 'tv: timing at 1a' 74250000
		echo '};'
	} >mail
	check 0 mail
	json '.results[].source.label | sub(".*/"; "")' timing@1a
}

test_a_good_tree_does_not_hide_what_the_board_runs() {
	local running
	for running in "$BAD" 'Modeline "a" 85.25 1368 1440 1576 1784 768 771 781 798'; do
		{ timing panel-timing 74250000 && echo "$running"; } >post
		check 1 post
		modes '85250/1784/798 74250/1500/825'
	done
	printf '%s\n' 'panel { compatible = "cmo,v260b3-p02"; };' "$BAD" >post
	cmo 1 check --json post
	json '.results[0] | .source.format, .verdict' 'kmsprint fail'
}

test_kmsprint_marks_the_mode_of_a_crtc() {
	{ cat "$PASTES/kmsprint.txt" && echo "  1 ${BAD#*) }"; } >both
	check 0 both
	json '.results[].source.label' LVDS-2
	printf 'Plane 0 (32) fb-id: 53 (crtcs: 0)\nFB 53 1366x768 XR24' >>both
	check 0 both
}

test_a_paste_without_timings_is_named_with_the_command_to_run() {
	local case
	for case in "Weston's log|[10:00:00.000] Output DPI-1 (crtc 40) video modes:" \
		'wlr-randr|  1920x1080 px, 50.000000 Hz (current)' 'swaymsg|Current mode: 1366x768 @ 60.000 Hz' \
		'weston.ini|mode=1366x768@60' 'command line|quiet video=DPI-1:1366x768M@50' \
		'clk_summary|# cat /sys/kernel/debug/clk/clk_summary' 'EDID|00ffffffffffff000daf'; do
		echo "${case#*|}" >pasted
		check 2 pasted
		has err "${case%%|*}.*; (run 'modetest -p'|pipe it through edid-decode)"
	done
	printf '\0\377\377\377\377\377\377\0\15\257' >edid
	check 2 edid
	has err 'pipe it through edid-decode'
}

test_a_list_in_c_may_end_with_a_comma() {
	cat >row.c <<-'END'
		static const struct display_timing timing = {
			.pixelclock = { 60000000, 74250000, 80000000, },
			.hactive = { 1366, 1366, 1366, }, .vactive = { 768, 768, 768 },
			.hfront_porch = { 1, 34, 99, }, .hsync_len = { 1, 32, 99 }, .hback_porch = { 1, 68, 99 },
			.vfront_porch = { 1, 43, 99 }, .vsync_len = { 1, 4, 99 }, .vback_porch = { 1, 10, 99 },
		};
	END
	cmo 0 check --json --panel v320b1 row.c
	json '.results[].mode | [.clock_khz, .htotal] | @text' '[74250,1500]'
}

test_modes_that_differ_only_in_polarity_are_both_judged() {
	printf 'Modeline "a" 74.25 1366 1400 1432 1500 768 780 790 825 %shsync +vsync\n' + - >modes
	cmo 0 check --json --all --panel v320b1 modes
	json '.results | length' 2
}

run_tests
