#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# check on device trees

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

MODES=$TOP/tests/fixtures/modes
# The fixtures are there for their modes, and are no whole boards.
NO_BOARD=(--waive supply --waive port)
CMO='compatible = "cmo,v260b3-p02";'

# timing CLOCK: the properties of a timing that passes at 74250000
timing() {
	printf '\t%s = <%s>;\n' clock-frequency "$1" hactive 1366 hfront-porch 34 hsync-len 32 \
		hback-porch 68 vactive 768 vfront-porch 12 vsync-len 10 vback-porch 35
}

# tree STATUS SOURCE ARGUMENT...: a fragment with a node for this driver gives 2 at best.
tree() {
	echo "$2" >tree.dts
	cmo "$1" check --json tree.dts "${@:3}"
}

results() {
	json '.results[] | select(.mode) | .source.label, .mode.clock_khz' "$1"
}

test_source_blob_and_decompiled_source_agree() {
	local file
	for file in board.dts board.dtb board-decompiled.dts; do
		cmo 0 check --json "${NO_BOARD[@]}" - < <(cat "$MODES/$file")
		results '/panel/panel-timing 74250'
		json '.results[] | select(.mode) | .panel, .mode.htotal, .mode.vtotal' 'V260B3-P02 1500 825'
		cmo 1 check --json --all --panel v260b3 "$MODES/$file"
		json '.results[].mode | values.clock_khz' '74250 25175 33000'
	done
}

test_source_is_cited_by_line() {
	cmo 0 check "${NO_BOARD[@]}" "$MODES/board.dts"
	has out 'board.dts:12 \(dts\), /panel/panel-timing'
}

test_another_display_is_left_out() {
	cmo 0 check "${NO_BOARD[@]}" --panel v260b3 "$MODES/board.dts"
	has out '2 other modes'
}

test_an_overlay_joins_its_fragments() {
	local file
	for file in overlay.dtso overlay.dtbo; do
		cmo 2 check --json --all "$MODES/$file"
		results '/tv/panel-timing 148500'
	done
}

test_a_node_without_a_timing_gives_the_drivers_modes() {
	cmo 0 show v260b3
	local offered
	offered=$(awk '$2 == "Hz" { print $3 * 1000 }' out | paste -sd ' ')
	tree 2 "panel { $CMO };"
	json '.results[].mode | values.clock_khz' "$offered"
}

test_the_driver_ignores_display_timings() {
	tree 2 "panel { $CMO display-timings { t { $(timing 90000000) }; }; };"
	has out "driver's modes"
	cmo 1 check --all tree.dts
	has out 'the driver ignores this timing'
}

test_pins_without_a_gpio_get_their_level() {
	tree 2 'a { compatible = "cmo,v320b1-l04"; data-mapping = "jeida-24"; };'
	grep -o 'SELLVDS: strap it [a-z]*' out | sort -u >jeida
	tree 2 'a { compatible = "cmo,v320b1-l04"; data-mapping = "vesa-24"; };'
	grep -o 'SELLVDS: strap it [a-z]*' out | sort -u >vesa
	cmo 0 show v320b1
	has out "SELLVDS.*$(cut -d' ' -f4 jeida) JEIDA"
	has out "SELLVDS.*$(cut -d' ' -f4 vesa) VESA"
	cmo 2 check "$MODES/overlay.dtso"
	lacks out SELLVDS
}

test_an_unknown_cmo_panel_is_an_error() {
	tree 2 'a { compatible = "acme,tv", "cmo,v260b3-p99"; };' --panel v260b3
	has err "tree.dts:1: a: unknown panel 'cmo,v260b3-p99'"
}

test_a_node_that_contradicts_the_option_is_an_error() {
	cmo 2 check --panel v420h1 "$MODES/board.dtb"
	has err 'the node is a V260B3-P02, but --panel names the V420H1-L03'
}

test_a_disabled_node_is_judged_only_when_alone() {
	local off
	off="&bus { status = \"disabled\";
		a { $CMO panel-timing { $(timing 90000000) }; }; };"
	tree 1 "$off"
	has out 'is disabled'
	tree 2 "$off b { $CMO panel-timing { $(timing 74250000) }; };"
	results 'b/panel-timing 74250'
}

