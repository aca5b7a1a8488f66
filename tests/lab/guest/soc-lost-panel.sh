# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Linux 7.3's rockchip_lvds forgets its panel at bind, as other-unpowered.sh shows.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_probe_refuses_so_that_the_panel_gets_no_signals_and_doctor_says_why() {
	load
	logged 1 'would drive the panel and never power it'
	sleep 1
	same "$(count_edges)" 0
	[ ! -e /sys/class/drm/card0 ] || fail "the host has bound"
	cmo 1 doctor
	has out 'loses (its|the) panel'
}

run_tests
