# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Behind a SoC's own display driver, which SOC names

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# Each host's row in the tool's table, and what the lab expects of it
SLEEPS=yes
case $SOC,$ORDER in
imx8mp,*)	ROW='NXP i.MX8MP LDB' ;;
sn65dsi84,*)	ROW='TI SN65DSI84' ;;
am62,*)		ROW='TI AM62 OLDI' ;;
am65,bridged)	ROW='TI AM65x OLDI, before Linux 6.17' ;;
am65,good)	ROW='TI AM65x OLDI, from Linux 6.17' ;;
vc4,*)		ROW='LVDS transmitter' SLEEPS='' ;;
sun4i,*)	ROW='LVDS transmitter' ;;
sun4i-lvds,*)	ROW='Allwinner TCON' ;;
rk3288,*)	ROW='Rockchip RK3288 LVDS, before Linux 7.3' ;;
esac

# The tool's verdicts on T2 and T3 are the lab's, and it faults nothing else.
check_agrees() {
	holds
	cmo 0 check --strict
	has out '^  t2 .* pass$'
	! grep -q '^T3 ' judged || has out '^  t3 .* pass$'
}

# The host takes as much of T2 as its row says, to 2 ms. The driver leaves 1.3 ms after Vcc's ramp.
row_agrees() {
	cmo 0 hosts
	awk -v RS= -v name="$ROW (run in the lab)" 'index($0, name) == 1' out | tr -s '\n ' ' ' >row
	if [ "$ORDER" = bridged ]; then has row 'bridge puts them in order'; else has row 'are in order'; fi
	ms=$(sed -n 's/.*uses about \([0-9]*\) ms of T2.*/\1/p' row)
	awk -v ms="${ms:-0}" '$1 == "T2" && ($2 < ms - 2 || $2 > ms + 2) { exit 1 }' judged ||
		fail "the table says ${ms:-0} ms, but: $(grep '^T2' judged)"
}

# sends HZ KHZ TH TV
sends() {
	is_lit
	same "$(level 24-bits)" 1
	same "$(level jeida)" "$([ "$MAPPING" = jeida ] && echo 1 || echo 0)"
	same "$(level clock) $(level th) $(level tv)" "${2}000 $3 $4"
	[ "$SOC" != sn65dsi84 ] || same "$(level bridge-th) $(level bridge-tv)" "$3 $4"
	[ "$ROW" != 'LVDS transmitter' ] || same "$(level falling-edge)" "${SAMPLE_RISING:-0}"
	check_agrees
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
	holds
	row_agrees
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
	cmo 0 doctor
	unload_host
	is_off
	holds
}

# Nothing has called the panel yet, so the driver does not know who holds it.
test_unloading_the_panel_unbinds_a_host_that_came_first() {
	load_host fbdev=0
	autoload panel
	wait_for_card
	rmmod panel_cmo_lvds
	[ ! -e /sys/class/drm/card0 ] || fail "the host kept the panel"
	autoload panel
	probe_everything
	wait_for_card
	modetest_while "$SIZE-60" is_lit
	holds
}

wait_for_card() {
	sleep 0.2
	[ -e /sys/class/drm/card0 ] || fail "no card: $(cat /sys/kernel/debug/devices_deferred)"
}

run_tests
leave_lit