test_native_mode_picks_the_timing() {
	local timings
	timings="a { $(timing 90000000) }; good: b { $(timing 74250000) };"
	tree 0 "/dts-v1/; / { display-timings { native-mode = <&good>; $timings }; };" \
		--panel v260b3
	dtc -q -o tree.dtb tree.dts
	cmo 0 check --json --panel v260b3 tree.dtb
	results '/display-timings/b 74250'
	tree 1 "display-timings { $timings };" --panel v260b3
}

test_a_macro_is_unknown() {
	tree 2 "#define CLOCK 74250000
		panel { $CMO panel-timing { $(timing CLOCK) }; };"
	json '.results[0] | .verdict, .mode.htotal' 'unknown 1500'
	has out 'a macro.*clock-frequency'
}

test_a_value_on_each_side_of_an_ifdef_is_unknown() {
	tree 2 "panel { $CMO panel-timing {
		#ifdef FAST
		clock-frequency = <90000000>;
		#else
		$(timing 74250000)
		#endif
		}; };"
	results 'panel/panel-timing null'
}

test_what_is_switched_off_or_deleted_does_not_count() {
	tree 2 "/ { p: panel { $CMO panel-timing { interlaced; $(timing 74250000) }; };
		o: old { panel-timing { hactive = <1>; }; }; };
		// &p { panel-timing { hactive = <2>; }; };
		#if 0
		&p { panel-timing { hactive = <3>; }; };
		#endif
		/delete-node/ &o;
		&{/panel/panel-timing} { /delete-property/ interlaced; };" --all --panel v260b3
	results '/panel/panel-timing 74250'
}

test_a_wrapped_label_still_takes_its_override() {
	tree 2 "$(sed 's/^\t*timing: /tim\ning: /' "$MODES/board.dts")" "${NO_BOARD[@]}"
	results '/panel/panel-timing 74250'
}

test_a_patch_gives_its_new_side() {
	printf 'panel-timing {\n%s\n};\n' "$(timing 74250000)" >new
	sed 's/74250000/90000000/; s/^}/\tinterlaced;\n}/' new >old
	tree 0 "$(diff -U 20 old new || :)" --panel v260b3
	results 'panel-timing 74250'
}

test_two_pasted_fragments_are_both_judged() {
	tree 1 "It's \"dark with
		panel-timing { $(timing 90000000) };
		so after cat /sys/*/status I tried
		panel-timing { $(timing 74250000) };" --panel v260b3
	json '.results[].verdict' 'fail pass'
}

test_bare_properties_are_a_timing() {
	tree 0 "$(timing 74250000)" --panel v260b3
}

test_a_missing_property_is_named() {
	tree 2 "panel { $CMO panel-timing { $(timing 74250000 | grep -v vsync-len) }; };"
	json '.results[0].notes[0]' 'missing: vsync-len'
}

test_only_a_cut_inside_the_timing_is_an_error() {
	tree 2 "panel { $CMO panel-timing { $(timing 74250000) };"
	lacks err 'cut short'
	tree 2 "panel { $CMO panel-timing { $(timing 74250000)"
	has err 'the timing node is cut short'
	head -c 500 "$MODES/board.dtb" >short.dtb
	cmo 2 check short.dtb
	has err 'cut short: 500 of'
}

test_a_tree_without_a_timing_says_so() {
	tree 2 '/dts-v1/; / { };'
	has err 'no panel-timing'
}

test_trees_past_the_limits_are_refused() {
	cmo 2 check - < <(echo '/dts-v1/;'; yes 'a {')
	has err ':66: nodes nest deeper than the limit of 64'
	cmo 2 check - < <(echo '/dts-v1/; / {'; seq -f 'a%g { };' 1 inf)
	has err 'more nodes and labels than the limit of 50000'
	{ printf '\xd0\x0d\xfe\xed\x7f'; tail -c +6 "$MODES/board.dtb"; } >huge.dtb
	cmo 2 check huge.dtb
	has err 'larger than the limit'
}

test_braces_in_a_log_are_no_tree() {
	tree 0 "$(printf 'app: got {\n%.0s' {1..100})
		Modeline \"a\" 74.25 1366 1400 1432 1500 768 780 790 825" --panel v260b3
	json '.results[].notes[]' ''
}

run_tests
