# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A panel that the bootloader lit. A boot has one splash, so the plan picks one test for each.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# load_late [HOST PARAMETER]...: the splash stays until the host's driver comes.
load_late() {
	autoload panel
	sleep 1
	same "$(count_edges)" 0
	[ "${VARIANT:-}" != transmitter ] || autoload encoder
	load_host "$@"
	settle
}

# The lab has seen the light go off T6 before the signals, and come back T5 after them.
keeps_t5_and_t6() {
	lab_judge >judged || true
	has judged '^T6 .* ok'
	has judged '^T5 .* ok'
	grep -v '^gap ' judged >rest
	lacks rest BROKEN
}

test_it_is_taken_over_without_a_blink() {
	autoload panel
	if [ -n "$INVERTER" ]; then
		# The bootloader's duty is a half, and the least is a fifth.
		same "$(cat /sys/class/backlight/panel/brightness)" 96
		echo 100 >/sys/class/backlight/panel/brightness
	fi
	# The regulator core cuts the supplies that nobody holds after 30 s.
	sleep 35
	same "$(count_edges)" 0
	is_lit

	load_host
	is_lit
	same "$(rises vcc)" 0
	cmo 0 check
	has out "^  t2, t4: Vcc was already on at boot"
	kms rate 50
	settle
	holds
	same "$(rises backlight) $(rises vcc)" "3 2"
	longest T6 120
}

test_a_console_takes_over_in_order() {
	load_late
	is_lit
	keeps_t5_and_t6
	cmo-panel check >out || true
	has out '^  t5 .* pass$'
	has out '^  t6 .* pass$'
	if [ "${VARIANT:-}" = transmitter ]; then
		holds
		same "$(rises vcc)" 1
		cmo 0 check --strict
	elif grep -q '^gap .* BROKEN' judged; then
		has out '^  gap .* (fail|unknown)$'
	else
		has judged '^gap .* ok'
		has out '^  gap .* pass$'
	fi
}

test_without_a_console_the_gap_is_prevented_or_fails() {
	load_late fbdev=0
	sleep 2
	case ${SOC:-} in
	'') is_off ;;
	*) same "$(level vcc) $(level lvds) $(level backlight)" '1 0 0' ;;
	esac

	# shellcheck disable=SC2016 # for the inner shell
	modetest_while "$SIZE-60" sh -c 'cmo-panel check >out; echo $? >status'
	keeps_t5_and_t6
	case ${SOC:-} in
	'') holds && same "$(cat status)" 0 ;;
	*) breaks gap && has out '^  gap +at most 2[0-9.]+ ms .* fail$' ;;
	esac
}

test_vcc_goes_off_if_no_mode_comes_after_a_reset_and_only_then() {
	load_late fbdev=0
	sleep 9
	same "$(level vcc)" 1
	sleep 3
	if [ "$SOC" = imx8mp ]; then
		sleep 30
		same "$(level vcc) $(seen state)" '1 boot'
		return
	fi

	is_off
	echo >$LAB/edges
	modetest_while "$SIZE-60" is_lit
	holds
}

test_two_drivers_that_probe_side_by_side_both_wait_for_t6() {
	autoload panel
	sleep 1
	modprobe lab-host &
	until [ "$(level backlight)" = 0 ]; do sleep 0.005; done
	autoload encoder
	wait
	sleep 2
	is_lit
	holds
	has judged '^T6 .* ok'
}

test_a_host_that_came_first_does_not_pass() {
	load_host
	sleep 1
	autoload panel
	sleep 2
	is_lit
	lab_judge >judged || true
	has judged '^light-without-signals'
	cmo-panel check >out || true
	has out '^  t6 .* unknown$'
	has out '^  gap .* unknown$'
	has out "load the panel's driver before the host's"
}

test_a_suspend_before_the_first_modeset_brings_the_splash_back() {
	autoload panel
	suspend_and_resume
	sleep 1
	is_lit
	holds
	same "$(rises asleep) $(rises backlight) $(seen state)" '1 1 boot'
}

test_a_tree_without_boot_on_cuts_the_splash_and_fails() {
	same "$(level vcc) $(level lvds) $(level backlight)" '0 1 1'
	cmo 1 check --splash /sys/firmware/fdt
	has out '^  fail +regulator-boot-on: /vcc lacks'
	load
	cmo 1 check
	has out '^  stray-light .* fail$'
}

run_tests
