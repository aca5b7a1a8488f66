#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Sources are compiled and overlays are applied, and a finding says where it is written.

# shellcheck disable=SC2016 # no shell may expand these names

# shellcheck source=tests/boards.sh
. "$(dirname "$0")/../boards.sh"
. "$TOP/tests/generic.sh"

GOOD=$TOP/tests/fixtures/boards/good.dts
PLUGIN='/dts-v1/; /plugin/;'

# Leave board.dts, with a fault that only its macro shows, and another in line 7.
faulty_source() {
	cp "$GOOD" base.dtsi
	printf '%s\n' '#include "base.dtsi"' '#define VOLTS(n) (n * 1000000)' '&vcc {' \
		'regulator-min-microvolt = <VOLTS(12)>; regulator-max-microvolt = <VOLTS(12)>;' '};' \
		'&panel {' 'data-mapping = "vesa-30";' '};' >board.dts
}

# place CHECK 'NODE PROPERTY FILE LINE'
place() {
	json "first(.results[].checks[] | select(.name == \"$1\")) | .node, .property, .file, .line" "$2"
}

# program PATH COMMAND
program() {
	printf '#!/bin/sh\n%s\n' "$2" >"$1"
	chmod +x "$1"
}

test_a_finding_has_its_place_in_a_source() {
	local command
	faulty_source
	for command in check doctor; do
		cmo 1 $command --json board.dts
		place data-mapping '/panel data-mapping board.dts 7'
		json '[.results[].checks[] | select(.verdict == "fail").name] | index("power-supply") > 0' true
		cmo 1 $command board.dts
		has out '^board.dts:7: fail +data-mapping: '
	done
}

test_a_missing_property_has_its_nodes_place_and_a_blob_has_none() {
	board '&panel { /delete-property/ data-mapping; };'
	cmo 1 check --json board.dts
	place data-mapping "/panel data-mapping board.dts $(grep -n 'panel: panel' board.dts | cut -d: -f1)"
	cmo 1 check --json board.dtb
	place data-mapping '/panel data-mapping null null'
}

test_a_source_reads_the_same_however_it_is_saved_or_named() {
	local file
	faulty_source
	sed -i '1s/^/\xef\xbb\xbf/; s/$/\r/' base.dtsi board.dts
	iconv -f UTF-8 -t UTF-16LE board.dts >wide.dts
	cp board.dts '@a "b" $(c), d.dts'
	for file in board.dts wide.dts '@a "b" $(c), d.dts'; do
		cmo 1 check --json "$file"
		place data-mapping "/panel data-mapping $file 7"
	done
	cmo 0 check --strict - < <(cat "$GOOD")
}

test_includes_are_found_beside_the_source_and_by_option() {
	faulty_source
	mkdir -- -include
	mv -- base.dtsi -include
	cmo 2 check board.dts
	has err 'does not compile: board.dts:1.*base.dtsi: No such file.* -I'
	cmo 1 check -I -include board.dts
	mv -- board.dts -include
	echo 'not this one' >base.dtsi
	cmo 1 check ./-include/board.dts
	cmo 2 check -I nowhere "$GOOD"
	has err "-I 'nowhere' is no directory"
}

test_a_source_in_a_kernel_gets_its_includes_and_its_compiler() {
	invent_linux
	mkdir -p linux/{scripts/dtc,include/dt-bindings,arch}
	echo '#define MAPPING "vesa-24"' >linux/include/dt-bindings/lvds.h
	board "$LVDS"
	{ echo '#include <dt-bindings/lvds.h>' && cat board.dts; } >linux/arch/board.dts
	program linux/scripts/dtc/dtc 'touch built; exec dtc "$@"'
	program chosen 'touch named; exec dtc "$@"'

	DTC=./chosen cmo 0 check linux/arch/board.dts
	same "$(find named built 2>/dev/null || true)" named
	DTC='' cmo 0 describe linux/arch/board.dts
	[ -e built ] || fail "the kernel's dtc was not used"
}

test_a_source_that_does_not_compile_has_only_its_timings_judged() {
	local command
	for command in check doctor; do
		cat "$GOOD" - <<<"$(timing 74250000 34 100 43) &nowhere { };" >board.dts
		cmo 2 $command --json board.dts
		has err 'no board is judged: it does not compile: .*board.dts:[0-9]+.*nowhere'
		json '.results[].mode.clock_khz' 74250
		sed -i s/74250000/99000000/ board.dts
		cmo 1 $command board.dts
	done
	cmo 2 describe board.dts
	has err 'does not compile'
}

