#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What 'cmo-panel sequence' makes of a board's behaviour
# shellcheck disable=SC2016 # awk's fields

# shellcheck source=tests/fixtures/captures/board.sh
. "$(dirname "$0")/../fixtures/captures/board.sh"

test_a_good_board_has_a_result_for_each_cycle() {
	board layout=vcd volts=12 end=3400 vcc='100:1200 1800:3000' lvds='120:1180 1830:2990' \
		backlight='700:1000 2400:2800'
	judge 0
	json '.results[1].checks | map(.name) | join(",")' 't1,t2,t3,t4,t5,t6,vcc,ripple'
	values '[4,15.5,22,null,580,180] [4,25.5,12,582.5,570,190]'
	json '.results[].verdict' 'pass pass'
	check t4 .verdict 'unknown pass'
	judge 0 --strict
}

test_the_first_t4_counts_if_no_other_is_measured() {
	board volts=12
	judge 1 --strict
	json '.results[].checks[] | select(.verdict != "pass").name' t4
}

test_an_assumed_interval_warns_but_fails_under_half_or_over_twice_its_limit() {
	local status on verdict
	while read -r status on verdict; do
		board layout=vcd volts=12 end=3400 vcc="100:1200 $on:3000" \
			lvds="120:1180 $((on + 20)):2990" backlight='700:1000 2400:2800'
		cmo "$status" sequence --panel v260b3 --json capture
		check t4 .verdict "unknown $verdict"
	done <<-'END'
		0 1800 warn
		1 1240 fail
	END
	board lvds=210:1180 backlight=800:1000
	cmo 1 sequence --panel v260b3 --json capture
	failing t2
}

test_the_table_names_the_cycle_and_the_limit() {
	board
	cmo 0 sequence capture --panel v315b1
	has out '^V315B1-L07, capture \(saleae-csv\), power cycle 1 at 0.099 s$'
	has out 't2 +20.000 \+/-1.000 ms +0 to 50 .* pass'
	has out 't1: it needs an analogue Vcc'
}

test_negative_intervals_are_measured_and_fail() {
	board lvds=90:1230 backlight=80:1270
	judge 1
	values '[null,-10,-30,null,-10,-40]'
	verdicts 'unknown fail fail unknown fail fail'
}

test_a_slow_rise_and_a_short_rest_fail() {
	board volts=12 rise=20 end=1700 vcc='100:1200 1600:9999' lvds='130:1180 1630:9999'
	judge 1
	json '.results[1].checks[0,3] | .value, .verdict' '16 fail 384 fail'
}

test_an_assumed_limit_only_warns() {
	board lvds=170:1180
	cmo 0 sequence --panel v260b3 capture --json
	json '.results[0].checks[1] | .verdict, .assumed' 'warn true'
}

test_the_sample_period_can_straddle_a_limit() {
	board step=5 lvds=150:1180
	judge 0
	json '.results[0].checks[1] | .value, .uncertainty, .verdict' '50 5 unknown'
}

test_rows_on_change_are_exact_to_their_last_digit() {
	board layout=changes step=0.5 lvds=149.5:1180
	judge 0
	json '.results[0].checks[1] | .value, .uncertainty == 1e-6, .verdict' '49.5 true pass'
	sed -i -E 's/^([0-9]\.[0-9]{3})[0-9]+/\1/' capture
	judge 0
	json '.results[0].checks[1].uncertainty' 1
}

test_a_clock_and_pwm_count_as_on() {
	local hz
	for hz in 150 210 2300; do
		board step=0.1 clock=1 pwm=$hz
		judge 0
		verdicts 'unknown pass pass unknown pass pass'
		json '.results[0].checks[1,2].value - 20 | fabs < 1' 'true true'
	done
}

test_a_clock_that_rests_high_is_off() {
	board step=0.1 clock=1
	edit 'if ($1 < 0.12 || $1 >= 1.18) $3 = 1'
	judge 0
	verdicts 'unknown pass pass unknown pass pass'
	has out 'rests high'
}

test_noise_makes_no_extra_cycles() {
	board step=0.05 volts=12 fall=100 noise=0.3 level=3.3
	judge 0
	verdicts 'pass pass pass unknown pass pass'
	json '.results[0].checks[2] | (.value - 30 | fabs) < .uncertainty and .uncertainty < 6' true
}

