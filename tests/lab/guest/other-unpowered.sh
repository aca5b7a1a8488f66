# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Linux 7.3's rockchip_lvds forgets a panel-lvds too, and sends its signals without Vcc.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Its unbind would warn of a clock that it never enabled.
unload() { :; }

test_doctor_sees_that_vcc_is_off() {
	load
	same "$(level vcc) $(level lvds)" '0 1'
	cmo 1 doctor
	has out '^  fail +power: /vcc is off'
}

run_tests
