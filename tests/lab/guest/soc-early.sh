# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# cmo,early-signals, behind a SoC's own driver that starts its signals before prepare()

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# The longest that the signals ran before Vcc was enabled, in microseconds
longest_lead_us() {
	awk '$1 && $2 == "lvds" && $3 { since = $1 }
		$1 && $2 == "vcc" && $3 && $1 - since > most { most = $1 - since }
		END { printf "%d\n", most / 1000 }' $LAB/edges
}

test_vcc_follows_the_signals_closely_and_outlasts_them() {
	load
	kms rate 50 rate 47.952
	settle
	same "$(rises vcc)" 1
	blank
	is_off
	sleep 1
	unblank
	unload_host
	is_off
	breaks T2 signals-without-vcc
	same "$(grep -c '^signals-without-vcc' judged) $(grep -c '^T3 .* ok' judged)" '2 2'
	[ "$(longest_lead_us)" -le 3000 ] || fail "the signals led Vcc by $(longest_lead_us) us"
}

test_t3_holds_at_suspend_and_check_still_fails_t2() {
	load
	cmo 1 check
	has out '^  t2 .* fail$'
	suspend_and_resume
	is_lit
	lab_judge >judged || true
	has judged '^T3 .* ok'
	lacks judged '^(T[356]|.*-at-stop) .* BROKEN'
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

[ "$SOC" = sun4i-lvds ] || ONLY=${ONLY:-'vcc_follows|t3_holds'}
run_tests
leave_lit
