# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Linux 7.3's rockchip_lvds forgets its panel at bind. If this fails, it may have been mended.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Its unbind would warn of a clock that it never enabled.
unload() { :; }

test_the_panel_gets_signals_but_no_power_and_doctor_says_why() {
	load
	# With no modes from the panel, the kernel makes some up, and the console sets one.
	same "$(head -n 1 /sys/class/drm/card0-LVDS-1/modes)" 1024x768
	same "$(level vcc) $(level lvds)" '0 1'
	breaks signals-without-vcc
	cmo 1 doctor
	has out 'loses (its|the) panel'
}

run_tests
