#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only

. "$(dirname "$0")/../lib.sh"

test_the_manuals_hosts_are_what_the_tool_prints() {
	cmo 0 hosts
	has out '^TI SN65DSI84 \(run in the lab\)$'
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```text$/,/^```$/ { /^```/d; p }' "$TOP/Documentation/boards.md" | diff - out
}

run_tests
