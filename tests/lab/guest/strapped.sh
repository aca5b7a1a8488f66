# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A board with a panel-timing, a rotation, a transmitter, and no strap on a GPIO

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_panel_timing_replaces_the_modes() {
	load
	expect 0 modetest -M lab-host -c
	same "$(grep -c '^  #' out)" 1
	has out '#0 1366x768 50.00 1366 1466 1500 1600 768 788 795 825 66000 .*preferred'
	has out '709x399'
	holds
}

test_check_notes_the_levels_that_the_board_must_strap() {
	load
	cmo 1 check
	has out 'SELLVDS: strap it high for jeida-24'
	has out 'ODSEL: strap it high for 50 Hz'
	has out 'RPF: strap it low'
}

test_the_host_of_a_transmitter_is_asked_for_parallel_rgb() {
	load
	has $LAB/host/info '^format 0x100a$'
}

test_a_rotation_that_rpf_does_not_make_is_reported() {
	load
	expect 0 modetest -M lab-host -c
	same "$(grep -A 3 'panel orientation' out | awk '$1 == "value:" { print $2 }')" 1
	unload
	load direct=1
	has $LAB/host/info '^orientation 1$'
}

run_tests
