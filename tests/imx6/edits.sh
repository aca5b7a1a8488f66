#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What fix and 'describe --panel' print lights a real board.

# shellcheck source=tests/imx6/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/manual.sh
. "$TOP/tests/manual.sh"

test_fix_lights_a_board_with_a_chain_of_faults() {
	cat "$TREES/imx6q-b450v3.dts" - >board.dts <<-'END'
		&pwm1 { status = "disabled"; /delete-property/ pinctrl-names; };
		&backlight_lvds { status = "disabled"; };
		&lvds0_out { /delete-property/ remote-endpoint; };
		&ldb { status = "disabled"; lvds-channel@0 { status = "disabled"; }; };
	END
	compile -o dark.dtb <board.dts
	cmo 0 fix -I "$TREES" --linux "$LINUX" board.dts
	cat board.dts out | compile -o mended.dtb
	boot dark.dtb mended.dtb
	same "$(verdict_of dark.dtb) $(verdict_of mended.dtb)" 'dark lit'
}

# The page's session, on a board whose own panel runs at another clock than its mode's
test_the_bring_up_page_lights_a_new_panel() {
	ln -s "$LINUX" linux
	blocks console "$TOP/Documentation/bring-up.md" >session
	blocks dts "$TOP/Documentation/bring-up.md" >pins.dtsi
	PATH=${CMO_PANEL%/*}:$PATH expect 0 bash -e -c "$(sed -n 's/^\$ //p' session)"
	same "$(grep -v '^\$ ' session | grep -vxFf out || true)" ''

	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$TREES" \
		-I "$LINUX/scripts/dtc/include-prefixes" tv.dts | dtc -q -o tv.dtb
	boot tv.dtb
	has tv.dtb.boot/report '^mode: 1366x768 at 74250 kHz'
	has tv.dtb.boot/log 'V315B1-L07'
	same "$(verdict_of tv.dtb) $(clocks_of tv.dtb)" 'lit 74250'
}

run_tests
