# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The kernel's own panel-lvds, to show that the lab can fail

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_the_lab_catches_it_breaking_t4_t5_and_t6() {
	load
	blank
	unblank
	lab_judge >judged || true
	for interval in T4 T5 T6; do
		has judged "^$interval -?[0-9.]+ BROKEN"
	done
}

test_check_works_behind_it() {
	load
	cmo 0 check
	has out '^  measured-clock +74.250 .* pass$'
	for connector in '' --connector=LVDS-1 "--connector=$(connector_id)"; do
		cmo 0 check --panel v320b1 ${connector:+"$connector"}
		has out '^  measured-clock +74.250 '
		same "$(awk '$NF == "unknown" { print $1 }' out | xargs)" 't2 t3 t5 t6'
		has out 'the host may have changed it'
		has out 'ODSEL: strap it low for 60 Hz'
	done
	cmo 1 check --panel v320b1 --strict
	cmo 1 check --panel v420h1
	cmo 2 check --panel v320b1 --connector 9999
	has err 'no such connector; give --connector one of card0-LVDS-1'
}

test_check_follows_a_command_behind_it() {
	load
	cmo 1 check --panel v320b1 -- lab-kms /dev/dri/card0 mode 90000 1366 1800 768 825 run 'sleep 1'
	has out '^  clock +90.000 MHz .* fail$'
}

test_qualify_works_behind_it_and_holds_t4_itself() {
	load fbdev=0
	cmo 0 qualify --panel v320b1 --cycles 2
	has out '^  measured-clock +74.250 .* pass$'
	has out '^  warn +60.000 Hz: 0 of 2 cycles pass'
	lab_judge >judged || true
	has judged '^T4 .* ok'
	lacks judged '^T4 .* BROKEN'
	cmo 1 qualify --panel v296w1
	has out 'was not set, as it breaks the datasheet'
	same "$(rises vcc)" 2
}

run_tests
