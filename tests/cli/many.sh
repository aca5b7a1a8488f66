#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Many boards in one run: the short text, a baseline, and JUnit's names

# shellcheck source=tests/manual.sh
. "$(dirname "$0")/../manual.sh"

DISABLED='&host { status = "disabled"; };'
EARLY='&panel { cmo,early-signals; };'

# make_board NAME AMENDMENT...
make_board() {
	board "${@:2}"
	mv board.dts "$1.dts"
	mv board.dtb "$1.dtb"
}

three_boards() {
	make_board good
	make_board broken "$DISABLED"
	make_board odd "$EARLY"
	cmo 1 check --json good.dts broken.dts odd.dts
	cp out old.json
}

test_the_text_has_only_the_findings_and_the_counts() {
	three_boards
	cmo 1 check good.dts broken.dts odd.dtb
	same "$(cut -d : -f 1-3 out)" "broken.dts:$(wc -l <broken.dts): fail host
odd.dtb: warn host-order: /soc/bridge is in order, so cmo,early-signals keeps Vcc on without signals; cure
verdict: fail (1 fault found, 1 warning)"
	cmo 1 check --verbose good.dts broken.dts
	has out '^V320B1-L04, good.dts'
	has out '^  pass +port: '
}

test_a_finding_in_an_included_file_names_its_board() {
	make_board good
	echo "$DISABLED" >common.dtsi
	echo '#include "common.dtsi"' | cat good.dts - >tv.dts
	cmo 1 check good.dts tv.dts
	has out '^common.dtsi:1: fail host: .* \(in tv.dts\)$'
}

test_a_baseline_accepts_a_finding_for_its_own_board_only() {
	three_boards
	mkdir moved
	cp ./*.dts moved
	cmo 0 check --strict --baseline old.json moved/*.dts
	same "$(cat out)" 'verdict: pass (no fault found, 2 checks waived)'
	make_board good "$DISABLED"
	cmo 1 check --baseline old.json good.dts broken.dts odd.dts
	same "$(grep -c ': fail host' out)" 1
	has out '^good.dts'
}

test_another_node_or_a_worse_verdict_is_new() {
	make_board tv '&pwm { status = "disabled"; };'
	cmo 1 check --json tv.dts
	cp out old.json
	make_board tv '&pwm { status = "disabled"; }; &expander { status = "disabled"; };'
	cmo 1 check --json --baseline old.json tv.dts
	json '[.results[].checks[] | select(.name == "suppliers").verdict] | sort[]' 'fail waived'

	sed -i 's/"verdict": "fail"/"verdict": "warn"/g' old.json
	make_board tv '&pwm { status = "disabled"; };'
	cmo 1 check --baseline old.json tv.dts
	lacks out 'matches nothing'
}

test_a_report_that_used_a_baseline_is_one_too() {
	three_boards
	cmo 0 check --json --baseline old.json broken.dts odd.dts
	cp out new.json
	cmo 0 check --strict --baseline new.json broken.dts odd.dts
}

test_an_entry_that_matches_nothing_gets_a_note() {
	three_boards
	make_board broken
	cmo 0 check --baseline old.json broken.dts odd.dts
	has out "^note: the baseline's host at /soc/bridge in broken.dts matches nothing$"
	cmo 0 check --json --baseline old.json broken.dts odd.dts
	json '.notes | length' 1
}

test_a_baseline_is_read_as_users_save_it() {
	three_boards
	jq . old.json | sed 's/$/\r/' | iconv -t UTF-16 >saved.json
	cmo 0 check --baseline saved.json broken.dts
	jq 'del(.results[].checks[] | .node, .property, .file, .line, .unwaived)' old.json >released.json
	cmo 0 check --baseline released.json broken.dts

	head -c 2000 old.json >cut.json
	cat old.json old.json >twice.json
	echo '{"version": 2, "results": []}' >later.json
	touch empty.json
	for file in cut.json twice.json later.json empty.json good.dtb missing.json .; do
		cmo 2 check --baseline $file broken.dts
		has err "baseline $file: "
	done
}

test_a_junit_test_keeps_its_name_when_a_board_is_added() {
	three_boards
	names() { grep -o '<testcase classname="[^"]*" name="[^"]*"' report.xml | sort; }
	cmo 2 check --junit report.xml odd.dts missing.dts
	names >few
	cmo 1 check --junit report.xml absent.dts good.dts broken.dts odd.dts missing.dts
	same "$(names | comm -13 - few)" ''
	same "$(names | uniq -d)" ''
}

test_the_manuals_recipe_annotates_only_a_new_finding() {
	local boards=linux/arch/arm64/boot/dts/acme
	mkdir -p $boards linux/{scripts/dtc,include/dt-bindings}
	make_board $boards/old "$DISABLED"
	make_board $boards/new
	echo '/dts-v1/; / { };' >$boards/headless.dts
	blocks bash "$TOP/Documentation/your-board.md" >recipe
	run() { PATH=${CMO_PANEL%/*}:$PATH expect "$1" env -C linux bash -e -c "$2"; }
	run 1 "$(head -n 1 recipe)"
	run 0 "$(tail -n +2 recipe)"
	make_board $boards/new "$DISABLED"
	run 1 "$(tail -n +2 recipe)"
	same "$(grep -c '^::' out)" 1
	has out "^::error file=arch/arm64/boot/dts/acme/new.dts,line=$(wc -l <$boards/new.dts)::host: "
	has linux/panels.xml '<failure'
}

run_tests
