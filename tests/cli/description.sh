#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Panels from a description, and a board's own clocks

. "$(dirname "$0")/../lib.sh"

SAMSUNG=$TOP/qemu/dts/panels/lti400hn01.dtsi
MODELS=(V260B3-P02 V296W1-L01 V315B1-L07 V320B1-L04 V420H1-L03)
CAPTURE=$TOP/tests/fixtures/captures/generated-analogue.csv
MODES='.results[].mode | select(.) | "\(.clock_khz)/\(.htotal)/\(.vtotal)"'

# edited LINE...: the LTI400HN01 in ./panel.dts. A line replaces its property; "-name" drops it.
edited() {
	local line name
	sed '$d' "$SAMSUNG" >panel.dts
	for line; do
		name=${line%% *}
		sed -i "/^\t${name#-} /d" panel.dts
		[[ $line = -* ]] || echo "	$line;" >>panel.dts
	done
	echo '};' >>panel.dts
}

# refused PROPERTY REGEX LINE...
refused() {
	edited "${@:3}"
	cmo 2 show panel.dts
	has err "panel.dts: $1: .*$2"
}

# board COMPATIBLE BODY: a compiled tree with that panel
board() {
	echo "/dts-v1/; / { panel { compatible = $1; data-mapping = \"vesa-24\"; $2
		}; };" | dtc -q -o board.dtb
}

# The tool's status depends on the rest of the board, which these trees lack.
check_board() {
	"$CMO_PANEL" check --json "$@" board.dtb >out || [ $? -le 2 ]
}

# both MODEL FILE ARGUMENT...: a command gives the same for the model and for the file.
both() {
	diff <("$CMO_PANEL" "${@:3}" --panel "$1" 2>&1 || echo $?) \
		<("$CMO_PANEL" "${@:3}" --panel "$2" 2>&1 || echo $?)
}

test_each_of_the_five_comes_back_from_its_description() {
	for model in "${MODELS[@]}"; do
		"$CMO_PANEL" show "$model" --format dts >panel.dtsi
		echo "/dts-v1/; / { $(cat panel.dtsi) };" | dtc -q -o panel.dtb
		for file in panel.dtsi panel.dtb; do
			diff <("$CMO_PANEL" show "$model" | sed '/modes/,$d') \
				<("$CMO_PANEL" show $file | sed '/modes/,$d')
		done
		both "$model" panel.dtb show --format dts
		both "$model" panel.dtb check --json --all "$TOP/tests/fixtures/modes/modetest.txt"
		both "$model" panel.dtb check --json --mode '68.0625 1280 1400 1432 1500 768 780 790 825'
		both "$model" panel.dtb sequence --json "$CAPTURE"
		both "$model" panel.dtb fit --rate 59.94
	done
	has panel.dtsi 'clock-khz = <120000 148000 160000>;'
}

test_it_offers_the_rates_that_its_windows_allow() {
	cmo 0 show "$SAMSUNG"
	has out '^LTI400HN01 \(panel-lvds-tv\)$'
	has out '^  - +line rate +54 to 69.75 kHz$'
	has out '^  - +T2 +at least 10 ms$'
	same "$(awk '$2 == "Hz" { print $1 }' out | xargs)" '60.000 59.940 50.000'
	has out '^  60.000 Hz  148.500 1920 .* 2200 1080 .* 1125$'
	has out 'at 60.000 Hz, a clock of 74.250 MHz on each link and a line rate of 67.500 kHz'
}

test_one_wide_window_takes_what_two_would_not() {
	cmo 0 check --strict --json --panel "$SAMSUNG" --mode '136.125 1920 2000 2032 2200 1080 1090 1094 1125'
	json '.results[0].checks[] | select(.name == "frame-rate") | [.value, .min, .max, .section]' '[55,48,62,null]'
}

