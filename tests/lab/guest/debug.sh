# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the kernel with KASAN, lockdep, kmemleak and failing allocations

# shellcheck source=tests/lab/guest.sh
. /guest.sh

echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
# kmemleak allocates a record of each allocation, and has a pool of its own for when that fails.
for cache in /sys/kernel/slab/*; do
	[ "${cache##*/}" = kmemleak_object ] || echo 1 >"$cache/failslab"
done
echo Y >/sys/kernel/debug/failslab/cache-filter

no_leaks() {
	unload
	# kmemleak ignores what is younger than 5 s, and reports on its second look.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	same "$(cat /sys/kernel/debug/kmemleak)" ''
	has /proc/lockdep_stats 'debug_locks: +1'
}

lights() {
	kms rate 50
	holds
	same "$(rises backlight)" 1
	echo >$LAB/edges
}

test_each_allocation_of_a_probe_fails_in_turn() {
	nth=0 refused=0
	modprobe drm_kms_helper
	while :; do
		nth=$((nth + 1))
		if [ ! -e /sys/module/panel_cmo_lvds ]; then
			echo 0 >/sys/bus/platform/drivers_autoprobe
			# Busybox is quicker than kmod, and there are hundreds of rounds.
			insmod /lib/modules/*/panel-cmo-lvds.ko
			echo 1 >/sys/bus/platform/drivers_autoprobe
		fi
		lab-starve $nth panel /sys/bus/platform/drivers_probe || break
		if is_bound panel; then
			rmmod panel_cmo_lvds
		else
			refused=$((refused + 1))
		fi
	done
	same "$(rises vcc) $(rises vbl) $(rises pwm) $(rises backlight)" '0 0 0 0'
	[ $refused -gt 10 ] || fail "only $refused of $nth failures reached probe"
	echo "# $refused of $nth failed allocations refused the probe" >/dev/console
	modprobe lab-host fbdev=0
	lights
	no_leaks
}

test_each_allocation_of_a_first_get_modes_fails_in_turn() {
	load fbdev=0
	nth=1
	while lab-starve $nth detect /sys/class/drm/card0-LVDS-1/status; do
		lights
		expect 1 rmmod panel_cmo_lvds
		echo host >/sys/bus/platform/drivers/lab-host/unbind
		echo host >/sys/bus/platform/drivers/lab-host/bind
		nth=$((nth + 1))
	done
	[ $nth -gt 8 ] || fail "only $nth allocations"
	echo "# $((nth - 1)) allocations failed in turn" >/dev/console
	no_leaks
}

test_a_thousand_random_operations() {
	load fbdev=0
	echo platform >/sys/power/pm_test
	kms random "${SEED:-1}" 1000
	holds
	echo "# $(rises vcc) power cycles, $(rises backlight) lightings, $(rises asleep) suspends" >/dev/console
	[ "$(rises vcc)" -gt 150 ]
	[ "$(rises backlight)" -gt 100 ]
	[ "$(rises asleep)" -gt 20 ]
	no_leaks
}

test_unloading_at_any_moment() {
	echo platform >/sys/power/pm_test
	cancelled=0
	for round in $(seq 12); do
		load
		# The console takes the display back when the client ends, which begins a T5.
		kms hurry random $((${SEED:-1} * 100 + round)) 4 off
		usleep $((round * 45000))
		[ "$(seen state)" != lighting ] || cancelled=$((cancelled + 1))
		unload
	done
	holds
	[ $cancelled -ge 3 ] || fail "only $cancelled unloadings fell in T5"
	no_leaks
}

run_tests
