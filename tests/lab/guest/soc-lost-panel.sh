# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Linux 7.3's rockchip_lvds forgets its panel at bind. If this fails, it may have been mended.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Its unbind would warn of a clock that it never enabled.
unload() { :; }

test_the_panel_gets_no_modes_or_power_and_doctor_says_why() {
	load
	[ -e /sys/class/drm/card0-LVDS-1 ]
	same "$(cat /sys/class/drm/card0-LVDS-1/modes)" ''
	is_off
	cmo 1 doctor
	has out 'loses (its|the) panel'
}

run_tests
