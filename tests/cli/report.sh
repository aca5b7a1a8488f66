#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What every command that judges shares: --strict, --waive, --tap and --junit

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=qemu/scripts/python.sh
. "$TOP/qemu/scripts/python.sh"

GOOD='74.25 1366 1400 1432 1500 768 780 790 825'
FAST='85.5 1366 1436 1579 1792 768 771 774 798'
# 50 Hz, which the V296W1 is only assumed not to take
WARNS='74.25 1280 1400 1432 1800 768 780 790 825'

# Leave the counts that a JUnit parser finds in report.xml in ./counts, and its texts in ./texts.
parse_junit() {
	"$(python_with junitparser)" - <<-'END'
		import collections, junitparser
		counts = collections.Counter()
		with open("texts", "w", encoding="utf-8") as texts:
		    for suite in junitparser.JUnitXml.fromfile("report.xml"):
		        stated = suite.tests, suite.failures, suite.errors, suite.skipped
		        suite.update_statistics()
		        assert stated == (suite.tests, suite.failures, suite.errors, suite.skipped)
		        for case in suite:
		            counts[type(case.result[0]).__name__ if case.result else "Pass"] += 1
		            assert all(r.text == r.message for r in case.result)
		            print(case.classname, case.name, *(r.message for r in case.result), file=texts)
		print(*(f"{kind}={n}" for kind, n in sorted(counts.items()) if kind != "Pass"),
		      file=open("counts", "w"))
		assert counts
	END
}

# agree STATUS COUNTS ARGUMENT...: the exit code, prove and a JUnit parser tell the same.
agree() {
	cmo "$1" "${@:3}" --tap --junit report.xml
	mv out report.tap
	expect $(($1 != 0)) prove --exec cat report.tap
	lacks out 'Parse errors'
	parse_junit
	same "$(cat counts)" "$2"
}

test_strict_heeds_a_warning_beside_an_unknown() {
	echo "Modeline \"a\" $WARNS" >warns
	echo 'panel-timing { hactive = <1280>; };' >unknown
	cmo 2 check --panel v296w1 warns unknown
	has out '^verdict: unknown'
	cmo 2 check --panel v296w1 --strict unknown
	cmo 1 check --panel v296w1 --strict warns unknown
	cmo 1 check --panel v296w1 --strict unknown warns
}

test_the_last_line_has_the_counts() {
	cmo 1 check --panel v260b3 --mode "$FAST"
	same "$(tail -n 1 out)" 'verdict: fail (1 fault found)'
	echo "Modeline \"a\" $WARNS" >warns
	cmo 2 check --panel v296w1 warns nowhere
	has out '^verdict: warn \(no fault found in what could be judged, [0-9] warnings?\)$'
	echo 'Modeline "a" 74.25 1366 1400 1432 1500 768' >short
	cmo 2 check --panel v260b3 short
	has out '^verdict: unknown \(no fault found.*, [0-9] checks not judged\)$'
}

test_a_waived_check_is_shown_and_not_counted() {
	cmo 1 check --panel v260b3 --mode "$FAST"
	cmo 0 check --panel v260b3 --mode "$FAST" --strict --waive clock
	has out '^  clock +85.500 MHz .* waived$'
	has out '^verdict: pass \(no fault found, 1 check waived\)$'
	cmo 0 check --panel v260b3 --mode "$FAST" --waive th --waive clock --json
	json '.results[0].checks[] | select(.counted | not) | .name, .verdict' 'clock waived th waived'
	json '.verdict, .results[0].verdict' 'pass pass'
}

test_a_waiver_covers_its_own_check_only() {
	cmo 1 check --panel v260b3 --mode "$FAST" --waive th
	cmo 1 check --panel v260b3 --mode "$FAST" --waive clok
	has err 'waive clok matches no check'
}

test_prove_and_a_junit_parser_agree_with_the_exit_code() {
	agree 0 '' check --panel v260b3 --mode "$GOOD"
	agree 1 Failure=1 check --panel v260b3 --mode "$FAST"
	has texts 'clock fail: 85.500 MHz, wanted 60 to 82'
	agree 0 Skipped=1 check --panel v260b3 --mode "$FAST" --waive clock
	agree 0 Skipped=1 check --panel v296w1 --mode "$WARNS"
	has report.tap '^not ok .*frame-rate # TODO warn$'
	agree 1 Failure=1 check --panel v296w1 --mode "$WARNS" --strict
	agree 2 Error=1 check --panel v260b3 missing
	agree 2 Error=1 sequence --panel v260b3 missing
}

