#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'cmo-panel check' on mainline's LVDS boards, beside the kernel's dt-validate on a few of them.

. "$(dirname "$0")/../kernel/mainline-lib.sh"

need_mainline
need_schema
trees=("$MAINLINE"/*.dtb)
few=("${trees[0]}" "${trees[${#trees[@]} / 2]}" "${trees[-1]}")

# In user and system time. Either program exits 1 on findings.
seconds() {
	local TIMEFORMAT='%3U %3S'
	{ time "$@" >/dev/null 2>&1 || [ $? = 1 ]; } 2>&1 | awk '{ print $1 + $2 }'
}

all=$(seconds "$CMO_PANEL" check --linux "$LINUX" "${trees[@]}")
printf 'check: %d trees in %.2f s\n' ${#trees[@]} "$all"
for tree in "${few[@]}"; do
	echo "$(seconds "$CMO_PANEL" check --linux "$LINUX" "$tree") $(seconds dt-validate -m -s "$SCHEMA" "$tree")" |
		awk -v name="${tree##*/}" '{ $1 = $1 < 0.001 ? 0.001 : $1
			printf "check: %s in %.3f s, dt-validate in %.1f s, %.0f times as fast\n", name, $1, $2, $2 / $1 }'
done
