#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Two CPUs in real time. This machine's load can stretch any interval, so only the
# order of the edges and the datasheet's minima are judged.

. "$(dirname "$0")/../../lib.sh"

# race MODEL [OPTION]...: everything at once, and a reboot in the middle of it
race() {
	LAB_CPUS=2 lab "$KERNEL" . PANEL="$1" INVERTER "${@:2}" <<-'END'
		load
		[ "$(nproc)" = 2 ]
		echo platform >/sys/power/pm_test
		while :; do grep -s . $SYSFS/sequence/* >/dev/null || sleep 0.05; done &
		lab-kms /dev/dri/card0 random 1 60
		unload
		load
		lab-kms /dev/dri/card0 random 2 60
		lab-kms /dev/dri/card0 hurry rate 50 rate 60 rate 50 rate 60 run 'sleep 60' &
		sleep 1.5
		echo LAB-SUCCESS
		reboot -f
	END
	has final.edges ' halt 1$'
	"$BUILD/lab-panel" -i "$1" judge <final.edges >judged || true
	lacks judged '^record-is-whole'
	# These have maxima. They count only when they are short of their minimum.
	same "$(awk '$3 == "BROKEN" && !($1 ~ /^(T2|T3|VBL-PWM|PWM-BLON)$/ && $2 > $5)' judged)" ''
	[ "$(grep -c '^T5 ' judged)" -ge 5 ] || fail "the lamps were hardly lit"
	[ "$(grep -c '^T4 ' judged)" -ge 15 ] || fail "there were hardly any power cycles"
}

test_the_order_holds_with_a_pwm_delay() {
	race v315b1
}

test_the_order_holds_with_a_long_toff() {
	race v320b1
}

run_tests
