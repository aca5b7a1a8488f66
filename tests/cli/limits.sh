#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Descriptions with 6 bits, porches, polarities, typical values and limits that are not known

# shellcheck source=tests/machine.sh
. "$(dirname "$0")/../machine.sh"

SIXBIT=$TOP/qemu/dts/panels/sixbit.dtsi
TYPICAL='76 1366 1400 1432 1560 768 780 790 806'
# What is not a pass, whatever the rest of the board lacks
OPEN='[.results[].checks[] | select(.verdict != "pass" and .counted) | "\(.name)=\(.verdict)"] | join(" ")'

# least LINE...: only what is required, and these lines, in ./panel.dtsi
least() {
	local line
	printf '%s;\n' 'datasheet { model = "LEAST"' 'active-pixels = <1366 768>' 'clock-khz = <76000>' \
		'line-pixels = <1560>' 'frame-lines = <806>' >panel.dtsi
	for line; do
		sed -i "/^${line%% *} /d" panel.dtsi
		echo "$line;" >>panel.dtsi
	done
	echo '};' >>panel.dtsi
}

# The amendment that puts ./panel.dtsi on the good board, whose Vcc is 5 V
described() {
	echo "$NO_INVERTER / { light: light { compatible = \"pwm-backlight\"; pwms = <&pwm 0 5000000 0>;
		brightness-levels = <0 255>; default-brightness-level = <1>; }; };
		&panel { compatible = \"panel-lvds-tv\"; backlight = <&light>; /delete-property/ sellvds-gpios;
		/delete-property/ odsel-gpios; /delete-property/ rpf-gpios; $* $(cat panel.dtsi) };"
}

# rule NAME VERDICT REGEX [PROPERTY]...: one of probe's rules, for ./panel.dtsi on that board
rule() {
	board "$(described "${@:4}")"
	"$CMO_PANEL" check --json board.dtb >out || [ $? = 1 ]
	json ".results[-1].checks[] | select(.name == \"$1\").verdict" "$2"
	has out "$3"
}

# capture VARIABLE=VALUE...: one cycle at 5 V in ./capture
capture() {
	local setting options=()
	for setting in end=1400 volts=5 vcc=100:1200 lvds=120:1180 backlight=700:1000 "$@"; do
		options+=(-v "$setting")
	done
	awk -f "$TOP/tests/fixtures/captures/generate.awk" "${options[@]}" >capture
}

test_five_properties_give_the_typical_timing_and_nothing_is_invented() {
	least
	cmo 0 show panel.dtsi
	same "$(awk '$2 == "Hz" { print $1, $3, $7, $11 }' out)" '60.444 76.000 1560 806'
	same "$(awk '/not given$/ { print $2 }' out | xargs)" 'Vcc frame T1 T2 T3 T4 T5 T6'
	has out 'one link, 8 bits, VESA$'
	has out 'pixel clock +typically 76 MHz, with no known window'
	# Windows that have room for 60 Hz do not show that the panel takes it.
	least 'clock-khz = <60000 76000 82000>' 'line-pixels = <1442 1560 1936>'
	cmo 0 show panel.dtsi
	same "$(awk '$2 == "Hz" { print $1 }' out)" 60.444
}

test_what_is_written_back_reads_the_same() {
	least 'bits = <6>' 'vcc-microvolt = <5000000>' 'frame-rate-millihertz = <60000>' \
		'vsync-len = <0 0 0>' 'hsync-len = <0>' 'vcc-to-signals-us = <0>' 'de-active = <0>' \
		'dimming-hz = <200>' 'vcc-off-us = <500000 900000>' \
		'assumed = "vcc-off-us", "clock-khz", "frame-rate-millihertz", "de-active"'
	for file in panel.dtsi "$SIXBIT"; do
		"$CMO_PANEL" show "$file" --format dts >again.dtsi
		diff <("$CMO_PANEL" show "$file") <("$CMO_PANEL" show again.dtsi)
	done
	cmo 0 show panel.dtsi
	has out 'T2 +at least 0 ms$'
	has out 'T4 +500 \(assumed\) to 900 \(assumed\) ms$'
	has out 'V sync +0 to 0 lines$'
	has out 'DE level +active low \(assumed\)$'
	has out 'dimming +typically 200 Hz'
	has out '6 bits, JEIDA$'
}

