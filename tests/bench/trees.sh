#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The time of 'check' grows with the size of a tree, and no faster.

set -eu
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

MOST=20

dir=$(mktemp -d)
trap 'rm -rf "$dir"' EXIT
cd "$dir"

# seconds COUNT: to check a tree with so many panels, and so many pins of one panel
seconds() {
	local TIMEFORMAT=%3U i
	for ((i = 100; i < 100 + $1; i++)); do
		echo "/ { p$i { compatible = \"cmo,v320b1-l04\"; power-supply = <&vcc>;
			blon-gpios = <&gpio $i 0>; }; }; &panel { a$i-gpios = <&gpio 9$i 0>; };"
	done | cat "$TOP/tests/fixtures/boards/good.dts" - >large.dts
	{ time "$CMO_PANEL" check --splash large.dts >printed || true; } 2>&1
	same "$(grep -c 'the board of' printed)" $(($1 + 1))
}

small=$(seconds 200)
large=$(seconds 1600)
awk -v small="$small" -v large="$large" -v most=$MOST 'BEGIN {
	printf "check: eight times the tree takes %.1f times as long (at most %d)\n", large / small, most
	exit large > most * small }'