test_a_compiler_that_is_missing_or_never_stops_writing_is_named() {
	board
	expect 0 env PATH=/nowhere "$CMO_PANEL" check board.dtb
	expect 2 env PATH=/nowhere "$CMO_PANEL" check board.dts
	has err 'cannot run cpp: .*install cpp and dtc'
	program endless 'exec yes'
	DTC=./endless cmo 2 check board.dts
	has err 'wrote more than the limit of 64 MiB'
}

test_overlays_are_applied_in_order() {
	local base
	cp "$GOOD" board.dts
	dtc -q -@ -o board.dtb board.dts
	printf '%s\n' "$PLUGIN" '&panel { data-mapping = "vesa-30"; };' >wrong.dtso
	echo "$PLUGIN"' &{/panel} { data-mapping = "vesa-24"; };' >right.dtso
	dtc -q -@ -o wrong.dtbo wrong.dtso
	for base in board.dts board.dtb; do
		cmo 1 check --json $base --overlay right.dtso --overlay wrong.dtso
		place data-mapping '/panel data-mapping wrong.dtso 2'
		cmo 0 doctor --strict $base --overlay wrong.dtbo --overlay right.dtso
	done
	cmo 1 check --json board.dts --overlay wrong.dtbo
	place data-mapping "/panel data-mapping board.dts $(grep -n 'panel: panel' board.dts | cut -d: -f1)"
}

test_a_node_that_an_overlay_labels_again_keeps_its_users() {
	board
	echo "$PLUGIN &{/} { again: $(fdtget -l board.dtb / | grep vcc) { }; };" >again.dtso
	cmo 0 check --strict board.dts --overlay again.dtso
}

test_an_overlay_that_does_not_fit_says_why() {
	board
	echo "$PLUGIN &nowhere { a; };" >label.dtso
	echo "$PLUGIN &{/nowhere} { a; };" >path.dtso
	cmo 2 check board.dts --overlay label.dtso
	has err "cannot apply label.dtso: the tree has no label 'nowhere'$"
	cmo 2 describe board.dtb --overlay label.dtso
	has err 'dtc -@'
	cmo 2 check board.dtb --overlay path.dtso
	has err 'no node /nowhere'
	cmo 2 check board.dtb --overlay board.dtb
	has err 'it is no overlay'
	cmo 2 check board.dtb --overlay missing.dtso
	has err 'missing.dtso: No such file'
	cmo 2 doctor --overlay path.dtso
	has err 'needs a file'
}

test_a_part_of_a_tree_gets_no_board_and_the_command_to_run() {
	local file node='panel { compatible = "cmo,v320b1-l04"; power-supply = <&vcc>; };'
	echo "$node" >part.dtsi
	echo "$PLUGIN &{/} { $node };" >part.dtso
	dtc -q -@ -o part.dtbo part.dtso
	for file in part.dtsi part.dtso part.dtbo; do
		cmo 2 check --json $file
		json '[.results[] | .mode != null] | unique[]' true
		has err "no board is judged: .*run 'cmo-panel check "
		cmo 2 doctor $file
	done
	has err ' --overlay part.dtbo BOARD.dts'
}

test_a_tree_without_a_panel_among_several_is_counted_and_skipped() {
	local command
	board '&panel { status = "disabled"; };'
	echo '/dts-v1/; / { };' >bare.dts
	for command in check doctor; do
		cmo 0 $command --strict bare.dts "$GOOD" board.dtb
		has out '^verdict: pass \(no fault found, 2 trees without an enabled LVDS panel skipped\)$'
		cmo 2 $command --json bare.dts board.dtb
		json '.skipped, .errors[]' '2 none of the 2 trees has an enabled LVDS panel'
	done
}

test_a_long_property_cannot_hide_a_failure() {
	{
		timing 74250000 34 100 43
		echo "&panel { panel-timing { clock-frequency = <(99000000 $(printf '+ 0 %.0s' {1..600}))>; }; };"
	} >part.dtsi
	cmo 2 check --panel v320b1 part.dtsi
	has err 'part.dtsi:4: a property is longer than the limit'
	cat "$GOOD" part.dtsi >board.dts
	cmo 1 check board.dts
}

test_doctor_takes_a_datasheet() {
	board "$LVDS"
	cmo 1 doctor --json --panel v420h1 board.dtb
	json '.results[].panel' V420H1-L03
	cmo 2 doctor --panel v420h1 "$GOOD"
	has err 'the node is a V320B1-L04, but --panel names'
}

run_tests
