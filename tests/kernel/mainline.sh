#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The verdicts on mainline's own LVDS boards.

. "$(dirname "$0")/mainline-lib.sh"

need_mainline

# As "TREE CHECK VERDICT"
failures_and_warnings() {
	jq -r '.results[] | (.source.file | sub(".*/"; "") | rtrimstr(".dtb")) as $tree | .checks[] |
		select(.verdict == "fail" or .verdict == "warn") | "\($tree) \(.name) \(.verdict)"' out | sort -u
}

each_tree_has_a_verdict() {
	json '.errors | length' 0
	json '[.results[].source.file] | unique | length' "$(wc -l <"$MAINLINE_LIST")"
	json '.results | length' 211
	json '[.results[] | select(.verdict == "pass" or .panel == null or .mode != null)] | length' 0
}

test_each_tree_has_a_verdict_without_the_source() {
	cmo 1 check --json "$MAINLINE"/*.dtb
	each_tree_has_a_verdict
	cmo 1 doctor --json "$MAINLINE"/*.dtb
	each_tree_has_a_verdict
}

test_each_row_is_read_and_no_board_drowns() {
	cmo 1 check --json --linux "$LINUX" "$MAINLINE"/*.dtb
	each_tree_has_a_verdict
	# No driver in this kernel has the panels of Ka-Ro's TX6 boards.
	json '[.results[] | select(any(.checks[]; .name == "panel-timing" and .verdict == "unknown")) |
		.source.file | test("-tx6[uq]p?-")] | "\(length) \(all)"' '12 true'
	json '[.results[] | [.checks[] | select(.verdict == "fail" or .verdict == "warn")] | length] | max <= 3' true
}

# Each finding there has been read in the tree and in its drivers.
test_the_findings_are_those_in_the_manual() {
	local patterns pattern check verdict tree found
	cmo 1 check --json --linux "$LINUX" "$MAINLINE"/*.dtb
	failures_and_warnings >found

	# shellcheck disable=SC2016 # Markdown's quotes
	sed -nE 's/^\| (`[^|]*`) \| `([a-z-]+)` (fail|warn)s \|.*/\2 \3 \1/p' "$TOP/Documentation/mainline.md" |
		tr -d '`,' >rows
	while read -r check verdict patterns; do
		read -ra patterns <<<"$patterns"
		for pattern in "${patterns[@]}"; do
			found=$(find "$MAINLINE" -name "$pattern.dtb" -printf '%f\n')
			for tree in ${found:-"$pattern"}; do
				echo "${tree%.dtb} $check $verdict"
			done
		done
	done <rows | sort -u >listed
	diff listed found
}

run_kernel_tests
