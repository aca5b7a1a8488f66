# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# cmo-panel doctor, on a good board that is broken while it runs

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_a_good_board() {
	load
	cmo 0 doctor
	same "$(awk -F '[ :]+' '/^  (warn|unknown|fail) / { print $2, $3 }' out | xargs)" \
		'unknown signal warn host'
	has out '^  pass +backlight: '
}

test_module_not_loaded() {
	cmo 1 doctor
	has out '^  fail +module: '
	has out '^ +cure: .*modprobe panel-cmo-lvds'
}

test_no_host() {
	autoload panel
	cmo 1 doctor
	has out '^  fail +host: no host: /host has no driver bound'
}

test_a_host_that_never_asks_the_panel() {
	load direct=1 forget=1
	cmo 1 doctor
	has out '^  fail +host: no host: /host is bound, but no DRM card has asked'
	lacks out rockchip
}

test_nothing_has_asked_for_modes() {
	load fbdev=0
	cmo 1 doctor
	has out '^  fail +modes: nothing has asked'
}

test_every_mode_pruned() {
	load max_khz=65000
	cmo 1 doctor
	has out '^  fail +modes: the host pruned every mode'
	has out '^ +cure: .*cmo-panel fit --panel V320B1-L04'
}

test_blanked() {
	load
	blank
	cmo 1 doctor
	has out '^  fail +signal: no mode is active'
}

test_wrong_clock() {
	load pll_ppm=250000
	cmo 1 doctor
	has out '^  fail +signal: the active mode fails on measured-clock'
}

test_backlight_off() {
	load
	echo 4 >/sys/class/backlight/backlight/bl_power
	cmo 1 doctor
	has out '^  fail +backlight: the backlight is off'
	has out '^ +cure: write 0 to /sys/class/backlight/backlight/bl_power'
	echo 0 >/sys/class/backlight/backlight/bl_power
	echo 0 >/sys/class/backlight/backlight/brightness
	cmo 1 doctor
	echo 1 >/sys/class/backlight/backlight/brightness
	has out '^  fail +backlight: .*brightness 0'
}

run_tests