test_the_line_rate_is_a_limit_of_its_own() {
	cmo 1 check --json --panel "$SAMSUNG" --mode '153 1920 2000 2032 2120 1080 1090 1094 1200'
	json '.results[0].checks[] | select(.verdict != "pass") | [.name, .value, .max]' '["line-rate",72.17,69.75]'
	json '.results[0].nearest | .clock_khz / .htotal <= 69.75' true
	edited 'line-rate-hz = <68000 69750>'
	cmo 1 fit --panel panel.dts --rate 48
	has err 'line-rate: 48.000 Hz needs a line rate outside .* 68 to 69.75 kHz'
}

test_a_window_may_be_a_single_value() {
	edited 'clock-khz = <148500 148500 148500>' 'line-pixels = <2200 2200 2200>' \
		'frame-lines = <1125 1125 1125>' 'frame-rate-millihertz = <60000 60000>'
	cmo 0 fit --panel panel.dts --rate 60
	has out ' 148.500 1920 .* 2200 1080 .* 1125 '
	# This is 60.0004 Hz.
	edited 'frame-rate-millihertz = <60000 60000>'
	cmo 1 check --panel panel.dts --mode '148.501 1920 2000 2032 2200 1080 1090 1094 1125'
}

test_each_required_property_is_missed_by_name() {
	for name in model active-pixels clock-khz line-pixels frame-lines; do
		refused "$name" 'needs it' "-$name"
	done
	refused inverter-microvolt 'with an inverter needs it' has-err
	has err 'dimming-hz: .*with an inverter needs it'
}

test_the_common_slips_are_named() {
	refused clock-khz 'gives 30 Hz.*sum over both links' 'clock-khz = <60000 74250 76750>'
	refused line-pixels 'pixels of both links' 'line-pixels = <1058 1100 1172>'
	refused links 'more than LVDS carries' 'links = <1>'
	refused clock-khz '120 is outside .* kHz' 'clock-khz = <120 148 153>'
	refused clock-khz kHz 'clock-khz = <120000000 148500000 153500000>'
	refused frame-rate-millihertz millihertz 'frame-rate-millihertz = <48 62>'
	refused line-rate-hz Hz 'line-rate-hz = <54 70>'
	refused vcc-microvolt microvolts 'vcc-microvolt = <10800 12000 13200>'
	refused vcc-rise-us microseconds 'vcc-rise-us = <0 10>'
	refused vcc-to-signals-us microseconds 'vcc-to-signals-us = <10>'
	refused signals-to-vcc-off-us microseconds 'signals-to-vcc-off-us = <0 50>'
	refused vcc-off-us microseconds 'vcc-off-us = <1000>'
	refused signals-to-light-us microseconds 'signals-to-light-us = <1000>'
	refused dark-to-signals-off-us microseconds 'dark-to-signals-off-us = <100>'
	refused frame-lines 'active lines' 'frame-lines = <1080 1125 1410>'
}

test_what_is_malformed_or_contradictory_is_named() {
	refused clock-khz 'out of order' 'clock-khz = <148500 120000 153500>'
	refused clock-khz 'min typ max' 'clock-khz = <120000 153500>'
	refused frame-rate-millihertz 'out of order' 'frame-rate-millihertz = <57000 63000 47000 53000>'
	refused frame-rate-millihertz 'out of order' 'frame-rate-millihertz = <47000 57000 57000 63000>'
	refused frame-rate-millihertz pairs 'frame-rate-millihertz = <48000 60000 62000>'
	refused signals-to-vcc-off-us outside 'signals-to-vcc-off-us = <0 0>'
	refused vcc-microvolt 'too wide' 'vcc-microvolt = <5000000 12000000 13200000>'
	refused vcc-absolute-max-microvolt below 'vcc-absolute-max-microvolt = <13000000>'
	refused line-rate-hz 'gives 67500 Hz' 'line-rate-hz = <27000 35000>'
	refused typical-frame-rate-millihertz inside 'typical-frame-rate-millihertz = <70000>'
	refused sellvds-jeida-level outside 'sellvds-jeida-level = <2>'
	refused jeida-only sellvds jeida-only
	refused model string 'model = "a", "b"'
	refused line-rate-khz 'no such property' 'line-rate-khz = <54 69>'
	refused assumed "'vcc' is no limit" 'assumed = "frame-rate", "vcc"'
	refused links macro 'links = <LINKS>'
	refused frame-rate-millihertz 'no mode' 'clock-khz = <148500 148500 148500>' \
		'line-pixels = <2200 2200 2200>' 'frame-lines = <1125 1125 1125>' \
		'frame-rate-millihertz = <60500 62000>'
}