test_every_limit_can_be_assumed_by_its_propertys_name() {
	"$CMO_PANEL" show v315b1 --format dts | sed '$d; /^\tde-active/d' >whole
	grep -E 'porch|sync' "$SIXBIT" | sed -En 's/^\t([a-z-]+) = <.* .*/\t\1 = <1 9 400>;/p' >>whole
	printf '\t%s;\n' {hsync,vsync,de}'-active = <1>' 'line-rate-hz = <30000 60000>' \
		'spread-spectrum-ppm = <2000>' 'spread-spectrum-hz = <200000>' \
		'vcc-to-reset-us = <10>' 'reset-to-signals-us = <10>' >>whole
	sed -En 's/^\t([a-z-]+) = <.*/\1/p' whole | grep -vE '^(active-|links|bits|typical-)|-level$' >names
	same "$(wc -l <names)" 36
	while read -r name; do
		{ cat whole && echo "assumed = \"$name\"; };"; } >panel.dtsi
		cmo 0 show panel.dtsi
		grep -v ' order ' out | grep -q assumed || fail "$name is not shown as assumed"
		"$CMO_PANEL" show panel.dtsi --format dts >again.dtsi
		"$CMO_PANEL" show again.dtsi | diff - out
	done <names
}

test_a_departure_from_a_typical_value_or_an_assumed_window_warns() {
	least 'frame-rate-millihertz = <60000>'
	cmo 0 check --strict --panel panel.dtsi --mode "$TYPICAL"
	cmo 0 check --json --panel panel.dtsi --mode "${TYPICAL/76/70}"
	json "$OPEN" 'clock=warn frame-rate=warn'
	cmo 1 check --strict --panel panel.dtsi --mode "${TYPICAL/1560/1562}"
	has out '^  th +1562 pixels +typically 1560 .* warn$'
	least 'frame-rate-millihertz = <50000 70000>' 'clock-khz = <75000 76000 77000>'
	cmo 1 check --panel panel.dtsi --mode "${TYPICAL/76/70}"
	least 'frame-rate-millihertz = <50000 70000>' 'clock-khz = <75000 76000 77000>' \
		'assumed = "clock-khz"'
	cmo 0 check --json --panel panel.dtsi --mode "${TYPICAL/76/70}"
	json "$OPEN" clock=warn
}

test_a_frame_rate_that_is_not_given_is_unknown() {
	least 'clock-khz = <60000 76000 82000>'
	cmo 0 check --json --panel panel.dtsi --mode "$TYPICAL"
	json '.results[].checks[] | select(.verdict != "pass") | [.name, .verdict, .value, .min]' \
		'["frame-rate","unknown",60.444,null]'
	cmo 1 check --panel panel.dtsi --mode "${TYPICAL/76/90}"
	has out 'nearest mode that passes: 76.000 1366 .* 1560 768 .* 806$'
	cmo 0 fit --panel panel.dtsi --rate 50
	has err 'frame-rate: the description gives none'
	least
	cmo 1 fit --panel panel.dtsi --rate 60 --clock 74.25
	has err "74.250 MHz is not the LEAST's typical 76 MHz"
}

test_porches_and_polarities_are_judged() {
	local mode='51.2 1024 1184 1204 1344 600 612 615 635'
	cmo 0 check --strict --panel "$SIXBIT" --mode "$mode -hsync -vsync"
	cmo 1 check --json --panel "$SIXBIT" --mode "$mode +hsync"
	json "$OPEN" 'hsync-active=fail vsync-active=unknown'
	sed 's/FLAG_PHSYNC/FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC/' \
		"$TOP/tests/fixtures/pastes/c-drm-display-mode.txt" >mode.c
	cmo 1 check --json --panel "$SIXBIT" mode.c
	json '.results[].checks[] | select(.name | endswith("-active")).verdict' 'pass fail'
	cmo 1 check --json --panel "$SIXBIT" --mode '51.2 1024 1024 1204 1344 600 612 616 635 -hsync -vsync'
	json '.results[].checks[] | select(.verdict != "pass") | [.name, .value]' \
		'["hfront-porch",0] ["hsync-len",180] ["vback-porch",19]'
	cmo 1 check --panel "$SIXBIT" --mode '51.2 1024 1024 1204 1344 600 612 616 635'
	cmo 0 check --strict --panel "$SIXBIT" --mode "$(sed -n 's/.*nearest mode that passes: //p' out)"
}