test_chatter_widens_an_edge() {
	board layout=changes step=0.25 vcc='100:100.25 100.5:100.75 101:1200'
	judge 0
	json '.results[].checks[1] | .value, .uncertainty' '19.5 0.501'
}

test_a_glitch_is_no_burst() {
	board layout=vcd step=0.05 lvds='50:50.05 120:1180'
	judge 0
	values '[null,20,20,null,580,180]'
	has out 'on LVDS: glitches 1,'
}

test_levels_follow_an_attenuating_probe() {
	board volts=1.2 level=0.33
	judge 0
	values '[4,15,22.5,null,580,180]'
	has out 'Vcc settles at 1.20 V, not 11.40 to 12.60 V'
}

test_vcc_that_does_not_discharge_fails_t4() {
	board volts=12 end=2200 vcc='100:1200 2000:9999' lvds='120:1180 2020:9999'
	edit 'if ($1 > 1 && $2 < 2) $2 = 2'
	judge 1
	json '.results[1].checks[3] | .verdict, .note' 'fail Vcc did not fall to 10 %'
}

test_a_sag_is_noted() {
	board volts=12
	edit 'if ($1 > 0.7 && $1 < 0.71) $2 = 8'
	judge 1
	failing ripple
	check vcc '.verdict, .value' 'warn 8'
	has out 'Vcc sags'
}

test_lvds_that_never_starts_fails_t2() {
	board lvds= backlight=
	judge 1
	json '.results[0].checks[1] | .value, .found, .note' 'null over 1100.000 ms LVDS does not start'
}

test_a_capture_that_ends_within_t2_does_not_fail_it() {
	board volts=12 end=130 lvds= backlight=
	judge 0
	verdicts 'pass unknown unknown unknown unknown unknown'
}

test_signals_without_vcc_fail() {
	board vcc=
	judge 1
	json '.results[] | .source.label, .checks[1].verdict' 'signals without Vcc fail'
	board end=2000 backlight='700:1000 1500:1600'
	judge 1
	json '.results[].checks[4].verdict' 'pass fail'
}

test_a_pause_under_a_lit_backlight_fails() {
	board lvds='120:800 810:1180'
	judge 1
	values '[null,20,20,null,-110,-200]'
	has out 'LVDS runs 2 times and pauses for up to 10.000 ms'
}

test_the_worst_backlight_burst_counts() {
	board backlight='400:500 700:1150'
	judge 1
	values '[null,20,20,null,280,30]'
}

test_a_burst_that_is_cut_off_keeps_t6_from_passing() {
	board end=2000 vcc=100:9999 lvds='120:1180 1200:9999' backlight='700:1000 1800:9999'
	judge 0
	verdicts 'unknown pass unknown unknown pass unknown'
}

test_a_capture_may_start_or_end_inside_a_cycle() {
	board vcc=0:1200 lvds=0:1180 backlight=0:1000
	judge 0
	values '[null,null,20,null,null,180]'
	board end=903 pwm=160 step=0.25
	judge 0
	values '[null,20,null,null,580,null]'
}

test_a_capture_that_ends_between_two_pulses_shows_no_last_one() {
	board end=1303 pwm=160 step=0.25 backlight=700:9999
	judge 1
	json '.results[0].checks[5] | .value, .found' 'null under -121.375 ms'
}

test_a_ramp_that_is_cut_off_is_not_taken_for_the_level() {
	board volts=12 rise=20 step=0.1 end=108
	refused 'no interval can be measured'
}

test_an_unknown_level_hides_the_edge_in_it() {
	board layout=vcd
	sed -i '0,/^0"$/s//x"/' capture
	judge 0
	json '.results[0].checks[1].verdict' unknown
}

test_a_capture_with_no_interval_is_nothing_judged() {
	board vcc=0:9999 lvds=0:9999 backlight=0:9999
	refused 'no interval can be measured'
}

