#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only

. "$(dirname "$0")/../lib.sh"

test_the_modeline_keeps_the_clock_and_passes() {
	cmo 0 fit --panel v315b1 --rate 59.94 --clock 71.1111
	has out '^Modeline "1366x768_59.9[34][0-9]" 71.111 1366 '
	[ ! -s err ]
	cmo 0 check --panel v315b1 --strict --mode "$(cat out)"
}

test_the_panel_timing_compiles_to_the_same_mode() {
	cmo 0 fit --panel v420h1 --rate 50
	cmo 0 check --panel v420h1 --json --mode "$(cat out)"
	mode=$(jq -c '.results[0].mode' out)
	cmo 0 fit --panel v420h1 --rate 50 --format dts
	echo "/dts-v1/; / { panel { $(cat out) }; };" | dtc -o panel.dtb
	cmo 0 check --panel v420h1 --json panel.dtb
	json '.results[0].mode' "$mode"
}

# Weston scans a float, multiplies it by 1000 and drops the fraction.
test_the_weston_line_keeps_its_clock_in_a_float() {
	for khz in 74250 $(seq 65500 65540); do
		cmo 0 fit --panel v315b1 --rate 50 --clock "${khz%???}.${khz#??}" --format weston
		has out '^mode=[0-9.]+( [0-9]+){8} \+hsync \+vsync$'
		same "$(perl -ne '/=(\S+)/; sub f { unpack "f", pack "f", shift } print int f(f($1) * 1000)' out)" "$khz"
	done
}

test_a_rate_just_out_of_reach_gets_the_closest_and_says_so() {
	cmo 0 fit --panel v320b1 --rate 63.01
	has err 'the closest is 63.000 Hz'
}

test_a_rate_outside_the_windows_names_the_nearest() {
	cmo 1 fit --panel v320b1 --rate 54
	has err 'frame-rate: 54.000 Hz is outside .* 47 to 53 and 57 to 63 Hz'
	has err 'nearest rate is 53.000 Hz'
	[ ! -s out ]
	cmo 1 fit --panel v296w1 --rate 50
	has err '\(assumed\)'
}

test_a_clock_in_the_way_names_one_that_works() {
	cmo 1 fit --panel v260b3 --rate 60 --clock 85.5
	has err 'clock: 85.500 MHz is outside .* 60 to 82 MHz'
	cmo 0 fit --panel v260b3 --rate 60 --clock "$(sed -n 's/.*nearest clock .* is \(.*\) MHz/\1/p' err)"
}

test_totals_in_the_way_name_a_rate_and_a_clock_that_work() {
	cmo 1 fit --panel v420h1 --rate 50 --clock 148.5
	has err 'th and tv: .* larger than .* 2300 x 1135'
	mv err advice
	cmo 0 fit --panel v420h1 --clock 148.5 --rate "$(sed -n 's/.*nearest rate .* is \(.*\) Hz/\1/p' advice)"
	cmo 0 fit --panel v420h1 --rate 50 --clock "$(sed -n 's/.*nearest clock .* is \(.*\) MHz/\1/p' advice)"
}

test_bad_arguments_exit_2() {
	for arguments in '' '--rate 0' '--rate -60' '--rate 6e1' '--rate 99999999999999999999' \
		'--rate 60 --clock 0' '--rate 60 --clock 74250000' '--rate 60 --format xml' '--rate 60 x'; do
		# shellcheck disable=SC2086 # several words
		cmo 2 fit --panel v320b1 $arguments
		has err .
	done
}

run_tests