test_fitted_modes_keep_to_the_porches_and_have_the_polarities() {
	for format in modeline dts weston; do
		cmo 0 fit --panel "$SIXBIT" --rate 57 --format $format
		mv out fitted
		cmo 0 check --strict --panel "$SIXBIT" fitted
	done
	cmo 0 fit --panel "$SIXBIT" --rate 60 --format modetest
	has err 'cannot set the polarities'
	least 'frame-rate-millihertz = <47000 63000>' 'line-pixels = <1442 1560 1936>' \
		'hfront-porch = <10 62 70>' 'hsync-len = <32>' 'hback-porch = <100>' 'de-active = <0>'
	cmo 1 fit --panel panel.dtsi --rate 50
	has err 'porches: .* Th is 1508 to 1568 and Tv 806 to 806'
	cmo 0 fit --panel panel.dtsi --rate 60.444 --format dts
	same "$(grep -E '^.(h.*(porch|len)|de-)' out | tr -dc '0-9\n' | xargs)" '62 32 100 0'
}

test_a_mapping_must_have_the_panels_bits() {
	least 'bits = <6>'
	rule data-mapping pass 'takes jeida-18' 'data-mapping = "jeida-18";'
	rule data-mapping fail 'needs jeida-18, .* lose the highest two of vesa-24'
	rule data-mapping warn 'drops the fourth lane' 'data-mapping = "jeida-24";'
	least
	rule data-mapping fail 'bits = <6>' 'data-mapping = "jeida-18";'
	rule data-mapping fail 'ten bits are not supported' 'data-mapping = "vesa-30";'
}

test_too_much_voltage_is_refused_even_by_a_guessed_limit() {
	least
	rule power-supply '' .
	least 'vcc-microvolt = <5000000>'
	rule power-supply pass "is the panel's typical 5000 mV"
	least 'vcc-microvolt = <4546000>'
	rule power-supply warn "5000 mV is not the panel's typical 4546 mV"
	least 'vcc-microvolt = <4545000>'
	rule power-supply fail "more than 10 % over the panel's typical 4545 mV"
	least 'vcc-microvolt = <12000000>'
	rule power-supply warn "5000 mV is not the panel's typical 12000 mV"
	least 'vcc-microvolt = <3000000 3300000 3600000>' 'assumed = "vcc-microvolt"'
	rule power-supply fail 'outside .* \(assumed\)'
	least 'vcc-microvolt = <11000000 12000000 13000000>' 'assumed = "vcc-microvolt"'
	rule power-supply warn 'outside .* \(assumed\)'
	least 'vcc-absolute-max-microvolt = <4000000>' 'assumed = "vcc-absolute-max-microvolt"'
	rule power-supply fail 'absolute maximum of 4000 mV \(assumed\)'
	least 'vcc-microvolt = <4600000>' 'vcc-absolute-max-microvolt = <4900000>'
	rule power-supply fail 'absolute maximum of 4900 mV'
	least 'vcc-absolute-max-microvolt = <4000000>'
	rule power-supply fail 'absolute maximum of 4000 mV'
}

test_a_panel_timing_may_have_ranges_and_any_polarity_that_the_panel_leaves_open() {
	local timing='clock-frequency = <60000000 76000000 82000000>; hactive = <1366>; vactive = <768>;
		hfront-porch = <10 34 99>; hsync-len = <32>; hback-porch = <128>; vfront-porch = <12>;
		vsync-len = <10>; vback-porch = <16>;'
	least
	rule panel-timing pass . "panel-timing { $timing de-active = <0>; hsync-active = <0>; };"
	least 'de-active = <1>' 'hsync-active = <1>' 'vsync-active = <0>'
	rule panel-timing fail 'de-active must be 1; hsync-active: the panel needs it high"' \
		"panel-timing { $timing de-active = <0>; hsync-active = <0>; };"
	# The driver fills in what the timing leaves out.
	rule panel-timing pass . "panel-timing { $timing };"
	json '.results[0].checks[] | select(.name == "vsync-active") | .verdict, .found' 'pass low'
}

