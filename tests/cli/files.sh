#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check on logs and pasted output. Text written here imitates a tool; what a
# tool really printed is in fixtures/modes.

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

MODES=$TOP/tests/fixtures/modes
GOOD='1366 1400 1432 1500 768 780 790 825'
BAD='1366 1436 1579 1792 768 771 774 798'

check() {
	cmo "$1" check --panel v260b3 --json "${@:2}"
}

clocks() {
	json '.results[].mode.clock_khz' "$1"
}

test_cvt_and_gtf_are_cited_by_file_and_line() {
	check 1 "$MODES/cvt.txt" "$MODES/gtf.txt"
	clocks '85250 172800'
	json '.results[].source | "\(.file):\(.line)"' "$MODES/cvt.txt:2 $MODES/gtf.txt:3"
}

test_an_interlaced_modeline_fails() {
	cmo 1 check --panel v420h1 "$MODES/cvt-interlaced.txt"
	has out 'cannot take interlace'
}

test_an_xorg_log_gives_each_mode_once() {
	check 1 "$MODES/xorg.log"
	grep -Po 'Modeline "\S+\K[^(]*' "$MODES/xorg.log" | sort -u >distinct
	json '.results | length' "$(wc -l <distinct)"
	json '.results[0].verdict' pass
	json '[.results[].mode.doublescan] | any' true
}

test_xorg_conf_passes() {
	check 0 "$MODES/xorg.conf"
	clocks 74250
}

test_xrandr_judges_the_current_mode_unless_all() {
	check 0 "$MODES/xrandr-verbose.txt"
	json '.results[].notes[]' '2 other modes in this file left out; --all judges every mode'
	check 1 "$MODES/xrandr-verbose.txt" --all
	clocks '74250 85250 65000'
}

test_plain_xrandr_says_what_to_run() {
	check 2 "$MODES/xrandr-plain.txt"
	has err "lacks timings; run 'xrandr --verbose'"
	cat "$MODES/xrandr-plain.txt" "$MODES/xorg.conf" >both
	check 0 both
	has out 'lacks timings'
}

test_timings_that_x_makes_up_are_unknown() {
	sed -E 's/start +[0-9]+ end +[0-9]+ total 1500/start 0 end 0 total 1366/' \
		"$MODES/xrandr-verbose.txt" >fbdev
	check 2 fbdev
	clocks null
	has out 'made up'
}

test_what_a_running_board_prints_gives_its_active_mode() {
	local file
	for file in modetest.txt drm_info.json debugfs-state-{6.1,7.3}.txt; do
		check 0 "$MODES/$file"
		json '.results[].mode | .clock_khz, .htotal, .vtotal' '74250 1500 825'
	done
}

test_modetest_drm_info_and_dmesg_agree_on_the_offered_modes() {
	local file
	for file in modetest.txt drm_info.json dmesg-{6.1,7.3}.txt; do
		"$CMO_PANEL" check --panel v260b3 --json --all "$MODES/$file" >out || :
		json '.results[] | select(.notes == []) | .mode.htotal' '1500 1574 1800 1914'
		json .errors '[]'
	done
}

test_a_log_that_marks_no_mode_gives_the_rejected_ones_too() {
	local file
	for file in "$MODES"/dmesg-*.txt; do
		check 1 "$file"
		json '.results[] | select(.verdict == "fail") | .notes[]' \
			'the kernel rejected this mode'
	done
}

test_plain_drm_info_says_what_to_run() {
	check 2 "$MODES/drm_info-plain.txt"
	has err "lacks timings; run 'drm_info -j'"
}

test_modetest_without_a_clock_is_unknown() {
	printf 'CRTCs:\n  1366x768 60 %s flags: nhsync; type: driver\n' "$GOOD" >old
	check 2 old
	json '.results[] | .verdict, .mode.htotal, .mode.clock_khz' 'unknown 1500 null'
	has out 'prints no clock'
}

test_a_rejected_mode_is_not_active() {
	cat >log <<-EOF
		[ 1.1] [drm] Rejected mode: "1366x768": 60 85500 $BAD 0x40 0x5 (CLOCK_HIGH)
		[ 1.2] [drm] Modeline "1366x768": 60 85000 $BAD 0x40 0x5
		[ 1.2] [drm:drm_mode_prune_invalid] Not using 1366x768 mode: CLOCK_HIGH
		[ 2.0] lcd: [drm] crtc[31]: crtc-0
		[ 2.0] lcd: [drm] 	active=1
		[ 2.0] lcd: [drm] 	mode: "": 60 74250 $GOOD 0x0 0x5
	EOF
	check 0 log
	json '.results[].source | .line, .label' '6 crtc-0'
	check 1 log --all
	json '[.results[].notes[] | select(test("rejected"))] | length' 2
}

