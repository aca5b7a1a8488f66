# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Behind the kernel's unmodified arcpgu and lvds-encoder

# shellcheck source=tests/lab/guest.sh
. /guest.sh

load_mainline() {
	autoload panel
	autoload encoder
	# An rmmod of the panel has unbound it, if it was loaded already.
	echo encoder >/sys/bus/platform/drivers_probe
	autoload 5f000000.pgu
}

test_the_sequence_holds_at_each_rate() {
	load_mainline
	is_lit
	expect 1 rmmod panel_cmo_lvds
	# shellcheck disable=SC2016 # for the inner shell
	kms rate 50 run '. /guest.sh; same "$(level odsel)" 1' rate 60 \
		run '. /guest.sh; same "$(level odsel)" 0' off on
	cmo 0 check
	has out '^  measured-clock +not measured'
	has out '^  t5 .* pass$'
	suspend_and_resume
	is_lit
	logged 1 'left its signals running'
	rmmod arcpgu
	is_off
	holds
	[ "$(rises backlight)" -ge 5 ]
}

test_the_encoder_does_not_keep_a_panel_that_is_gone() {
	load_mainline
	rmmod arcpgu
	is_bound encoder
	rmmod panel_cmo_lvds
	! is_bound encoder || fail "the encoder kept the panel"
	load_mainline
	is_lit
	rmmod arcpgu
	holds
}

run_tests
