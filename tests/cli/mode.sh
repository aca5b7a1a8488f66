#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check --mode, and the report and exit codes that every source shares

. "$(dirname "$0")/../lib.sh"

GOOD='74.25 1366 1400 1432 1500 768 780 790 825'
DMT='85.5 1366 1436 1579 1792 768 771 774 798'

test_a_good_mode_passes_with_value_window_margin_and_section() {
	cmo 0 check --panel V320B1-L04 --mode "$GOOD"
	has out '^  clock +74.250 MHz +60 to 88 +\+13.750 +6.1 +pass$'
	same "$(tail -n 1 out)" 'verdict: pass (no fault found)'
	same "$(awk '/^  / { print index($0, $NF) }' out | sort -u | wc -l)" 1
}

test_a_failure_offers_a_mode_that_passes() {
	cmo 1 check --panel v260b3 --mode "$DMT"
	has out '^  clock .* -3.500 .* fail$'
	cmo 0 check --panel v260b3 --strict --mode "$(sed -n 's/.*nearest mode that passes: //p' out)"
}

test_json_has_the_fixed_keys() {
	cmo 1 check --json --mode "$DMT" --panel v260b3
	json '[.version, .verdict, .results[0].panel, .results[0].verdict]' '[1,"fail","V260B3-P02","fail"]'
	json '.results[0].mode | [.clock_khz, .hdisplay, .htotal, .vdisplay, .vtotal]' '[85500,1366,1792,768,798]'
	json '.results[0].checks[] | .name + ":" + .verdict' 'active:pass clock:fail th:pass tv:pass frame-rate:pass'
	json '.results[0].checks[1] | [.value, .min, .max, .margin, .section]' '[85.5,60,82,-3.5,"6.1"]'
}

test_an_assumed_limit_is_marked_and_fails_only_when_strict() {
	local at_50hz='74.25 1280 1400 1432 1800 768 780 790 825'
	cmo 0 check --panel v296w1 --mode "$at_50hz"
	has out '^  frame-rate .*\(assumed\).* warn$'
	cmo 1 check --panel v296w1 --mode "$at_50hz" --strict
}

test_a_whole_modeline_is_taken_with_its_flags() {
	cmo 0 check --panel v320b1 --mode "Modeline \"a b\" $GOOD -HSync +vsync"
	cmo 1 check --panel v420h1 --mode '148.5 1920 2008 2052 2200 1080 1084 1094 1125 Interlace'
	has out 'cannot take interlace'
	cmo 1 check --panel v320b1 --mode "$GOOD doublescan"
}

test_the_largest_numbers_fail_without_overflow() {
	local most=4294967295
	cmo 1 check --panel v320b1 --mode "4294967.295 1366 1400 1432 $most 768 780 790 $most"
	cmo 1 check --panel v320b1 --mode '4294967.295 1 1 1 1 1 1 1 1 interlace'
}

test_a_malformed_mode_names_its_fault() {
	local mode why
	while IFS='|' read -r mode why; do
		cmo 2 check --panel v320b1 --mode "$mode"
		has err "malformed mode: .*$why.*; write it as"
	done <<-END
		|fewer than nine
		74.25 1366 1400 1432 1500|fewer than nine
		74,25 1366 1400 1432 1500 768 780 790 825|clock is no number
		-74.25 1366 1400 1432 1500 768 780 790 825|clock is no number
		74.25 1366.5 1400 1432 1500 768 780 790 825|not a whole number
		74.25 1366 1400 1432 0 768 780 790 825|zero or too large
		74.25 1366 1400 1432 4294968796 768 780 790 825|zero or too large
		74.25 1366 1400 1632 1500 768 780 790 825|must not decrease
		$GOOD 60|may follow
	END
}

test_a_model_is_named_in_any_case_with_or_without_prefix_and_suffix() {
	for name in v320b1 V320B1-l04 cmo,v320b1-l04 CMO,V320B1; do
		cmo 0 check --panel $name --mode "$GOOD"
	done
	for name in v320b1-l01 v320b1- v320 '' 'cmo,'; do
		cmo 2 check --panel "$name" --mode "$GOOD"
		has err "unknown panel '$name'; .*use one of .*V320B1-L04"
	done
}

test_json_is_printed_on_exit_2_too() {
	cmo 2 check --panel $'\e[31m\xff' --json --mode "$GOOD"
	json '[.verdict, .results, (.errors | length)]' '["unknown",[],1]'
	lacks err $'\e'
	cmo 2 check --json --frobnicate
	json .verdict unknown
}

test_options_that_do_not_go_together_are_refused() {
	cmo 2 check --mode "$GOOD"
	has err 'needs --panel'
	cmo 2 check --panel v320b1 --mode "$GOOD" file
	cmo 2 check --panel v320b1 --mode "$GOOD" --mode "$DMT"
	cmo 2 check --panel v320b1 --mode "$GOOD" --connector LVDS-1
	cmo 2 check --panel
	has err '--panel needs a value'
	cmo 2 check --
	cmo 2 frobnicate
	cmo 2
}

test_colour_is_for_terminals_that_want_it() {
	local command="'$CMO_PANEL' check --panel v320b1 --mode '$GOOD'"
	NO_COLOR='' TERM=xterm expect 0 script -qec "$command" /dev/null
	has out $'\e\\[32mpass'
	NO_COLOR=1 TERM=xterm expect 0 script -qec "$command" /dev/null
	lacks out $'\e'
}

test_a_report_that_cannot_be_written_is_no_pass() {
	expect 2 sh -c "'$CMO_PANEL' check --panel v320b1 --mode '$GOOD' >/dev/full"
	has err 'cannot write'
}

run_tests