test_another_drivers_active_marks_no_mode() {
	cat >log <<-EOF
		[ 1.0] usb 1-1: active=1
		[ 1.1] [drm] Probed mode: "1366x768": 60 74250 $GOOD 0x48 0x5
		[ 1.1] [drm] Probed mode: "1366x768": 60 85500 $BAD 0x40 0x5
	EOF
	check 1 log
	clocks '74250 85500'
}

test_i915_display_info_old_and_new() {
	cat >info <<-EOF
		id 0:"1366x768" freq 60 clock 85500 hdisp 1366 hss 1436 hse 1579 htot 1792 \
		vdisp 768 vss 771 vse 774 vtot 798 type 0x48 flags 0xa
		uapi: enable=yes, active=yes, mode="1366x768": 60 74250 $GOOD 0x48 0xa
	EOF
	check 0 info
	check 1 info --all
	clocks '85500 74250'
}

test_a_crtc_that_drm_info_shows_as_off_is_not_active() {
	jq -n 'def crtc(clock; on): {id: 1, properties: {ACTIVE: {id: 2, raw_value: on}},
		mode: {clock: clock, hdisplay: 1366, htotal: 1500, vdisplay: 768, vtotal: 825}};
		{"/dev/dri/card0": {crtcs: [crtc(90000; 0), crtc(74250; 1), {mode: null}]}}' >json
	check 0 json
	clocks 74250
	check 1 json --all
	has out 'not active'
}

test_json_that_a_script_rewrote_reads_the_same() {
	jq -cS '(.. | .htotal? | numbers) |= tostring' "$MODES/drm_info.json" |
		sed 's/74250/&.0/g' >json
	check 0 json
	json '.results[].mode | .clock_khz, .htotal' '74250 1500'
}

test_a_quoted_printable_mail_is_decoded() {
	printf '%s\n' 'Content-Transfer-Encoding: quoted-printable' '' \
		'> Modeline =22a=22 74.2=' '5=20' "> $GOOD" >mail
	check 0 mail
	json '.results[] | .mode.clock_khz, .source.line' '74250 3'
}

test_curly_quotes_and_hard_spaces_are_plain_ones() {
	printf 'Modeline \xe2\x80\x9ca\xe2\x80\xb3\xc2\xa074,25 %s \xe2\x80\x93hsync Interlace\n' \
		"$GOOD" >blog
	check 1 blog
	json '.results[].mode | .clock_khz, .interlace' '74250 true'
}

