#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What a line tester runs: pattern, and qualify with --inspect and --burn-in

# shellcheck source=tests/card.sh
. "$(dirname "$0")/../card.sh"

# The fake card is its own picture.
first_pixel() {
	od -An -tx4 -N4 root/dev/dri/card0 | tr -d ' '
}

test_patterns_step_with_each_line_and_need_one_modeset() {
	card
	./modeset
	cmo 0 pattern --rate 50 red '#12Ab56' blue <<<$'\nq'
	same "$(cut -d' ' -f2 out | xargs)" 'red #12Ab56'
	same "$(first_pixel) $(cut -d' ' -f2 modesets | xargs)" '0012ab56 70000 0'
	cmo 0 pattern --seconds 0.05 motion checker green </dev/null
	same "$(cut -d' ' -f2 out | xargs) $(first_pixel)" 'motion checker green 0000ff00'
}

test_a_key_steps_on_a_terminal_which_is_then_as_it_was() {
	card
	python3 - "$CMO_PANEL" >seen <<-'END'
		import os, pty, sys, termios
		pid, fd = pty.fork()
		if not pid:
		    os.execv(sys.argv[1], [sys.argv[1], "pattern", "red", "green", "blue"])
		with open(fd, "rb", closefd=False) as lines:
		    for key in b" ", b"\033[C", b"b", b"q":
		        print(lines.readline().split()[1].decode())
		        os.write(fd, key)
		print(os.waitpid(pid, 0)[1], bool(termios.tcgetattr(fd)[3] & termios.ECHO))
	END
	same "$(xargs <seen)" 'red green blue green 0 True'
}

test_bad_patterns_and_rates_are_named() {
	card
	cmo 0 pattern --list
	has out '^flicker '
	cmo 2 pattern --rate 75
	has err 'no mode has 75.000 Hz; the connector offers 60.000, 50.000'
	[ ! -e modesets ]
	cmo 2 pattern '#12345'
	has err 'is no colour'
	cmo 2 pattern --rate 50 --mode '74.25 1366 1400 1432 1500 768 780 790 825'
	has err 'not both'
}

test_each_answer_is_a_check_in_every_format() {
	card
	finds 0 '' qualify --inspect < <(yes)
	json '[.results[].checks[].name | select(startswith("inspect-"))] | length' 8
	same "$(grep -c '^[1-8] of 8: .*? \[y/n\]$' err)" 8

	printf '%s\r\n' Y ' yes' n '' maybe NO y >answers
	finds 1 '3:inspect-black=fail 3:inspect-diagonals=unknown 3:inspect-border=unknown 3:inspect-corner=fail 3:inspect-grey=unknown' \
		qualify --inspect --junit report.xml <answers
	has report.xml 'name="inspect-corner"><failure'
	cmo 1 qualify --inspect --tap <answers
	has out '^not ok .*inspect-black$'
}

test_no_answer_is_no_pass() {
	card
	cmo 2 qualify --inspect </dev/null
	same "$(grep -c '^  unknown inspect-.*There was no answer' out)" 8

	card
	touch refuse.74250
	cmo 1 qualify --inspect --burn-in 1h < <(yes)
	same "$(grep -c '^  unknown inspect-.*This was not asked' out)" 8
	has out '^  unknown burn-in: '
}

test_a_no_gives_the_cause_and_the_cure_of_the_troubleshooting_page() {
	local name cause cure
	card
	cmo 1 qualify --inspect --json < <(yes n)
	tr -d "\`" <"$TOP/Documentation/troubleshooting.md" >page
	jq -r '.results[].checks[] | select(.name | startswith("inspect-")) |
		[.name, (.note | sub(".*most likely "; "")), .cure] | join("|")' out | tr -d "'" >said
	same "$(wc -l <said)" 8
	while IFS='|' read -r name cause cure; do
		grep -F "| $name |" page | tr -d "'" | grep -qiF "| $cause. | $cure. |" ||
			fail "the page has another row for $name"
	done <said
}

# burn TIME: start a burn-in, and wait until it has had its first look.
burn() {
	: >out
	"$CMO_PANEL" qualify --json --burn-in "$1" "${NO_VBLANK[@]}" >out 2>err &
	await grep -q 'burn-in at' out
}

# ends STATUS VERDICTS: of each burn-in check, once the run has been ended
ends() {
	local status=0
	kill $!
	wait $! || status=$?
	same $status "$1"
	json '[.results[].checks[] | select(.name == "burn-in").verdict] | join(" ")' "$2"
}

test_a_quiet_burn_in_passes_in_one_more_power_cycle() {
	card
	finds 0 '' qualify --burn-in 1.5s
	json '.results[].checks[] | select(.name == "burn-in") | .note | test("^in 0:00:01 of 0:00:01, none of")' true
	same "$(cut -d' ' -f2 modesets | xargs)" '0 74250 0 70000 0 74250 0 74250'
}

test_a_burn_in_reports_when_the_lamps_trip_and_when_they_are_back() {
	card "$V315B1"
	put $DEVICES/panel lamps=ok
	burn 1h
	echo fault >lamps && mv lamps $DEVICES/panel
	await grep -q 'lamps went from pass to fail' out
	echo ok >lamps && mv lamps $DEVICES/panel
	await grep -q 'lamps went from fail to pass' out
	ends 1 'fail warn fail'
	has out '2 of [0-9]+ looks found a change, the first at 0:00:'
}

test_a_burn_in_fails_a_dark_panel_and_an_unasked_power_cycle() {
	card
	burn 1h
	echo 0 >brightness && mv brightness $BACKLIGHT
	await grep -q 'the panel is dark' out
	ends 1 'fail fail'

	card
	burn 1h
	publish cycle=9
	await grep -q 'powered down and up again' out
	ends 1 'fail fail'
}

test_an_interrupted_burn_in_does_not_pass() {
	card
	burn 8h
	ends 2 unknown
	json '.errors[0]' 'the run did not finish: it was interrupted'
	same "$(<crtc)" "$HZ60"

	card
	touch refuse.flip
	cmo 2 qualify --burn-in 8h
	has err 'did not finish: the host refuses'
}

test_a_burn_in_that_was_held_up_does_not_pass() {
	local status=0
	card
	mkfifo answers
	"$CMO_PANEL" qualify --json --inspect --burn-in 1s "${NO_VBLANK[@]}" <answers >out 2>err &
	exec 3>answers
	await grep -q '^1 of 8' err
	touch locked
	printf 'y\n%.0s' {1..8} >&3
	await grep -q inspection out
	sleep 7
	rm locked
	wait $! || status=$?
	same $status 2
	has out '"name": "burn-in", "verdict": "unknown".*was not watched for 0:00:'
}

test_a_time_needs_its_unit() {
	local time
	for time in 20 0s h 1d -1m 1.2.3s 99999999999999999999999999999999999h; do
		cmo 2 qualify --burn-in $time
		has err 'write it as 20s, 30m or 8h'
	done
}

run_tests