test_a_file_must_hold_one_whole_description() {
	cmo 2 show missing.dts
	has err 'missing.dts: No such file'
	cmo 2 show "$TOP/README.md"
	has err 'has 0 datasheet nodes'
	echo "/ { a { $(cat "$SAMSUNG") }; b { $(cat "$SAMSUNG") }; };" >two.dts
	cmo 2 show two.dts
	has err 'has 2 datasheet nodes'
	sed '$d' "$SAMSUNG" >cut.dts
	cmo 2 show cut.dts
	has err 'ends inside'
	sed 's/69750>;/69750>/' "$SAMSUNG" >slip.dts
	cmo 2 show slip.dts
	has err 'semicolon is missing before vcc-rise-us'
}

test_a_tree_is_judged_by_its_own_description() {
	board '"samsung,lti400hn01", "panel-lvds-tv"' "$(cat "$SAMSUNG")"
	check_board
	json '[.results[] | select(.mode) | [.panel, .verdict]] | [length, unique]' '[3,[["LTI400HN01","pass"]]]'
	check_board --panel "$SAMSUNG"
	json .errors '[]'
	edited 'vcc-off-us = <2000000>'
	cmo 2 check --panel panel.dts board.dtb
}

test_a_wrong_description_fails_the_board_by_the_propertys_name() {
	local failed='.results[-1].checks[] | select(.verdict == "fail") | .name'
	edited 'vcc-off-us = <1000>'
	board '"panel-lvds-tv"' "$(cat panel.dts)"
	for command in check doctor; do
		cmo 1 $command --json board.dtb
		json "$failed" vcc-off-us
	done
	board '"panel-lvds-tv"' ''
	cmo 1 check --json board.dtb
	json "$failed" datasheet
	# Source may have the rest elsewhere.
	echo 'panel { compatible = "panel-lvds-tv"; };' >part.dtsi
	cmo 2 check part.dtsi
	has err 'give the compiled tree'
}

test_a_rise_that_is_longer_than_t2_leaves_t2_unknown() {
	local rise='.results[-1].checks[] | select(.name == "vcc-rise-us") | .verdict'
	edited 'vcc-rise-us = <500 50000>' 'vcc-to-signals-us = <0 50000>'
	board '"panel-lvds-tv"' "$(cat panel.dts)"
	check_board
	json "$rise" unknown
	has out 'waits 60 ms .* over 10 ms to rise'
	board '"panel-lvds-tv"' "$(cat "$SAMSUNG")"
	check_board
	json "$rise" ''
}

test_a_board_gets_each_rate_that_its_clocks_can_give() {
	board '"cmo,v420h1-l03"' 'cmo,pixel-clocks-khz = <74250 150000>;'
	check_board
	json '[.results[].mode | select(.) | .clock_khz]' '[150000,150000]'
	board '"cmo,v420h1-l03"' 'cmo,pixel-clocks-khz = <148500 123750>;'
	check_board
	mv out offered
	for fit in 60:148.5 59.94:148.5 50:123.75 47.952:123.75; do
		"$CMO_PANEL" fit --panel v420h1 --rate "${fit%:*}" --clock "${fit#*:}"
	done | "$CMO_PANEL" check --panel v420h1 --json --all - >out
	json "$MODES" "$(jq -r "$MODES" offered | xargs)"
}

