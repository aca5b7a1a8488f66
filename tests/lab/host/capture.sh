#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The lab's judge and 'cmo-panel sequence' share no code, and must agree on a capture.

. "$(dirname "$0")/../../lib.sh"

# agree STATUS MODEL SETUP: SETUP is the guest's commands that load the driver.
agree() {
	lab "$KERNEL" . PANEL="$2" INVERTER <<-END
		$3
		echo 100 >"\$(echo /sys/class/backlight/*)/brightness"
		sleep 1; blank; unblank; sleep 1; blank; sleep 1
		lab-export edges <\$LAB/edges
	END
	expect "$1" "$BUILD/lab-panel" -i "$2" judge <edges
	mv out judged
	awk '/^T([1-6]|on|off) / { print tolower($1), $2, $3 == "ok" ? "pass" : "fail" }' judged |
		sort -sk1,1 >lab
	"$BUILD/lab-panel" "$2" vcd <edges >capture.vcd
	cmo "$1" sequence --panel "$2" --json capture.vcd
	jq -r '.results[].checks[] | select(.value != null and (.name | startswith("t"))) |
		"\(.name) \(.value) \(.verdict)"' out | sort -sk1,1 >tool

	same "$(wc -l <lab)" 15
	paste lab tool | awk '$1 != $4 || $3 != $6 || ($2 - $5) ^ 2 > 0.2 ^ 2 { bad = 1 } END { exit bad }' ||
		fail "$(paste lab tool)"
	lacks judged '^(dimming-frequency|least-duty|vcc-voltage) '
	json '[.results[].checks[] | select(.name | test("^(vcc|dimming|duty)$")).verdict] | unique' \
		'["pass"]'
}

pwm_delays() {
	jq '.results[].checks[] | select(.name == "pwm-delay" and .verdict == "fail").value | round' out
}

test_on_a_good_board() {
	agree 0 v320b1 load
	same "$(pwm_delays)" ''
	json '.verdict, (.results[].checks[] | select(.name == "vbl").value)' 'pass 24 24'
}

test_on_a_slow_host_with_a_late_pwm() {
	agree 1 v315b1 'echo 250 >/sys/module/lab_board/parameters/pwm_late_ms; load slow_ms=70'
	has judged '^VBL-PWM .* BROKEN'
	same "$(pwm_delays)" "$(awk '/^VBL-PWM .* BROKEN/ { printf "%.0f\n", $2 }' judged)"
}

run_tests
