# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What the driver does and publishes on the boards of variants/supply.dtsi.
# The plan picks the tests that suit each board by the first word of their names.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

other() {
	echo "$1" >/sys/module/lab_board/parameters/other_consumer
}

test_shared_but_unused_it_is_the_drivers() {
	load
	blank
	unblank
	holds
	same "$(seen vcc_on_by) $(seen vcc_idle_us) $(seen cycle)" "driver 0 2"
	unseen vcc_off_us
}

test_shared_and_switched_on_first_by_the_other() {
	load
	blank
	sleep 1
	other 1
	sleep 2
	seen_ms vcc_idle_us 2000 2100
	unblank
	other 0
	breaks T2
	same "$(seen vcc_on_by)" other
	seen_ms vcc_idle_us 2000 2200
	seen_ms vcc_off_us 950 1050
	unseen t2_us t4_us
	logged 1 'another consumer'
}

test_shared_t4_counts_from_the_end_of_the_others_pulse() {
	load
	blank
	sleep 1
	other 1
	sleep 0.03
	other 0
	sleep 0.1
	unblank
	holds
	shortest T4 505
	same "$(seen vcc_on_by)" driver
	seen_ms vcc_idle_us 30 60
	seen_ms t4_us 500 502

	blank
	unblank
	same "$(seen vcc_idle_us)" 0
	unseen vcc_off_us
}

test_shared_the_other_breaks_t4_while_the_driver_waits() {
	load
	blank
	(sleep 0.2 && other 1) &
	unblank
	wait
	other 0
	breaks T4
	same "$(seen vcc_on_by)" other
	seen_ms vcc_off_us 150 200
}

test_shared_and_held_by_the_other_through_a_power_down() {
	load
	other 1
	blank
	unseen t3_us
	sleep 0.3
	unblank
	same "$(seen vcc_on_by)" kept
	seen_ms vcc_idle_us 300 400

	blank
	other 0
	echo >$LAB/edges
	unblank
	same "$(seen vcc_on_by)" driver
	seen_ms t4_us 500 502
}

test_delays_of_the_regulator_are_not_waited_twice() {
	load
	blank
	unblank
	holds
	# The rise is over at 10.8 ms, the startup delay at 12, and a second wait at 24.
	# Linux 7.3 sleeps out the startup delay with fsleep(), which adds up to a quarter.
	case $(uname -r) in 7.*) slack_ms=3 ;; *) slack_ms=0 ;; esac
	longest T2 $((3 + slack_ms))
	seen_ms t2_us 12 $((14 + slack_ms))
	seen_ms t4_us 750 752
}

test_slow_startup_shows_in_t2() {
	load
	breaks T2
	seen_ms t2_us 70 85
	logged 1 'T2 is broken'
}

test_chained_vcc_gets_its_whole_rise_after_the_parents_delay() {
	load
	holds
	seen_ms t2_us 32 45
}

test_left_on_by_the_bootloader() {
	load fbdev=0
	sleep 1
	same "$(seen state) $(seen cycle) $(seen vcc_idle_us)" "boot 0 0"
	unseen vcc_on_by
	# shellcheck disable=SC2016 # for the inner shell
	kms rate 60 run '. /guest.sh; same "$(seen vcc_on_by) $(seen vcc_idle_us)" "boot 0"; unseen t2_us t4_us'
}

test_always_on_shows_as_kept_and_idle() {
	load
	same "$(seen vcc_on_by)" boot
	blank
	sleep 2
	unblank
	same "$(seen vcc_on_by)" kept
	seen_ms vcc_idle_us 2000 2100
	unseen t2_us t3_us t4_us vcc_off_us pwm_after_vbl_us
}

test_rail_behind_the_switch_is_not_taken_for_vcc() {
	autoload panel
	sleep 1
	same "$(rises vcc) $(seen state)" '0 off'
	load
	unload
	load
	holds
	has judged '^T4 '
	same "$(seen vcc_on_by) $(seen vcc_idle_us)" 'driver 0'
	passes
}

rose_ms() {
	awk '$2 == "vcc" && $3 { printf "%d", $1 / 1000000 }' $LAB/edges
}

# The regulator core counts from just before the test, and only some boards can rely on that.
test_cold_boot_1_holds_t4_from_the_regulators_registration() {
	start_ms=$(now_ms)
	load
	[ $(($(rose_ms) - start_ms)) -ge 450 ] || fail "Vcc rose after $(($(rose_ms) - start_ms)) ms"
	holds
	seen_ms t4_us 500 700
	seen_ms t2_us 12 26
}

test_cold_boot_2_lights_at_once_only_where_the_regulator_holds_t4() {
	sleep 1
	start_ms=$(now_ms)
	load
	waited=$(($(rose_ms) - start_ms >= 550))
	case $OFF_ON_US,${PMIC:-},$(uname -r) in
	*,5.*) same $waited 1 ;;
	550000,,*) same $waited 0 ;;
	*) same $waited 1 ;;
	esac
	seen_ms t4_us 500 700
	unload
	load
	holds
	has judged '^T4 '
}

test_ramp_of_vbl_is_allowed_for() {
	load
	echo 0 >/sys/class/backlight/panel/brightness
	sleep 1
	echo 9 >/sys/class/backlight/panel/brightness
	is_lit
	holds
	shortest Ton "$([ "$PANEL" = v320b1 ] && echo 502 || echo 304)"
}

run_tests
