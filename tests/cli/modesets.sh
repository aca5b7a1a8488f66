#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The commands that see whole power cycles, on the card of tests/helpers/fake-card.c

# shellcheck source=tests/card.sh
. "$(dirname "$0")/../card.sh"

test_qualify_goes_through_each_mode_and_restores_the_display() {
	card
	finds 0 '' qualify --cycles 2
	json '.results[].mode.clock_khz | values' '74250 70000 74250 70000'
	same "$(cut -d' ' -f2 modesets | xargs)" '0 74250 0 70000 0 74250 0 70000 0 74250'
}

test_the_summary_counts_a_warning_as_no_pass_and_has_the_extremes() {
	card
	echo t2_us=54000 >up.3
	echo t5_us=600000 >up.6
	cmo 0 qualify --cycles 2 "${NO_VBLANK[@]}"
	has out '^  warn +60.000 Hz: 1 of 2 cycles pass, at 74.250 MHz, 1500 x 825$'
	has out '^  pass +50.000 Hz: 2 of 2 cycles pass'
	has out '^  t2 +13.000[0-9]* to 54.000[0-9]* ms .* unknown$'
	has out '^  t5 +500.100[0-9]* to 600.000[0-9]* ms .* pass$'
	has out '^  pass +complete: 4 of 4 power cycles'
	has out 'LVDS-1, cycle 1'
	lacks out 'LVDS-1, cycle 2'
}

test_an_unknown_in_one_cycle_does_not_hide_a_warning_in_another() {
	card "$V315B1"
	put $DEVICES/panel lamps=ok
	publish pwm_after_vbl_us=250000 blon_after_pwm_us=250000
	echo pwm_after_vbl_us= >up.3
	echo pwm_after_vbl_us=429000 >up.4
	echo pwm_after_vbl_us= >up.5
	cmo 0 qualify --json --cycles 2
	json '.results[-1].checks[] | select(.name == "pwm-delay").verdict' warn
}

test_each_cycle_is_judged_by_its_own_power_down() {
	card
	echo t6_us=99000 >down.3
	finds 1 1:t6=fail qualify
}

test_a_stray_light_at_the_last_power_down_fails() {
	card
	echo stray_light=1 >down.4
	finds 1 2:stray-light=fail qualify
	card
	echo stray_light=1 >down.3
	finds 1 0:stray-light=fail check -- sh -c "./modeset $HZ50; sleep 1; ./modeset"
}

test_qualify_keeps_what_check_would_have_found() {
	card
	publish stray_light=1
	finds 1 0:stray-light=fail check
	finds 1 1:stray-light=fail qualify
	has out 'as it was found'
	card
	publish t6_us=30000
	finds 1 1:t6=fail qualify

	card
	echo stray_light=1 >down.2
	./modeset
	echo stray_light=0 >up.3
	finds 1 1:stray-light=fail qualify
}

test_a_backlight_that_never_lights_does_not_pass_t5() {
	card
	echo t5_us= >up.3
	finds 1 1:t5=unknown qualify
}

test_a_refused_mode_fails_and_one_that_breaks_the_datasheet_is_never_set() {
	card
	touch refuse.70000
	echo '90000 1850 810' >>modes
	finds 1 '2:modeset=fail 3:clock=fail' qualify
	lacks modesets 90000
}

test_qualify_sets_no_mode_on_a_board_that_could_harm_the_panel() {
	local name amendment
	while read -r name amendment; do
		card "$amendment"
		cmo 1 qualify --inspect --burn-in 1s
		has out "^  fail +$name: "
		has err "no mode was set, as $name fails"
		[ ! -e modesets ]
	done <<-END
		power-supply &vcc { regulator-min-microvolt = <12000000>; regulator-max-microvolt = <12000000>; };
		inverter-supply &vbl { regulator-min-microvolt = <48000000>; regulator-max-microvolt = <48000000>; };
		host &host { status = "disabled"; };
		host-order $UNGATED
	END

	./modeset
	cmo 1 qualify
	[ ! -e modesets ]
	cmo 0 qualify --waive host-order --waive t2 --waive t3
	has out '^  pass +complete: 2 of 2 '
}

test_qualify_goes_on_after_a_failure_that_harms_nothing() {
	card '&panel { rotation = <45>; };'
	cmo 1 qualify
	has out '^  pass +complete: 2 of 2 '
}

test_behind_a_doubtful_host_qualify_waits_for_the_discharge_and_t4_itself() {
	card "$(host_is acme,lvds)"
	cmo 0 qualify
	same "$(awk '$2 { print ($1 - off >= 550) } { off = $1 }' modesets | xargs)" '1 1 1'
}

# soak SIGNAL ENV-OPTION: signal a run that has begun, and print its status
soak() {
	local status=0
	card
	env "$2" "$CMO_PANEL" qualify --cycles 10 --junit report.xml >out 2>err &
	await test -s modesets
	kill "-$1" $!
	wait $! || status=$?
	echo $status
}

