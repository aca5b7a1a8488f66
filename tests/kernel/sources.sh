#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each of mainline's LVDS boards gets one report, in whichever form it is given.

# shellcheck source=tests/kernel/mainline-lib.sh
. "$(dirname "$0")/mainline-lib.sh"

need_mainline
export DTC=$MAINLINE_DTC
# mainline.sh has these boards under the sanitizers.
CMO_PANEL=$BUILD/cmo-panel

# report FILE ARGUMENT...: append the report and the exit status.
report() {
	local status=0
	"$CMO_PANEL" check --json "${@:2}" >>"$1" 2>/dev/null || status=$?
	echo "{\"status\": $status}" >>"$1"
}

without_places() {
	jq -c 'del(.results[]? | .source.file, .source.line, .source.format, .checks[].file, .checks[].line) |
		.errors[]? |= sub("^[^ ]* "; "")' "$1"
}

test_a_source_its_blob_and_its_decompiled_blob_get_the_same_report() {
	local name tree overlays overlay options
	while read -r name tree overlays; do
		options=()
		for overlay in $overlays; do
			options+=(--overlay "$LINUX/arch/$overlay")
		done
		"$DTC" -q -I dtb -O dts -o decompiled.dts "$MAINLINE/$name.dtb"
		echo "{\"board\": \"$name\"}" | tee -a source blob >>decompiled
		# A source finds its kernel by itself.
		report source "$LINUX/arch/$tree" "${options[@]}"
		report blob --linux "$LINUX" "$MAINLINE/$name.dtb"
		report decompiled --linux "$LINUX" decompiled.dts
	done <"$MAINLINE_LIST"

	has blob '"name": "host"'
	diff -U 1 <(without_places blob) <(without_places source)
	diff -U 1 <(without_places blob) <(without_places decompiled)
	same "$(jq -c '.results[]?.checks[] | select(.node and (.line | not))' source)" ''
}

run_kernel_tests