test_without_a_frame_rate_a_board_needs_the_typical_clock() {
	least 'clock-khz = <60000 76000 82000>' 'line-pixels = <1442 1560 1936>'
	rule cmo,pixel-clocks-khz fail 'only its typical timing, at 76000 kHz' 'cmo,pixel-clocks-khz = <74250>;'
	rule cmo,pixel-clocks-khz pass . 'cmo,pixel-clocks-khz = <74250 76000>;'
	json '[.results[].mode | select(.) | .clock_khz]' '[76000]'
}

test_a_description_takes_what_datasheets_print() {
	least 'vcc-rise-us = <500 700 10000>' 'signals-to-vcc-off-us = <0 0 50000>' 'dimming-hz = <100 500>' \
		'least-duty-percent = <10>'
	cmo 0 show panel.dtsi
	has out 'T1 +0.5 to 10 ms$'
	has out 'T3 +0 to 50 ms$'
	has out 'dimming +100 to 500 Hz$'
	has out 'duty +at least 10 %$'
	lacks out VBL
	cmo 0 show panel.dtsi --format dts
	has out 'dimming-hz = <100 500>;'
	board "$(described)" '&light { pwms = <&pwm 0 50000 0>; brightness-levels = <0 1 100>; };'
	cmo 0 check board.dtb
	has out 'make the period in its pwms 3333333 ns'
	has out 'can dim to 1 %, under the panel.s least duty of 10 %'

	least 'vcc-rise-us = <500 20000 10000>' 'vcc-off-us = <1 2 3 4>' 'lamp-hz = <50000 60000>'
	cmo 2 show panel.dtsi
	same "$(wc -l <err)" 3
}

test_dimming_hz_alone_judges_a_pwm_backlight_and_a_capture() {
	least 'dimming-hz = <1000 2000 5000>'
	rule backlight warn 'outside the panel.s 1000 to 5000 Hz'
	capture step=0.25 epwm=500:1001 hz=200 duty=10
	cmo 1 sequence --json --panel panel.dtsi capture
	json '.results[].checks[] | select(.verdict == "fail").name' dimming
	least 'dimming-hz = <100 200 500>'
	rule backlight pass 'inside the panel.s 100 to 500 Hz'
	cmo 0 sequence --json --panel panel.dtsi capture
	json '.results[].checks[-2:][] | .name, .verdict, .counted' 'dimming pass true duty unknown false'
}

test_a_capture_shows_what_has_no_limit_as_unknown() {
	least 'signals-to-light-us = <0>'
	capture
	cmo 0 sequence --json --panel panel.dtsi --svg plot.svg capture
	json '.results[].checks | map([.name, .verdict, (.value // 0 | round), .min] | join(" "))[]' \
		't1 unknown 4  t2 unknown 15  t3 unknown 23  t4 unknown 0  t5 pass 580 0 t6 unknown 180  vcc unknown 5 '
	has plot.svg 'no limit given'
	cmo 1 sequence --strict --panel panel.dtsi capture
	capture lvds=90:1230
	cmo 0 sequence --json --panel panel.dtsi capture
	json '.results[].checks[] | select(.verdict == "warn").name' 't2 t3'
	capture end=104
	cmo 2 sequence --panel panel.dtsi capture
	has err 'never settles, and the description has no vcc-microvolt'
}