test_text_from_a_file_stays_text() {
	local name=$'a # TODO \\# SKIP <b c="d">&amp;]]>\nok 9\x01\xff'
	echo "Modeline \"a\" $FAST" >"$name"
	agree 1 Failure=1 check --panel v260b3 "$name"
	has texts 'a # TODO \\# SKIP <b c="d">&amp;]]>\?ok 9\?\?'
	rm "$name"
	agree 2 Error=1 check --panel v260b3 "$name"
}

test_a_junit_file_that_cannot_be_written_is_an_error() {
	echo "Modeline \"a\" $GOOD" >log
	cmo 2 check --panel v260b3 --junit nowhere/report.xml log
	has err 'cannot write nowhere/report.xml: No such file'
	cmo 2 check --panel v260b3 --junit /dev/full --json log
	json '.errors[]' 'cannot write /dev/full: No space left on device'
	cmo 2 check --panel v260b3 --junit --strict log
	has err "needs a file's name"
	cmo 2 check --panel v260b3 --json --tap log
	has err 'give one of them'
}

# junit STATUS FILE
junit() {
	cmo "$1" check --panel v260b3 --mode "$GOOD" --junit "$2"
}

test_junit_leaves_a_file_of_the_users_alone() {
	local file
	dtc -q -o board.dtb "$TOP/tests/fixtures/boards/good.dts"
	printf '%s\n' '<?xml version="1.0" encoding="UTF-8"?>' '<testsuites name="pytest">' >other.xml
	ln -s board.dtb link
	md5sum board.dtb other.xml >sums
	for file in board.dtb other.xml link; do
		junit 2 $file
		has err "cannot write $file: it is not an earlier JUnit report"
		lacks out clock
	done
	cmo 2 check --junit board.dtb board.dtb
	cmo 2 check --junit board.dtb -- touch ran
	[ ! -e ran ]
	md5sum -c sums
}

test_junit_leaves_a_file_alone_that_appears_during_the_run() {
	mkfifo log
	{ echo precious >report.xml && echo "Modeline \"a\" $GOOD"; } >log &
	cmo 2 check --panel v260b3 --junit report.xml log
	same "$(<report.xml)" precious
}

test_junit_replaces_an_empty_file_and_an_earlier_report() {
	local file
	: >empty.xml
	# As release 0.2 began it
	printf '%s\n' '<?xml version="1.0" encoding="UTF-8"?>' '<testsuites name="cmo-panel">' >old.xml
	for file in empty.xml old.xml; do
		junit 0 $file
		has $file 'name="clock"'
		junit 0 $file
	done
}

test_junit_writes_through_a_link_even_to_a_new_file() {
	mkdir reports
	ln -s today.xml reports/latest
	ln -s reports/latest link
	junit 0 link
	junit 0 link
	[ -L link ]
	[ -L reports/latest ]
	has reports/today.xml '^</testsuites>$'
	ln -s loop loop
	junit 2 loop
}

test_junit_goes_to_a_pipe_and_to_standard_output_wherever_that_leads() {
	"$CMO_PANEL" check --panel v260b3 --mode "$GOOD" --junit /dev/stdout | cat >piped
	has piped '^</testsuites>$'
	"$CMO_PANEL" check --panel v260b3 --mode "$GOOD" --junit /dev/fd/3 3>&1 >out | cat >piped
	xmllint --noout piped

	echo precious >log
	"$CMO_PANEL" check --panel v260b3 --mode "$GOOD" --junit /dev/stdout >>log
	same "$(grep -cE '^(precious|</testsuites>|verdict: pass)' log)" 3
}

test_junit_is_whole_and_has_the_error_if_standard_output_is_lost() {
	local lose
	printf 'Modeline "1366x768" %s\n' '74.25 1366 1400 1432 1500 768 780 790 825' >log
	mkfifo pipe
	# shellcheck disable=SC2016 # for the inner shell
	for lose in '>/dev/full' '>&-' '3<>pipe >pipe 3<&-'; do
		for files in log 'log log'; do
			expect 2 bash -c '"$0" check --panel v260b3 --junit report.xml '"$files $lose" "$CMO_PANEL"
			same "$(grep -c 'cannot write the output' err)" 1
			xmllint --noout report.xml
			has report.xml '<error message="cannot write the output'
			lacks report.xml ^verdict
			rm report.xml
		done
	done
}

run_tests
