# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The power sequence on each path that the kernel can take

# shellcheck source=tests/lab/guest.sh
. /guest.sh

HOST_DRIVER=/sys/bus/platform/drivers/lab-host

test_probe_powers_nothing_and_does_not_wait() {
	modprobe lab-host fbdev=0
	rmmod lab_host
	start_ms=$(now_ms)
	autoload panel
	[ $(($(now_ms) - start_ms)) -lt 250 ] || fail "probe slept"
	is_bound panel
	is_off
	same "$(rises vcc)" 0
	[ ! -e /sys/bus/platform/drivers/panel-cmo-lvds/unbind ]
}

test_first_light_waits_out_t4_from_probe() {
	start_ms=$(now_ms)
	load
	is_lit
	holds
	[ $(($(awk '$2 == "vcc" && $3 { printf "%d", $1 / 1000000 }' $LAB/edges) - start_ms)) -ge 550 ]
}

test_dpms_off_and_on() {
	load
	for _ in 1 2 3; do
		blank
		is_off
		unblank
		is_lit
	done
	holds
	same "$(rises vcc)" 4
	shortest T4 505
}

test_odsel_follows_back_to_back_modesets() {
	load fbdev=0
	kms rate 50 rate 60 rate 47.952 rate 59.94 rate 50
	holds
	same "$(rises backlight)" 5
	[ "$(rises odsel)" -ge 2 ]
}

test_odsel_follows_a_client_that_never_asked_for_modes() {
	load fbdev=0
	kms mode 74250 1366 1800 768 825 run '. /guest.sh; passes'
	holds
	same "$(rises backlight)" 1
}

test_an_unfit_mode_gets_the_normal_sequence_and_one_line() {
	load fbdev=0
	kms mode 95000 1368 2000 768 825
	breaks active clock th
	logged 1 'unfit mode'
	logged 1 'unfit mode: active: 1368x768 is not 1366x768; clock: 95.000 is outside 60 to 88 MHz; th: 2000 is outside 1442 to 1936 pixels$'
	same "$(rises backlight)" 1
}

test_suspend_and_resume() {
	load
	suspend_and_resume
	is_lit
	holds
	same "$(rises asleep) $(rises vcc)" "1 2"
	logged 0 'left its signals running'
}

test_suspend_when_the_host_was_registered_first() {
	modprobe lab-host
	autoload panel
	sleep 2
	suspend_and_resume
	is_lit
	holds
	same "$(rises asleep) $(rises vcc)" "1 2"
	logged 0 'left its signals running'
}

test_suspend_while_blanked_stays_dark() {
	load fbdev=0
	kms rate 60 off run '. /lab.sh; suspend_and_resume'
	holds
	same "$(rises asleep) $(rises backlight)" "1 1"
}

test_suspend_without_a_host_hook_goes_dark_and_keeps_vcc() {
	load hooks=0
	suspend_and_resume
	suspend_and_resume
	is_lit
	holds
	same "$(rises asleep) $(rises vcc) $(rises backlight)" "2 1 3"
	logged 1 'left its signals running'
	awk '$2 == "asleep" { woke = $1 } $2 == "backlight" && $3 { lit = $1 }
		END { exit lit - woke < 500000000 }' $LAB/edges || fail "relit before T5"
}

test_host_unbind_and_rebind() {
	load
	echo host >$HOST_DRIVER/unbind
	is_off
	echo host >$HOST_DRIVER/bind
	is_lit
	holds
	passes
}

test_rmmod_waits_for_the_host_and_t4_holds_across_a_reload() {
	load
	expect 1 /usr/sbin/rmmod panel_cmo_lvds
	has err 'in use'
	is_lit
	unload
	load
	is_lit
	holds
	has judged '^T4 '
}

test_rmmod_waits_for_an_open_card_whose_host_has_gone() {
	load
	exec 8</dev/dri/card0
	echo host >$HOST_DRIVER/unbind
	expect 1 rmmod panel_cmo_lvds
	exec 8<&-
	rmmod panel_cmo_lvds
	holds
}

test_rmmod_unbinds_a_host_that_has_not_called_yet() {
	load fbdev=0
	is_bound host
	rmmod panel_cmo_lvds
	! is_bound host || fail "the host kept a panel that is gone"
	autoload panel
	echo host >/sys/bus/platform/drivers_probe
	kms rate 60
	holds
	same "$(rises backlight)" 1
}