test_a_captured_voltage_fails_where_probe_would_refuse_it() {
	local vcc='.results[].checks[] | select(.name == "vcc").verdict'
	capture
	least 'vcc-microvolt = <4700000>'
	cmo 0 sequence --json --panel panel.dtsi capture
	json "$vcc" warn
	least 'vcc-microvolt = <3300000>'
	cmo 1 sequence --json --panel panel.dtsi capture
	json "$vcc" fail
	least 'vcc-microvolt = <3000000 3300000 3600000>' 'assumed = "vcc-microvolt"'
	cmo 1 sequence --json --panel panel.dtsi capture
	json "$vcc" fail
	least 'vcc-absolute-max-microvolt = <4000000>'
	cmo 1 sequence --json --panel panel.dtsi capture
	json "$vcc" fail
}

test_a_running_board_cannot_pass_a_limit_that_is_not_given() {
	local intervals='[.results[].checks[] | select(.name | test("^t[2-6]$")) | .verdict] | join(" ")'
	least 'clock-khz = <74250>' 'line-pixels = <1500>' 'frame-lines = <825>' 'vcc-off-us = <500000>'
	machine "$(described)"
	cmo 0 check --no-measure --json
	json "$intervals" 'unknown unknown pass unknown unknown'
	json '.results[].checks[] | select(.name == "t5") | .value, .min, .wanted' '500.1 null not given'
	machine "$(described)" "$UNGATED"
	"$CMO_PANEL" check --no-measure --json >out || [ $? = 1 ]
	json "$intervals" 'warn unknown pass unknown unknown'
}

test_a_running_modes_porches_come_from_the_driver() {
	local sync='.results[].checks[] | select(.name == "hsync-len") | .verdict, .value'
	least 'clock-khz = <74250>' 'line-pixels = <1500>' 'frame-lines = <825>' 'hsync-len = <2 8 20>'
	machine "$(described)"
	cmo 1 check --no-measure --json
	json "$sync" 'fail 32'
	put $DEVICES/panel/mode hsync_end=1408
	cmo 0 check --no-measure --json
	json "$sync" 'pass 8'
}

test_every_fault_is_reported_at_once_with_its_numbers() {
	least 'links = <4>' 'bits = <10>' 'vcc-microvolt = <3300>' 'vcc-off-ms = <500>' \
		'hsync-len = <1 2>' 'vback-porch = <50>' 'assumed = "a", "b"'
	cmo 2 show panel.dtsi
	diff <(sed 's/^cmo-panel: panel.dtsi: //' err) - <<-END
		vcc-off-ms: a datasheet has no such property
		links: 4 is outside 1 to 2 LVDS links; four links are not supported
		bits: 10 is outside 6 to 8 bits for each colour; ten bits are not supported
		vcc-microvolt: 3300 is outside 1500000 to 30000000 microvolts
		hsync-len: must be <min typ max> or <typ>, not 2 numbers
		assumed: 'a' is no limit that can be assumed
		assumed: 'b' is no limit that can be assumed
		frame-lines: 806 leaves no room for a sync and porches, which take at least 52 beside the 768 active
	END
	cmo 2 check --json --panel panel.dtsi --mode "$TYPICAL"
	json '.errors | length' 8
	board "$(described)"
	for command in check doctor; do
		cmo 1 $command --json board.dtb
		json '.results[-1].checks[] | select(.verdict == "fail").name' \
			'datasheet links bits vcc-microvolt hsync-len datasheet datasheet frame-lines'
	done
}

test_one_cause_is_one_fault() {
	for lines in 'line-pixels = <780>|frame-rate-millihertz = <57000 63000>' \
		'frame-rate-millihertz = <57 63>|typical-frame-rate-millihertz = <60000>' \
		'clock-khz = <76>|frame-rate-millihertz = <57000 63000>|line-rate-hz = <40000 50000>' \
		'clock-khz = <7600>' 'bits = <7>' 'typical-frame-rate-millihertz = <60000>' \
		'hfront-porch = <10>|hsync-len = <10>|hback-porch = <10>'; do
		IFS='|' read -ra properties <<<"$lines"
		least "${properties[@]}"
		cmo 2 show panel.dtsi
		same "$lines: $(wc -l <err)" "$lines: 1"
	done
}

test_more_faults_than_a_result_holds_are_counted() {
	least "$(seq -f 'extra-%g' 100 | paste -sd ';')"
	board "$(described)"
	cmo 1 check board.dtb
	has out 'more faults than these'
}

run_tests
