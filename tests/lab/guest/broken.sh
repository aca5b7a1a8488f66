# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# cmo-panel doctor, on a board whose device tree has the FAULT

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_the_fault_is_named() {
	modprobe panel-cmo-lvds
	modprobe lab-host
	cmo 1 doctor
	has out '^ +cure: '
	case $FAULT in
	disabled) has out '^  fail +node: /panel is disabled' ;;
	voltage) has out '^  fail +probe: refused: power-supply: 12000 mV is outside' ;;
	mapping) has out '^  fail +mapping: the panel takes vesa-24, but /host has fsl,data-mapping = "jeida"' ;;
	dummy) has out '^  fail +supply: Vcc is a dummy supply' ;;
	always_on) has out '^  fail +supply: /vcc is always on' ;;
	allwinner) has out '^  fail +mapping: /host sends LVDS only to panel-lvds' ;;
	rockchip) has out '^ +cure: set its rockchip,output to "lvds"' ;;
	*) fail "no such fault" ;;
	esac

	case $FAULT in dummy | always_on)
		blank
		unblank
		blank
		logged 1 'power-supply: it stays on'
		expect 1 cat $SYSFS/sequence/t3_us
		expect 1 cat $SYSFS/sequence/t4_us
		;;
	esac
}

run_tests
