# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The tool without --panel, behind the kernel's own panel-lvds and panel-simple

# shellcheck source=tests/lab/guest.sh
. /guest.sh

if [ "$VARIANT" = simple ]; then
	MODULE=panel_simple MHZ=76.000
else
	MODULE=panel_lvds MHZ=74.250
fi

unload() {
	unload_host
	[ ! -e "/sys/module/$MODULE" ] || rmmod "$MODULE"
}

test_check_compares_the_real_clock_with_the_modes() {
	load
	cmo 0 check
	has out "^  measured-clock +$MHZ .* pass$"
	has out '^  datasheet .* unknown$'
	cmo 1 check --strict
	echo 20000 >$HOST/pll_ppm
	blank
	unblank
	cmo 0 check
	has out '^  measured-clock .* warn$'
	has out "runs 2.0 % above the $MHZ MHz"
	cmo 0 doctor
	has out '^  warn +signal: the active mode warns on measured-clock'
}

test_doctor_says_why_it_is_dark() {
	cmo 1 doctor
	has out '^  fail +module: panel.(lvds|simple) is not loaded'
	rmmod gpio_backlight
	autoload panel
	cmo 1 doctor
	has out '^  fail +probe: deferred on backlight: /backlight has no driver bound'
	autoload backlight
	probe_everything
	cmo 1 doctor
	has out '^  fail +host: no host: /host has no driver bound'

	load_host
	cmo 0 doctor
	has out '^  pass +host: the panel is on card0-LVDS-1'
	has out '^  pass +power: '
	has out '^  pass +backlight: '
	echo 0 >/sys/class/backlight/backlight/brightness
	cmo 1 doctor
	echo 1 >/sys/class/backlight/backlight/brightness
	has out '^  fail +backlight: .*brightness 0'
	blank
	cmo 1 doctor
	has out '^  fail +signal: no mode is active'
}

test_pattern_watch_and_qualify_work() {
	load fbdev=0
	cmo 0 pattern --seconds 0.2
	has out '^showing bring-up on card0-LVDS-1'
	cmo-panel watch >watched &
	kms mode 70000 1366 1500 768 825 run 'sleep 1'
	kill $!
	wait $!
	has watched '^  measured-clock +70.000 .* pass$'

	sleep 2
	echo >$LAB/edges
	cmo 0 qualify --cycles 2
	has out "^  measured-clock +$MHZ .* pass$"
	same "$(rises vcc)" 2
	lab_judge >judged || true
	has judged '^T4 .* ok'
	lacks judged '^T4 .* BROKEN'
}

run_tests
