# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# How long the power stays off, on the boards of variants/moved.dtsi. The plan picks the tests
# that suit each board by the first word of their names.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# The shortest time for which a signal was off, in ms
shortest_off() {
	awk -v signal="$1" '$1 && $2 == signal { if (!$3) fell = $1; else if (fell) print int(($1 - fell) / 1e6) }' \
		$LAB/edges | sort -n | head -n 1
}

# within VALUE LEAST MOST
within() {
	[ "$1" -ge "$2" ] || fail "$1 is under $2"
	[ "$1" -le "$3" ] || fail "$1 is over $3"
}

# The time of a signal's last edge, in ms
last_edge() {
	awk -v signal="$1" '$2 == signal { at = $1 } END { printf "%d", at / 1e6 }' $LAB/edges
}

test_unlimited_power_stays_off_for_a_second_but_not_after_probe() {
	start_ms=$(now_ms)
	load
	within $(($(last_edge vcc) - start_ms)) 0 400
	blank
	unblank
	is_lit
	within "$(shortest_off vcc)" 1000 1010
	logged 0 'is broken'
}

test_ungated_power_outlasts_the_signals_by_a_second_and_never_waits_under_them() {
	load_gated early=1
	blank
	sleep 0.5
	unblank
	same "$(rises vcc)" 1
	blank
	is_off
	within $(($(last_edge vcc) - $(last_edge lvds))) 950 1010
	unblank
	within $(($(last_edge vcc) - $(last_edge lvds))) 0 3
}

test_enable_holds_t4_where_vcc_does_not_fall() {
	load
	echo >$LAB/edges
	blank
	unblank
	unload
	load
	is_lit
	same "$(rises enable) $(rises vcc)" '2 0'
	within "$(shortest_off enable)" 400 480
}

run_tests
