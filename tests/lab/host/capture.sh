#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The lab's judge and 'cmo-panel sequence' share no code, and must agree on a capture.

. "$(dirname "$0")/../../lib.sh"

# agree STATUS HOST-PARAMETER OPTION...
agree() {
	lab "$KERNEL" . PANEL=v320b1 "${@:3}" <<-END
		load $2
		sleep 1; blank; unblank; sleep 1; blank; sleep 1
		lab-export edges <\$LAB/edges
	END
	expect "$1" "$BUILD/lab-panel" v320b1 judge <edges
	awk '/^T[1-6] / { print tolower($1), $2, $3 == "ok" ? "pass" : "fail" }' out | sort -sk1,1 >lab
	"$BUILD/lab-panel" v320b1 vcd <edges >capture.vcd
	cmo "$1" sequence --panel v320b1 --json capture.vcd
	jq -r '.results[].checks[] | select(.value != null) | "\(.name) \(.value) \(.verdict)"' out |
		sort -sk1,1 >tool

	same "$(wc -l <lab)" 11
	paste lab tool | awk '$1 != $4 || $3 != $6 || ($2 - $5) ^ 2 > 0.2 ^ 2 { bad = 1 } END { exit bad }' ||
		fail "$(paste lab tool)"
}

test_on_a_good_board() {
	agree 0 '' INVERTER
}

test_on_a_slow_host() {
	agree 1 slow_ms=70
}

run_tests
