#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'cmo-panel check' on the sources of mainline's LVDS boards, beside compiling them.

# shellcheck source=tests/kernel/mainline-lib.sh
. "$(dirname "$0")/../kernel/mainline-lib.sh"

MOST=2.5

need_mainline
mapfile -t trees < <(awk -v top="$LINUX/arch/" 'NF == 2 && NR % 4 == 0 { print top $2 }' "$MAINLINE_LIST")

# As the kernel's build does it for a tree that takes overlays
compile() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I"$LINUX/scripts/dtc/include-prefixes" "$1" |
		"$MAINLINE_DTC" -q -@ -i "${1%/*}" -O dtb -
}

check() {
	DTC=$MAINLINE_DTC "$CMO_PANEL" check "$1" || [ $? = 1 ]
}

# seconds COMMAND: in user and system time, for one run on each tree
seconds() {
	local TIMEFORMAT='%3U %3S' tree
	{ time for tree in "${trees[@]}"; do
		"$1" "$tree" >/dev/null 2>&1 || exit
	done; } 2>&1 | awk '{ print $1 + $2 }'
}

checking=$(seconds check) || die "a source got no verdict"
compiling=$(seconds compile)
awk -v count=${#trees[@]} -v checking="$checking" -v compiling="$compiling" -v most=$MOST 'BEGIN {
	printf "check: %d sources in %.2f s, compiling them in %.2f s, %.2f times as long (at most %s)\n",
		count, checking, compiling, checking / compiling, most
	exit checking > most * compiling }'
