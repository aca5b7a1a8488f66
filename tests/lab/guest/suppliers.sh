# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A supplier that goes away while the panel is lit, behind a bridge that the host has to stop

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# goes_down_in_order COMMAND...
goes_down_in_order() {
	load_board
	probe_everything
	autoload panel
	probe_everything
	load_host
	is_lit
	"$@"
	is_off
	holds
	has judged '^T3 '
}

unbind() {
	echo "${1##*/}" >"$1/driver/unbind"
}

test_the_backlights_module_stays_until_the_card_has_gone() {
	autoload panel
	probe_everything
	load_host
	kms rate 60 run '! /usr/sbin/rmmod gpio_backlight'
	is_lit
	unload_host
	rmmod gpio_backlight
	holds
}

test_the_backlight() {
	goes_down_in_order unbind /sys/devices/platform/backlight
}

test_vccs_regulator() {
	goes_down_in_order unbind /sys/devices/platform/vcc
}

test_the_bridge_itself() {
	bridge=/sys/devices/platform/encoder
	[ -e $bridge ] || bridge=$(echo /sys/bus/i2c/devices/*-002d)
	goes_down_in_order unbind "$bridge"
}

run_tests
