# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Behind a SoC's own display driver, which SOC names

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Whether the host starts its signals before prepare(), and turns the display off for suspend
EARLY='' SLEEPS=yes
case $SOC,$(uname -r) in
am65,6.* | sun4i-lvds,*) EARLY=yes ;;
vc4,*) SLEEPS='' ;;
esac

# rockchip_lvds disables its clock a second time when it unbinds, and the kernel warns of that.
if [ "$SOC" = rk3288 ]; then
	rmmod() {
		dmesg >log
		lacks log 'WARNING:|BUG:'
		echo 0 >/proc/sys/kernel/panic_on_warn
		/usr/sbin/rmmod "$@"
		echo 1 >/proc/sys/kernel/panic_on_warn
		dmesg -c | sed -n '/WARNING:/ { /clk_core_disable/ !p }' >log
		lacks log .
	}
fi

# The lab finds the order broken behind an early host, and nothing else anywhere.
holds_but_for_the_order() {
	if [ -z "$EARLY" ]; then
		holds
		return
	fi
	! lab_judge >judged || fail "the lab found the host in order"
	has judged '^signals-without-vcc '
	grep -vE '^(T2|T3|signals-without-vcc) ' judged >rest
	lacks rest BROKEN
}

# The tool's verdict on T2 is the lab's, and it faults nothing else.
check_agrees() {
	holds_but_for_the_order
	if [ -z "$EARLY" ]; then
		cmo 0 check --strict
		has out '^  t2 .* pass$'
	fi
}

sends() {
	is_lit
	same "$(level 24-bits)" 1
	same "$(level jeida)" "$([ "$MAPPING" = jeida ] && echo 1 || echo 0)"
	same "$(level clock) $(level th) $(level tv)" "${2}000 $3 $4"
	check_agrees
	[ -z "$EARLY" ] || return 0
	awk -v hz="$1" '$1 == "measured-rate" { near = $2 > hz - 0.01 && $2 < hz + 0.01 }
		END { exit !near }' out || fail "the rate is not $1 Hz"
}

test_every_offered_mode_reaches_the_panel() {
	load fbdev=0
	modetest -M "$DRM_DRIVER" -c | awk '$1 ~ /^#[0-9]/ { print $3, $12, $7, $11 }' >offered
	[ "$(wc -l <offered)" -ge 2 ]
	has offered '^60.00 '
	while read -r rate khz th tv <&6; do
		modetest_while "$SIZE-$rate" sends "$rate" "$khz" "$th" "$tv"
	done 6<offered
	holds_but_for_the_order
	same "$(rises backlight)" "$(wc -l <offered)"
	logged 0 'unfit|broke|imed out|Unsupported|Unknown'
}

test_dpms_suspend_and_unloading_keep_the_sequence() {
	load
	is_lit
	expect 1 /usr/sbin/rmmod panel_cmo_lvds
	# shellcheck disable=SC2016 # for the inner shell
	kms rate 59.94 off run '. /guest.sh; is_off' on run '. /guest.sh; is_lit'
	is_lit
	suspend_and_resume
	is_lit
	logged "$([ -n "$SLEEPS" ] && echo 0 || echo 1)" 'left its signals running'
	check_agrees
	[ -n "$EARLY" ] || cmo 0 doctor
	unload_host
	is_off
	holds_but_for_the_order
}

# Nothing has called the panel yet, so the driver does not know who holds it.
test_unloading_the_panel_unbinds_a_host_that_came_first() {
	load_host fbdev=0
	autoload panel
	wait_for_card
	rmmod panel_cmo_lvds
	[ ! -e /sys/class/drm/card0 ] || fail "the host kept the panel"
	autoload panel
	for device in /sys/bus/platform/devices/* /sys/bus/i2c/devices/*-002d; do
		[ ! -e "$device" ] || echo "${device##*/}" >"${device%/devices/*}/drivers_probe"
	done
	wait_for_card
	modetest_while "$SIZE-60" is_lit
	holds_but_for_the_order
}

wait_for_card() {
	sleep 0.2
	[ -e /sys/class/drm/card0 ] || fail "no card: $(cat /sys/kernel/debug/devices_deferred)"
}

run_tests
[ -n "${SHUTDOWN:-}" ] || exit 0
load
is_lit
echo >$LAB/edges