test_every_text_fixture_reads_the_same_when_mangled() {
	local file filter='[.results[].mode | values]'
	for file in "$MODES"/*.{txt,log,dts,dtso,json}; do
		"$CMO_PANEL" check --panel v260b3 --json "$file" | jq -c "$filter" >clean || :
		fold -w 61 "$file" | sed 's/^/> /; s/$/\r/' | iconv -f UTF-8 -t UTF-16 -c |
			{ "$CMO_PANEL" check --panel v260b3 --json - >out 2>err || :; }
		json "$filter" "$(cat clean)"
	done
}

test_a_cut_mode_is_unknown_and_an_error() {
	printf 'Modeline "a" 74.25 1366 1400 1432 1500 768 780 790 82' >short
	check 2 short
	json '.results[] | .verdict, .mode.htotal, .mode.vtotal' 'unknown 1500 null'
	has err 'short:1: the mode is cut short; missing: Tv'
}

test_a_cut_in_the_flags_cannot_pass() {
	printf '#0 1366x768 60.00 %s 74250 flags: phsync, inter' "$GOOD" >short
	check 2 short
	json '.verdict' unknown
}

test_a_cut_mode_is_named_even_beside_an_active_one() {
	{ cat "$MODES/xrandr-verbose.txt"; echo 'Modeline "a" 74.25 1366'; } >both
	check 2 both
	has err 'cut short'
}

test_the_tail_of_a_mode_is_not_skipped() {
	printf '780 790 825 74250 flags: phsync; type: driver\n' >rest
	cat "$MODES/xorg.conf" >>rest
	check 2 rest
	json '.results[].verdict' 'unknown pass'
}

test_numbers_out_of_order_cannot_pass() {
	echo 'Modeline "a" 74.25 1366 1432 1400 1500 768 780 790 825 +hsync' >swapped
	check 2 swapped
	has err 'out of order'
}

test_bad_files_are_named_and_the_rest_are_judged() {
	: >empty
	echo 'The Modeline is wrong' >prose
	gzip <"$MODES/cvt.txt" >packed
	mkdir folder
	check 2 empty prose packed "$CMO_PANEL" folder absent "$MODES/xorg.conf"
	json '.results[].verdict' pass
	has err 'empty: the input is empty'
	has err 'prose: no mode found'
	has err 'packed: .*zcat'
	has err 'cmo-panel: the input is binary'
	has err 'folder: cannot read: Is a directory'
	has err 'absent: No such file'
}

test_text_needs_a_panel() {
	cmo 2 check "$MODES/cvt.txt"
	has err 'give it with --panel'
}

test_names_from_the_input_stay_text() {
	printf 'crtc[1]: a\302\233b\nactive=1\nmode: "": 60 74250 %s 0x0 0x0\n' "$GOOD" >state
	cmo 0 check --panel v260b3 state
	has out ', a\?\?b$'
}

test_an_endless_line_is_refused() {
	check 2 - < <(yes | tr -d '\n')
	has err ':1: the line is longer than the limit of 1048576'
}

test_endless_modes_are_refused() {
	check 2 - < <(seq -f "Modeline \"a\" %g $GOOD +hsync" 1 inf)
	has err ':10001: more than 10000 different modes'
}

test_endless_json_is_refused() {
	check 2 - < <(yes '{"crtcs": [')
	has err 'deeper than the limit of 32'
}

test_the_ldbs_warning_in_a_log_is_a_finding() {
	local mode="[ 2.1] Modeline \"1366x768\": 60 74250 $GOOD 0x48 0x0"
	local warning='[ 2.2] fsl-ldb bridge: Configured media_ldb clock (%s Hz) does not match requested LVDS clock: %s Hz'
	local status made wanted verdict
	while read -r status made wanted verdict; do
		# shellcheck disable=SC2059 # the kernel's format
		printf "%s\n$warning\n$warning\n" "$mode" "$made" "$wanted" "$made" "$wanted" >log
		check "$status" log
		json '.results[].checks[] | select(.name == "ldb-clock") | .verdict' "$verdict"
		check "$status" - < <(fold -w 72 log)
		json '.results[].checks[] | select(.name == "ldb-clock") | .verdict' "$verdict"
	done <<-EOF
		1 346500000 519750000 fail
		0 519749000 519750000 warn
		0 346500000 532000000 warn
	EOF
	printf '%s\n%s\n' "$mode" 'clock (1 Hz) does not match requested LVDS clo' >log
	check 1 --strict log
	has out ldb-clock
}

# listing CRTC: two outputs, of which the first has a good mode and is on this CRTC
listing() {
	cat <<-EOF
		Encoders:
		id	crtc	type	possible crtcs	possible clones
		30	$1	LVDS	0x00000003	0x00000001
		33	21	TMDS	0x00000003	0x00000002

		Connectors:
		id	encoder	status		name		size (mm)	modes	encoders
		34	33	connected	HDMI-A-1       	520x290		2	33
		  #0 1366x768 59.79 $BAD 85500 flags: ; type: preferred, driver
		  #1 1366x768 60.00 $GOOD 74250 flags: ; type: driver
		31	30	connected	LVDS-1         	575x323		1	30
		  #0 1366x768 60.00 $GOOD 74250 flags: ; type: preferred, driver

		CRTCs:
		id	fb	pos	size
		20	40	(0,0)	(1366x768)
		  #0 1366x768 60.00 $GOOD 74250 flags: ; type: driver
		21	41	(0,0)	(1366x768)
		  #0 1366x768 59.79 $BAD 85500 flags: ; type: driver
	EOF
}

test_connector_chooses_an_output_in_a_listing() {
	local name
	listing 20 >both
	check 1 both
	for name in LVDS-1 lvds-1 31; do
		check 0 --connector $name both
		clocks 74250
	done
	check 1 --connector HDMI-A-1 both
	clocks 85500
	check 1 --connector LVDS-1 - < <(listing 21)
	check 0 --connector LVDS-1 - < <(listing 0)
	check 0 --connector LVDS-1 - < <(sed '/^CRTCs/,$d' both)
	# Without the encoders, either CRTC may be the panel's.
	check 1 --connector LVDS-1 - < <(sed 1,5d both)
	check 2 --connector LVDS-2 both
	has err 'LVDS-2: no such connector'
}

run_tests
