# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Fail each call to a regulator, a GPIO and the PWM in turn

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Nothing is lit over a dark panel or left on, and the next attempt works.
recovers() {
	lab_judge >judged || true
	lacks judged '^(light-without|blon-without|T[456] .* BROKEN|Ton .* BROKEN|least-duty)'
	echo >$LAB/edges
	kms rate 50
	sleep 0.6
	same "$(rises backlight) $(level vbl | grep . || echo 0)" "1 0"
	is_off
	same "$(level sellvds) $(level odsel)" "0 0"
}

# each_fault TIMES STEP CHECK: run STEP with its first call failing, then its second, ...
each_fault() {
	local call=0
	echo "$1" >$LAB/fail_times
	while :; do
		call=$((call + 1))
		echo "failing call $call"
		echo >$LAB/edges
		echo $call >$LAB/fail_at
		"$2"
		[ "$(cat $LAB/fail_at)" = 0 ] || break
		"$3"
	done
	echo 0 >$LAB/fail_at
	[ $call -gt 8 ] || fail "only $call calls"
}

cycle() {
	kms rate 50 run "cat $SYSFS/sequence/failed >failed"
	sleep 0.6
}

try_probe() {
	autoload panel
}

probe_again() {
	same "$(rises vcc) $(rises backlight)" "0 0"
	is_bound panel || echo panel >/sys/bus/platform/drivers_probe
	modprobe lab-host fbdev=0
	recovers
	unload
}

test_each_call_of_a_probe() {
	each_fault 1 try_probe probe_again
}

test_each_call_of_a_power_cycle() {
	load fbdev=0
	each_fault 1 cycle recovers
}

test_one_failure_to_switch_vcc_on_is_tried_again() {
	load fbdev=0
	echo 1 >$LAB/fail_times
	for call in 1 2; do
		echo $call >$LAB/fail_at
		kms rate 60 run '. /guest.sh; is_lit'
	done
	holds
}

test_check_fails_while_the_host_drives_an_unpowered_panel() {
	load fbdev=0
	echo 2 >$LAB/fail_times
	echo 1 >$LAB/fail_at
	kms rate 60 run '! cmo-panel check >out && ! cmo-panel doctor >>out'
	echo 1 >$LAB/fail_times
	same "$(seen state) $(seen cycle)" 'failed 1'
	has out '^  power +Vcc off .* fail$'
	has out '^  fail +signal: the active mode fails on power'
	same "$(rises vcc) $(rises backlight)" '0 0'
	unseen vcc_on_by t2_us
}

test_check_fails_a_pin_that_failed_both_tries() {
	load
	blank
	sleep 1
	# The regulator is asked for its state, and switched. The straps come next.
	echo 2 >$LAB/fail_times
	echo 3 >$LAB/fail_at
	unblank
	echo 1 >$LAB/fail_times
	same "$(seen failed)" sellvds-gpios
	cmo 1 check
	has out '^  switching +failed .* fail$'
	has out 'could not switch sellvds-gpios'
	blank
	unblank
	same "$(seen failed)" ''
	passes
}

stays_dark_and_recovers() {
	echo 0 >$LAB/fail_times
	lab_judge >judged || [ -n "$(cat failed)$(seen failed)" ] ||
		fail "nothing was published of: $(grep BROKEN judged)"
	lacks judged '^T5 .* BROKEN'
	# A BLON that cannot be lowered stays high, but then its VBL must be off.
	[ "$(level vbl)$(level backlight)" != 11 ] || fail "the lamps are on over a dark panel"
	cycle
	echo >$LAB/edges
	recovers
	echo 2 >$LAB/fail_times
}

test_each_call_of_a_power_cycle_when_a_second_try_fails_too() {
	load fbdev=0
	each_fault 2 cycle stays_dark_and_recovers
}

run_tests