test_probe_is_deferred_for_each_supplier() {
	for supplier in vcc pins backlight vbl pwm; do
		[ -e /sys/devices/platform/$supplier ] || continue
		driver=$(readlink -f /sys/devices/platform/$supplier/driver)
		echo $supplier >"$driver/unbind"
		load
		! is_bound panel || fail "bound without $supplier"
		is_off
		cmo 1 doctor
		has out "^  fail +probe: deferred on [a-z-]+: /$supplier has no driver"
		echo $supplier >"$driver/bind"
		[ ! -e /sys/devices/platform/backlight ] || echo backlight >/sys/bus/platform/drivers_probe
		sleep 3
		is_lit
		unload
	done
	holds
}

test_a_host_without_a_bridge() {
	load direct=1
	kms rate 50 run '. /guest.sh; passes' rate 60 off on
	echo host >$HOST_DRIVER/unbind
	echo host >$HOST_DRIVER/bind
	kms rate 50
	expect 1 rmmod panel_cmo_lvds
	holds
	[ "$(rises odsel)" -ge 2 ]
}

test_odsel_follows_the_preferred_mode_when_the_mode_is_unknown() {
	load direct=1 fbdev=0
	kms mode 74250 1366 1500 768 825
	holds
	same "$(rises backlight)" 1
}

test_the_lab_catches_a_host_that_starts_its_signals_early() {
	load early=1
	blank
	lab_judge >judged || true
	has judged '^signals-without-vcc - BROKEN'
	has judged '^T2 -[0-9.]+ BROKEN'
}

test_a_slow_host_is_warned_about_once_and_fails_the_check() {
	load slow_ms=70
	blank
	unblank
	blank
	unblank
	breaks T2 T3
	logged 1 'T2 is broken: [0-9]+ us, but at most 50000 us'
	logged 1 'T3 is broken'
	cmo 1 check
	has out '^  t2 .* fail$'
	has out '^  t3 .* fail$'
}

test_the_published_intervals_are_those_that_the_lab_saw() {
	load
	expect 1 cat $SYSFS/sequence/t3_us
	blank
	unblank
	holds
	# The driver sees neither of Vcc's ramps: 10.8 ms up to 90 %, and 5.5 ms down to it.
	for interval in T2:10.8 T3:-5.5 T4:-1.7 T5:0 T6:0; do
		name=${interval%:*}
		awk -v name="$name" -v ramp="${interval#*:}" \
			-v us="$(cat "$SYSFS/sequence/t${name#T}_us")" \
			'$1 == name { off = $2 + ramp - us / 1000 } END { exit off * off > 1 }' judged ||
			fail "$name differs: $(cat judged) $(grep . $SYSFS/sequence/*)"
	done
	passes
	has out '^  t4, t5, t6(, pwm-delay)?: seen by software, not probed$'
}

test_the_state_can_be_read_all_through_each_wait() {
	load fbdev=0
	while sleep 0.02; do
		echo "$(seen state):$(seen cycle)"
	done >states &
	sleep 0.1
	kms rate 60 run 'sleep 0.1' off run 'sleep 0.1' on run 'sleep 0.1'
	kill $!
	wait $! || true
	# A change between the two reads pairs the old state with the new cycle.
	same "$(uniq states | awk '!($0 == "off:" ups + 1); /starting/ { ups++ }' | head -n 9 | xargs)" \
		'off:0 starting:1 lighting:1 on:1 stopping:1 off:1 starting:2 lighting:2 on:2'
}

test_poll_wakes_at_each_state() {
	load fbdev=0
	lab-await $SYSFS/sequence/state 6 >states &
	sleep 0.1
	kms rate 60
	wait $!
	same "$(xargs <states)" 'off starting lighting on stopping off'
}

test_a_good_probe_logs_one_line() {
	autoload panel
	logged 1 'panel-cmo-lvds panel:'
	logged 1 'V3[0-9]+B1-L0., 1366x768 at 60, 59.94, 50, 47.952, 60.[0-9]+ Hz$'
}

test_sysfs_cannot_light_a_dark_panel() {
	load fbdev=0
	for _ in 1 2; do
		for backlight in /sys/class/backlight/*; do
			echo 0 >"$backlight/bl_power"
			echo 1 >"$backlight/brightness"
		done
		sleep 1
		is_off
		kms rate 60
	done
	holds
	same "$(rises backlight)" 2
}

run_tests