test_a_hangup_ends_a_soak_test_unless_it_runs_under_nohup() {
	same "$(soak HUP --default-signal=HUP)" 2
	has out '^  unknown complete: '
	same "$(soak HUP --ignore-signal=HUP)" 0
	has out '^  pass +complete: 20 of 20 '
}

test_a_killed_run_leaves_the_old_report_and_no_other_file() {
	card
	cmo 0 check --junit report.xml
	cp report.xml old
	# Descriptor 3 makes this wait for a modeset that outlives the run.
	same "$(soak KILL --default-signal=HUP 3>&1)" 137
	same "$(echo report.xml*)" report.xml
	cmp old report.xml
}

is_stopped() {
	[ -s pid ] && grep -q '^State:.T' "/proc/$(<pid)/status"
}

test_a_killed_check_does_not_leave_its_command_stopped() {
	card
	echo state=lighting >up.3
	# In a group of its own, as its SIGCONT can hang the leak checker of another test.
	# Unlike sh, bash has no vfork(), in which it could not stop.
	setsid "$CMO_PANEL" check -- bash -c "echo \$\$ >pid; ./modeset $HZ50; sleep 2; touch finished" >out 2>err &
	await is_stopped
	kill -KILL $!
	await test -e finished
}

test_a_check_that_ends_by_itself_wakes_nobody() {
	card
	sh -c 'echo $$ >pid; kill -STOP $$' &
	await is_stopped
	cmo 2 check -- true
	sleep 0.2
	is_stopped
	kill -KILL $!
}

test_a_command_has_each_of_its_modes_judged_and_no_other() {
	card
	publish t5_us=1000
	echo t2_us=90000 >up.3
	finds 1 0:t2=fail check -- sh -c "./modeset $HZ50; sleep 1; ./modeset $HZ60; sleep 1"
	json '.results[].mode.clock_khz' '70000 74250'
}

test_a_command_that_sets_no_mode_has_no_verdict() {
	card
	touch console
	finds 2 0:command=unknown check -- true
	cmo 2 check -- true
	has out "'true' set no mode"
	cmo 0 check --waive command -- true
}

test_a_command_that_sets_the_present_mode_passes() {
	card
	touch console
	finds 0 '' check -- touch flipped
	json '.results[].mode.clock_khz' 74250
}

# For a script to wait until the tool has paused it for a mode, and has let it go on
# shellcheck disable=SC2016
JUDGED='trap "judged=1" CONT; judged() { until [ "$judged" ]; do sleep 0.05; done; judged=; }'

test_a_console_that_wakes_is_not_the_commands_mode() {
	card
	touch console
	./modeset
	finds 2 0:command=unknown check -- ./modeset 74250 1500 825

	./modeset
	finds 2 1:command=unknown check -- bash -c "$JUDGED; ./modeset $HZ60; judged; ./modeset $HZ50"
}

test_a_console_that_wakes_does_not_spoil_a_later_mode_of_the_command() {
	card
	touch console
	./modeset
	finds 0 '' check -- bash -c "$JUDGED; ./modeset $HZ60; judged; rm console; ./modeset $HZ50"
	json '.results[] | .mode.clock_khz, (.notes | any(test("not its own")))' '74250 true 70000 false'
}

test_a_command_whose_only_mode_was_missed_has_no_verdict() {
	card
	./modeset
	declare -p DEVICES >quick
	declare -f put publish >>quick
	cmo 2 check --json -- bash -c '. ./quick; publish cycle=3'
	json '.results[].checks[].name' 'missed command'

	# Only a glimpse of another mode, and no power cycle
	card
	touch console
	finds 2 0:command=unknown check -- sh -c "echo $HZ50 >next; mv next crtc; touch flipped"
}

test_a_mode_that_ends_with_its_commit_is_judged() {
	card
	touch console
	printf '%s\n' "$(declare -p DEVICES)" "$(declare -f put publish)" 'mv console locked; sleep 0.1' \
		'publish state=stopping; publish state=starting cycle=3; sleep 0.5' \
		": >crtc; echo cycle=3 >up.4; ./modeset $HZ50; rm locked" >commit
	finds 0 '' check -- sh -c 'setsid -w bash commit; ./modeset'
	json '.results[].mode.clock_khz' 70000
}

test_a_cycle_that_came_and_went_unseen_is_unknown() {
	card
	echo cycle=5 >up.3
	finds 1 0:missed=unknown check -- sh -c "./modeset $HZ50; sleep 1"
	has out '2 power cycles came and went'
}

test_watch_reports_a_mode_and_then_only_what_goes_wrong_later() {
	card
	"$CMO_PANEL" watch --no-measure >out 2>err &
	await grep -q '^  t5 ' out
	publish stray_light=1
	await grep -q 'seen later' out
	./modeset
	await grep -q ': dark' out
	kill $!
	wait $! || echo $? >status
	same "$(<status) $(grep -c '^  t5 ' out) $(grep -c '^  stray-light .*fail' out)" '1 1 1'
}

run_tests
