# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A described panel whose model panel-simple knows too

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_doctor_names_the_string_that_let_panel_simple_take_it() {
	modprobe panel-simple
	load
	cmo 1 doctor
	has out '^  fail +probe: panel-simple took the panel first'
	has out '^ +cure: remove "auo,g156xtn01" from'
	cmo 1 check
	has out 'another driver has taken the panel'
}

run_tests
