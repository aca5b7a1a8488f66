#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# cmo,early-signals at poweroff, where nothing may be left to a timer

. "$(dirname "$0")/../../lib.sh"

test_vcc_falls_after_the_signals_and_before_the_machine_stops() {
	lab "$KERNEL" . PANEL=v320b1 INVERTER EARLY_SIGNALS <<-'END'
		load early=1
		echo >$LAB/edges
		echo LAB-SUCCESS
		poweroff -f
	END
	expect 0 "$BUILD/lab-panel" -i v320b1 judge <final.edges
	has out '^T3 '
	has out '^T4 '
}

run_tests
