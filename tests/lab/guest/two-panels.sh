# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Two different panels, on two cards whose connector ids are equal

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_both_keep_their_own_sequence_at_once() {
	load fbdev=0
	kms rate 50 off on rate 60 &
	lab-kms /dev/dri/card1 rate 60 rate 50 off on
	wait $!
	holds
	expect 0 lab-panel -p b. v260b3 judge <$LAB/edges
	same "$(rises backlight) $(rises b.backlight)" "3 3"
}

test_check_ties_each_panel_to_its_card() {
	load
	lab-kms /dev/dri/card1 rate 50 run 'cmo-panel check >both'
	grep -E '^V|^  frame-rate' both | awk '{ print $1, $2 }' | xargs >out
	has out '^V320B1-L04, card0-LVDS-1 frame-rate 60.000 V260B3-P02, card1-LVDS-[12] frame-rate 50.000$'

	for choice in '--panel v320b1' '--device /dev/dri/card0' '--connector card0-LVDS-1'; do
		# shellcheck disable=SC2086 # an option and its value
		cmo 0 check $choice
		same "$(grep ^V out)" 'V320B1-L04, card0-LVDS-1'
	done
	cmo 2 pattern
	has err 'more than one panel'
}

# It finds the outputs anew at each poll, and each choice passes over the other one differently.
test_watch_keeps_no_descriptor_from_one_poll_to_the_next() {
	load
	for choice in '--panel v320b1' '--device card0' '--panel v296w1'; do
		# shellcheck disable=SC2086 # an option and its value
		cmo-panel watch $choice >out 2>err &
		sleep 2
		set -- /proc/$!/fd/*
		kill $!
		wait $! || true
		[ $# -le 12 ] || fail "watch $choice holds $# descriptors"
	done
}

test_a_panel_without_a_host_is_not_passed_over() {
	load
	echo host-b >/sys/bus/platform/drivers/lab-host/unbind
	cmo 2 check
	has out '^V320B1-L04'
	has err 'no connector leads to the V260B3-P02'
}

run_tests
