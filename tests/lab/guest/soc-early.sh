# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The driver's bridge, behind a SoC's own driver that starts its signals before prepare()

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# It has to come first, as the regulator counts its T4 from the boot.
test_first_light_does_not_wait_for_t4_where_the_regulator_holds_it() {
	case ${OFF_ON_US:-},$(uname -r) in ,* | *,5.*) waits=1 ;; *) waits=0 ;; esac
	sleep 1
	start_ms=$(now_ms)
	load
	is_lit
	holds
	rose_ms=$(awk '$2 == "lvds" && $3 { printf "%d", $1 / 1000000 }' $LAB/edges)
	same $((rose_ms - start_ms >= 550)) $waits
}

# By a new mode, by DPMS, by the console's blanking, and by a suspend, which detaches the connector
test_every_relight_inside_t4_keeps_the_sequence() {
	load
	kms rate 50 hurry off on
	settle
	blank
	unblank
	suspend_and_resume
	is_lit
	same "$(seen early_signals) $(seen vcc_on_by)" '0 driver'
	cmo 0 check --strict
	unload_host
	is_off
	holds
	same "$(grep -c '^T3 ' judged)" "$(rises vcc)"
	[ "$(grep -c '^T4 ' judged)" -ge 4 ] || fail "too few power cycles: $(cat judged)"
	logged 0 'is broken'
}

test_the_board_qualifies() {
	load fbdev=0
	cmo 0 qualify --strict
	holds
}

# The node is a panel-lvds too, for sun4i's sake. That driver refuses it for want of a timing.
test_the_generic_driver_does_not_take_the_panel() {
	[ ! -e /sys/module/panel_lvds ] || rmmod panel_lvds
	modprobe panel-lvds
	logged 1 'panel-lvds .*panel-timing'
	load
	same "$(basename "$(readlink $SYSFS/driver)")" panel-cmo-lvds
	is_lit
	rmmod panel_lvds
}

[ "$SOC" = sun4i-lvds ] || ONLY=${ONLY:-'first_light|relight|qualifies'}
run_tests
leave_lit