test_clocks_that_give_no_rate_are_refused() {
	for body in 'cmo,pixel-clocks-khz = <74250>;' 'cmo,pixel-clocks-khz = <0>;' \
		'cmo,pixel-clocks-khz;' "cmo,pixel-clocks-khz = <$(seq 148484 148500)>;" \
		"cmo,pixel-clocks-khz = <148500>; $("$CMO_PANEL" fit --panel v420h1 --rate 60 --format dts)"; do
		board '"cmo,v420h1-l03"' "$body"
		cmo 1 check --json board.dtb
		json '.results[-1].checks[] | select(.name == "cmo,pixel-clocks-khz") | .verdict' fail
	done
}

test_a_line_rate_in_the_lamps_range_warns() {
	local beat='.results[0].checks[] | select(.name == "lamp-beat") | [.verdict, .found]'
	cmo 0 check --json --panel v420h1 --mode '121.578 1920 2000 2032 2300 1080 1090 1094 1115'
	json "$beat" '["warn","52.860 kHz"]'
	cmo 1 check --strict --panel v420h1 --mode '121.9 1920 2000 2032 2300 1080 1090 1094 1115'
	cmo 0 check --strict --panel v420h1 --mode '121.901 1920 2000 2032 2300 1080 1090 1094 1115'
	edited 'lamp-hz = <130000 135000 140000>'
	cmo 0 check --panel panel.dts --mode '148.5 1920 2000 2032 2200 1080 1090 1094 1125'
	has out '2 times the line rate'
}

test_fit_keeps_clear_of_the_lamps_where_it_can() {
	cmo 0 fit --panel v420h1 --rate 47
	cmo 0 check --strict --panel v420h1 --mode "$(cat out)"
	edited 'lamp-hz = <60000 65000 70000>'
	cmo 0 fit --panel "$SAMSUNG" --rate 50
	cmo 1 check --strict --panel panel.dts --mode "$(cat out)"
	cmo 0 fit --panel panel.dts --rate 50
	cmo 0 check --strict --panel panel.dts --mode "$(cat out)"
	cmo 0 fit --panel panel.dts --rate 60
	has err lamp-beat
}

test_the_manuals_example_is_the_labs_and_prints_what_it_says() {
	local page=$TOP/Documentation/descriptions.md
	sed -n '/^panel {$/,/^};$/p' "$page" >panel.dtsi
	both "$SAMSUNG" panel.dtsi show --format dts
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```console$/,/^```$/ { /^```/d; p }' "$page" >session
	has session '^\$ '
	PATH=${CMO_PANEL%/*}:$PATH sh -c "$(sed -n 's/^\$ //p' session)" >out 2>&1 || true
	grep -v '^\$ ' session | diff - out
}

test_the_manual_and_the_binding_have_every_property() {
	sed -En 's/^\t\{ "([a-z0-9-]+)", CMO_(KEY|INTERVAL|SECTION|PORCH|LEVEL).*/\1/p' "$TOP/drivers/core/cmo-keys.c" >names
	has names '^lamps-section$'
	while read -r name; do
		has "$TOP/Documentation/descriptions.md" "(\`|	)$name(\`| =)"
		[[ $name = *-section ]] || has "$TOP/dt-bindings/cmo,lvds-panel.yaml" "^      $name:$"
	done <names
}

test_a_model_may_have_a_space() {
	edited 'model = "LTI 400"'
	cmo 0 show panel.dts
	has out '^LTI 400'
}

test_a_window_without_50_or_60_hz_gets_its_middle_as_the_nearest_rate() {
	edited 'frame-rate-millihertz = <52000 56000>' 'clock-khz = <120000 132000 153500>'
	cmo 1 check --panel panel.dts --mode '148.5 1920 2008 2052 2200 1080 1084 1089 1125'
	cmo 0 check --panel panel.dts --json --mode "$(sed -n 's/.*nearest mode that passes: //p' out)"
	json '.results[].checks[] | select(.name == "frame-rate").value | round' 54
}

test_a_fitted_line_has_no_more_blanking_than_hosts_can_make() {
	edited 'line-pixels = <2600 3000 3400>' 'clock-khz = <150000 200000 260000>' -line-rate-hz
	cmo 0 fit --panel panel.dts --rate 60
	same "$(awk '/^Modeline/ { print $7 - $4 <= 763 }' out)" 1
}

run_tests