test_svg_shows_each_interval() {
	board volts=12 lvds=180:1180
	judge 1 --svg drawing.svg
	xmllint --noout drawing.svg
	has drawing.svg '>75.00 ±1.00 ms<'
	has drawing.svg '>limit 0 to 50 ms<'
	has drawing.svg '>fail<'
	has drawing.svg '>not measured<'
}

test_svg_picks_the_worst_of_many_cycles() {
	local i vcc='' lvds=''
	for i in 1 2 3 4 5 6 7 8; do
		vcc+="${i}000:${i}200 "
		lvds+="${i}0$((i == 8 ? 9 : 2))0:${i}180 "
	done
	board step=5 end=8300 vcc="${vcc% }" lvds="${lvds% }" backlight=
	judge 1 --svg drawing.svg
	has drawing.svg 'power cycle 8'
	has drawing.svg 'the worst 6 of 8 cycles'
}

test_a_failed_run_leaves_the_svg_alone() {
	cp "$TOP/Documentation/images/sequence.svg" drawing.svg
	: >capture
	judge 2 --svg drawing.svg
	board
	# The size limit fails the write as a full disk would.
	(trap '' XFSZ && ulimit -f 3 && judge 2 --svg drawing.svg)
	has err 'cannot write drawing.svg: File too large'
	cmp "$TOP/Documentation/images/sequence.svg" drawing.svg
	[ "$(echo drawing*)" = drawing.svg ]
}

test_svg_replaces_only_an_empty_file_or_an_earlier_drawing() {
	local file
	board
	cp capture other.csv
	echo '<svg xmlns="http://www.w3.org/2000/svg"><title>Logo</title></svg>' >logo.svg
	judge 0 --junit report.xml
	md5sum capture other.csv logo.svg report.xml >sums
	for file in capture other.csv logo.svg report.xml; do
		refused "cannot write $file: it is not an earlier drawing" --svg $file
	done
	md5sum -c sums

	: >drawing.svg
	judge 0 --svg drawing.svg
	judge 0 --svg drawing.svg
	judge 2 --junit drawing.svg
	judge 2 --svg both --junit both
}

# height LANE X: how far over its lowest point a lane's waveform is drawn in that column
height() {
	grep '^<polygon' drawing.svg | sed -n "$1p" | grep -oE '[0-9]+,[0-9.]+' | awk -F, -v x="$2" '
		$2 > bottom { bottom = $2 }
		$1 < last { back = 1 }
		!back && $1 <= x { y = $2 }
		{ last = $1 }
		END { printf "%d", (bottom - y) / 36 + 0.5 }'
}

# The arrows' names are at the middle of each interval, where each channel's state is known.
test_svg_draws_each_channel_upright_in_its_own_lane() {
	local name lane x states
	inverter duty=100 epwm=420:1001
	judge 0 --svg drawing.svg
	same "$(grep -oE 'font-size="14"[^>]*>[^<]*' drawing.svg | sed 's/.*>//' | xargs)" \
		'Vcc LVDS Backlight VBL PWM'
	for name in T2:10000 T6:11010 T3:10010; do
		x=$(grep -m1 "middle\">${name%:*}<" drawing.svg | cut -d'"' -f2)
		states=$(for lane in 1 2 3 4 5; do height "$lane" "$x"; done)
		same "${name%:*}:$states" "$name"
	done
	x=$(grep -m1 'middle">PWM<' drawing.svg | cut -d'"' -f2)
	same "$(height 3 "$x")$(height 5 "$x")" 01
	# Each waveform stands on the line of its own title, below the one before.
	paste <(grep '^<polygon' drawing.svg | grep -oE 'points=" [0-9]+,[0-9]+' | cut -d, -f2) \
		<(grep 'font-size="14"' drawing.svg | cut -d'"' -f4) |
		awk '$1 - $2 != 20 || $1 <= above { exit 1 } { above = $1 }'
}

test_names_stay_text() {
	local name=$'<b>&\e[31m\xff'
	board
	sed -i "1s/lvds/${name/&/\\&}/" capture
	refused "'<b>&\?\[31m\?'"
	mv capture "$name"
	cmo 0 sequence --panel v315b1 "$name" --lvds "$name" --svg drawing.svg
	lacks out $'\e'
	xmllint --noout drawing.svg
	lacks drawing.svg '<b>'
}

run_tests
