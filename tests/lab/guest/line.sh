# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The moving pattern and the burn-in, on a V315B1 behind a gated transmitter

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# The bar's place in the top line of the frame
bar() {
	head -c 5464 $LAB/host/frame | od -An -v -tx4 -w4 | grep -n c0c0c0 | sed 's/:.*//; q'
}

test_the_bar_moves_at_the_panels_own_rate_in_one_power_cycle() {
	load_gated fbdev=0
	cmo-panel pattern --rate 50 --seconds 2 white motion black >shown &
	until grep -q black shown; do sleep 0.1; done
	wait $!
	same "$(rises vcc) $(level th)" '1 1800'
	holds

	# Two seconds are 100 frames, and the bar takes 8 pixels in each.
	: >shown
	cmo-panel pattern --rate 50 motion >shown &
	until grep -q motion shown; do sleep 0.01; done
	sleep 2
	kill -STOP $!
	place=$(bar)
	kill -CONT $!
	kill $!
	wait $!
	[ $((place >= 770 && place <= 850)) = 1 ] || fail "the bar is at $place"
}

# burn TIME: start a burn-in, and wait for its first look.
burn() {
	load_gated fbdev=0 max_khz=75000
	: >out
	cmo-panel qualify --strict --json --burn-in "$1" >out 2>err &
	until grep -q 'burn-in at' out; do sleep 0.5; done
}

memory() {
	awk '/^RssAnon/ { print $2 }' /proc/$!/status
}

test_a_quiet_burn_in_passes_and_its_memory_does_not_grow() {
	burn 18s
	sleep 3
	before=$(memory)
	sleep 12
	same "$(memory)" "$before"
	wait $!
	has out '"name": "burn-in", "verdict": "pass"'
	same "$(rises vcc)" 5
	holds
}

test_a_burn_in_reports_a_clock_that_moves_and_lamps_that_trip() {
	burn 8s
	echo 3000 >/sys/module/lab_host/parameters/drift_ppm
	sleep 3
	echo 1 >$LAB/err
	status=0
	wait $! || status=$?
	echo 0 >$LAB/err
	same $status 1
	has out 'burn-in at 0:00:0[12]".*the clock has moved by over 0.1 %'
	has out 'burn-in at 0:00:0[3-6]".*lamps went from pass to fail'
}

test_a_burn_in_that_was_stopped_for_a_while_does_not_pass() {
	burn 20s
	kill -STOP $!
	sleep 10
	kill -CONT $!
	status=0
	wait $! || status=$?
	same $status 2
	has out '"name": "burn-in", "verdict": "unknown".*was not watched for 0:00:1[01] '
}

run_tests
