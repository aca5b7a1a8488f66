#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Poweroff and reboot, judged from the edges that the board prints as its last act

. "$(dirname "$0")/../../lib.sh"

# halt HOW HOST-PARAMETER [COMMAND]
halt() {
	lab "$KERNEL" . PANEL=v320b1 INVERTER <<-END
		load $2
		dmesg -n 5
		${3:-}
		echo LAB-SUCCESS
		$1 -f
	END
	expect 0 "$BUILD/lab-panel" -i v320b1 judge <final.edges
	has final.edges ' halt 1$'
}

last_levels() {
	awk '{ level[$2] = $3 } END { print level["vcc"], level["lvds"], level["backlight"], level["vbl"] }' \
		final.edges
}

test_poweroff_runs_the_whole_sequence() {
	halt poweroff hooks=1
	same "$(last_levels)" '0 0 0 0'
	has out '^Toff '
	has out '^T3 '
}

test_reboot_finishes_a_t4_that_has_begun() {
	halt reboot hooks=1 blank
	same "$(last_levels)" '0 0 0 0'
	has out '^T4 '
}

test_without_a_host_hook_it_goes_dark_and_keeps_vcc() {
	halt reboot hooks=0
	same "$(last_levels)" '1 1 0 0'
	has console 'left its signals running'
}

test_a_commit_that_races_the_shutdown_does_not_relight() {
	# The reboot begins while the second modeset waits out T4.
	# shellcheck disable=SC2016 # for the guest
	halt reboot 'hooks=0 fbdev=0' 'echo 1000 >$LAB/linger_ms
		lab-kms /dev/dri/card0 rate 60 rate 50 run "sleep 9" &
		until grep -q "^[1-9][0-9]* vcc 0" $LAB/edges; do sleep 0.05; done'
	same "$(grep -c ' backlight 1$' final.edges) $(grep -c ' lvds 1$' final.edges)" '1 2'
}

test_a_reboot_in_t5_cancels_the_light() {
	# shellcheck disable=SC2016 # for the guest
	halt reboot hooks=0 'echo 1000 >$LAB/linger_ms; blank; echo 0 >/sys/class/graphics/fb0/blank'
	same "$(grep -c ' backlight 1$' final.edges) $(grep -c ' lvds 1$' final.edges)" '1 2'
}

test_an_assumed_t4_does_not_delay_it() {
	lab "$KERNEL" . PANEL=v320b1 VARIANT=moved <<-'END'
		load
		echo >$LAB/edges
		echo LAB-SUCCESS
		poweroff -f
	END
	awk '$2 == "vcc" && !$3 { fell = $1 } $2 == "halt" { halted = $1 }
		END { exit !(fell && halted >= fell && halted - fell < 300e6) }' final.edges ||
		fail "$(cat final.edges)"
}

run_tests
