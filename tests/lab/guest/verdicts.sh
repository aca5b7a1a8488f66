# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# No false pass and no false failure, behind a gated transmitter on a V315B1

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_a_good_board_passes_strictly() {
	load_gated early=1
	blank
	unblank
	cmo 0 check --strict --json
	has out '"name": "pwm-delay", "verdict": "pass".*"name": "lamps", "verdict": "pass"'
	has out "\"kernel\": \"$(uname -r | tr + .)\".*\"host_driver\": \"lab-host\""
	cmo 0 doctor --strict
	holds
}

test_a_commit_that_does_not_block_is_no_fault() {
	load_gated
	for ms in 0 300 545 556 562 800; do
		expect 0 lab-nonblock /dev/dri/card0 $ms 'cmo-panel check --strict'
	done
	expect 0 lab-nonblock /dev/dri/card0 0 'cmo-panel doctor --strict'
}

test_lost_vblank_interrupts_are_no_fault() {
	load_gated
	for percent in 10 30 50 60 60 60 70 70; do
		echo $percent >$HOST/lost_pct
		cmo 0 check --strict
	done
	echo 0 >$HOST/lost_pct
}

test_a_commands_mode_is_judged_over_its_whole_life() {
	load_gated
	cmo 0 check --strict -- modetest -M lab-host -s LVDS-1:1366x768-50
	same "$(awk '/^  (t[2-6]|lamps) .* pass$/ { print $1 }' out | xargs)" 't2 t3 t4 t5 t6 lamps'

	cmo 1 check -- lab-kms /dev/dri/card0 rate 50 run "sleep 1; echo 1 >$LAB/err; sleep 2"
	echo 0 >$LAB/err
	has out '^  lamps +ERR high .* fail$'
	cmo 1 check -- lab-kms /dev/dri/card0 rate 50 run "echo 70 >$HOST/slow_ms"
	has out '^  t2 .* pass$'
	has out '^  t3 .* fail$'
}

test_watch_reports_a_lamp_fault_that_comes_later() {
	load_gated
	cmo-panel watch >watched &
	sleep 4
	has watched '^  lamps +ERR low .* pass$'
	echo 1 >$LAB/err
	sleep 2
	echo 0 >$LAB/err
	has watched '^  lamps +ERR high .* fail$'
	kill $!
	expect 1 wait $!
}

test_a_command_that_sets_no_mode_has_no_verdict() {
	load_gated
	cmo 2 check --json -- modetest -M lab-host -s LVDS-1:1366x768-24
	has out '"name": "command", "verdict": "unknown"'
	# The console's own mode, which needs no power cycle
	for _ in 1 2 3 4 5; do
		cmo 0 check --strict -- modetest -M lab-host -s LVDS-1:1366x768-60
	done
	# Closing the card wakes the console.
	blank
	cmo 2 check --strict -- modetest -M lab-host -s LVDS-1:1366x768-24
	has out "'modetest' set no mode"
	blank
	cmo 0 check --strict -- sh -c 'modetest -M lab-host -c; modetest -M lab-host -s LVDS-1:1366x768-50'
}

test_a_pwm_delay_that_overruns_is_reported() {
	echo 200 >/sys/module/lab_board/parameters/pwm_late_ms
	load_gated
	echo 0 >/sys/module/lab_board/parameters/pwm_late_ms
	breaks VBL-PWM
	cmo 1 check --strict
	has out '^  pwm-delay +4[0-9.]+ ms .* (warn|fail)$'
}

test_doctor_knows_a_client_that_keeps_the_display_off() {
	load_gated
	kms rate 60 off run 'cmo-panel doctor >out'
	has out '^  unknown +signal: lab-kms \(pid [0-9]+\) holds the card'
	lacks out '^  (fail|pass +backlight:)'
}

run_tests
