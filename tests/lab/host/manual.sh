#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The commands that the manual has a user type on a board

# shellcheck source=tests/manual.sh
. "$(dirname "$0")/../../manual.sh"

test_board_commands_run_in_the_lab() {
	mkdir -p run/root/tmp
	board
	"$CMO_PANEL" fit --panel v260b3 --rate 60 >run/root/tmp/Xorg.0.log
	cp board.dtb run/root/tmp
	fdtput board.dtb /regulator-vcc regulator-boot-on
	fdtput board.dtb /regulator-vbl regulator-boot-on
	cp board.dtb run/root/tmp/splash.dtb
	cp "$TOP"/tests/fixtures/captures/generated-real.vcd run/root/tmp/capture.vcd
	cp "$TOP"/tests/fixtures/captures/sigrok-logic.vcd run/root/tmp/logic.vcd
	sed 's/vcc/CH1/; s/lvds/CH2/; s/backlight/CH3/' "$TOP"/tests/fixtures/captures/generated-analogue.csv \
		>run/root/tmp/scope.csv
	for channel in 1 2 3; do
		cut -d, -f1,$((channel + 1)) run/root/tmp/scope.csv >run/root/tmp/F0000CH$channel.CSV
	done
	# A session needs sigrok-cli, which no board has; docs.sh reads one on this machine.
	blocks sh "${PAGES[@]}" | grep -E '^(cmo-panel|modprobe|modetest)' | grep -v '\.sr ' |
		sort -u >run/root/commands
	blocks sh "${PAGES[@]}" | grep '^host=' >run/root/tmp/find-host

	lab "$KERNEL" run PANEL=v320b1 <<-'END'
		load
		. ./find-host
		[ "$host" = lab-host ]
		export host
		while read -r command; do
			echo "$command"
			# These two run until they are told to stop.
			case $command in *pattern* | *watch*) seconds=5 ;; *) seconds=600 ;; esac
			timeout $seconds sh -c "$command" </dev/null
		done </commands
	END
}

run_tests
