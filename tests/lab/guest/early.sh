# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Signals from before prepare() until after unprepare(), of which nothing gives notice. The board
# has either a transmitter with no gate, or cmo,early-signals.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

[ -z "${UNGATED:-}" ] || load() {
	autoload panel
	autoload encoder
	echo encoder >/sys/bus/platform/drivers_probe
	load_host "$@"
	settle
}

# Only the start is broken: each time, Vcc is enabled within 3 ms of the signals.
starts_early_and_stops_in_order() {
	breaks T2 signals-without-vcc
	same "$(grep -c '^signals-without-vcc' judged)" "$(rises vcc)"
	awk '$1 && $2 == "lvds" && $3 { since = $1 } $1 && $2 == "vcc" && $3 && $1 - since > 3e6 { exit 1 }' \
		$LAB/edges || fail "Vcc came late"
}

test_first_light_and_power_down() {
	load early=1
	seen_ms t4_us 500 1000
	blank
	same "$(seen state) $(level vcc)" 'stopping 1'
	is_off
	same "$(seen state) $(seen vcc_idle_us)" 'off 0'
	seen_ms t3_us 35 40
	starts_early_and_stops_in_order
	has judged '^T3 [0-9.]+ ok'
}

test_vcc_stays_on_through_a_change_of_mode() {
	load early=1 fbdev=0
	kms rate 60 rate 50 rate 47.952 run "cat $SYSFS/sequence/vcc_on_by >by"
	is_off
	starts_early_and_stops_in_order
	same "$(rises vcc) $(rises backlight) $(cat by)" '1 3 kept'
}

test_vcc_stays_on_even_if_the_host_is_slow_between_two_modes() {
	[ -z "${UNGATED:-}" ] && direct=1 || direct=0
	load direct="$direct" fbdev=0
	kms rate 60 run "echo 60 >$HOST/slow_ms" rate 50
	same "$(rises vcc) $(rises backlight)" '1 2'
}

test_a_relight_inside_t4_powers_the_panel_at_once_and_fails_the_check() {
	load early=1
	blank
	sleep 0.2
	unblank
	breaks T2 T4 signals-without-vcc
	seen_ms t4_us 100 150
	logged 1 'T4 is broken'
	cmo 1 check
	has out '^  t4 .* fail$'
}

test_suspend_and_unloading_wait_for_vcc_to_fall() {
	load early=1
	suspend_and_resume
	is_lit
	unload
	is_off
	awk '$2 == "vcc" { on = $3 } $2 == "asleep" && $3 && on { exit 1 }' $LAB/edges ||
		fail "Vcc was on in suspend"
	lab_judge >judged || true
	same "$(grep -c '^T3 .* ok' judged) $(grep -c '^T[356] .* BROKEN' judged)" '2 0'
}

test_t4_holds_across_a_reload() {
	load early=1
	unload
	load early=1
	starts_early_and_stops_in_order
	has judged '^T4 .* ok'
}

run_tests
