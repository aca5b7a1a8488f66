#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only

. "$(dirname "$0")/../lib.sh"

test_the_manual_names_the_chip_of_each_host() {
	local chip
	cmo 0 hosts
	has out '^TI SN65DSI84 \(run in the lab\)$'
	has out '^  compatible: lvds-encoder thine,thc63lvdm83d$'
	sed -n '/^## Every host/,$p' "$TOP/Documentation/boards.md" >page
	# Renesas has too many to name.
	grep '^[A-Z]' out | grep -v Renesas | grep -oE '\b[A-Za-z][A-Za-z.]*[0-9][0-9A-Za-z]*' | sort -u >chips
	has chips '^i.MX8MP$'
	while read -r chip; do
		grep -qwF "$chip" page || fail "the page lacks the $chip"
	done <chips
}

run_tests
