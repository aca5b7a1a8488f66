# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The panel's own inverter, as a backlight device

# shellcheck source=tests/lab/guest.sh
. /guest.sh

BACKLIGHT=/sys/class/backlight/panel

test_the_order_holds_and_adds_no_wait_but_the_ramp() {
	load
	blank
	same "$(level backlight) $(level pwm | grep . || echo 0)" "0 0"
	[ "$PANEL" = v420h1 ] || same "$(level vbl)" 1
	unblank
	blank
	sleep 0.6
	same "$(level vbl)" 0
	holds
	has judged '^Toff '
	# Only the V320B1's Ton is as long as T5, so only there does VBL's 60 ms ramp show.
	longest T5 "$([ "$PANEL" = v320b1 ] && echo 592 || echo 505)"
	longest T6 102
	longest T2 3
	longest T3 7
}

test_brightness_runs_from_the_least_duty_to_full() {
	load
	if [ -n "$NO_PWM" ]; then
		same "$(cat $BACKLIGHT/max_brightness) $(level sel)" "1 0"
	else
		same "$(level pwm)" "$(level pwm-period)"
		echo 1 >$BACKLIGHT/brightness
		sleep 0.01
		same $((100 * $(level pwm) / $(level pwm-period))) \
			"$([ "$PANEL" = v320b1 ] && echo 25 || echo 20)"
	fi
	is_lit
	holds
	same "$(rises backlight)" 1
}

test_blanking_through_sysfs_runs_the_whole_order() {
	load
	for file in brightness:0:1 bl_power:4:0; do
		echo "$file" | cut -d: -f2 >"$BACKLIGHT/${file%%:*}"
		sleep 0.6
		same "$(level vbl) $(level backlight) $(level vcc)" "0 0 1"
		echo "${file##*:}" >"$BACKLIGHT/${file%%:*}"
		is_lit
	done
	holds
	same "$(rises vbl) $(rises vcc)" "3 1"
}

test_a_write_at_any_moment_breaks_nothing() {
	load fbdev=0
	while :; do
		for pause in 0.037 0.2 0.037 1.1; do
			echo 0 >$BACKLIGHT/brightness
			sleep 0.013
			echo 1 >$BACKLIGHT/brightness
			echo 0 >$BACKLIGHT/bl_power
			sleep $pause
		done
	done &
	kms rate 60 run 'sleep 1.5' off on rate 50 off on run 'sleep 1.5'
	kill $!
	wait $! || true
	holds
	[ "$(rises backlight)" -ge 2 ]
}

test_brightness_0_stays_dark_through_a_modeset() {
	load fbdev=0
	echo 0 >$BACKLIGHT/brightness
	kms rate 60 run "sleep 1; . /guest.sh; unseen t5_us; echo 1 >$BACKLIGHT/brightness; is_lit"
	holds
	same "$(rises backlight)" 1
}

test_the_pwm_delay_is_published_and_an_overrun_is_logged() {
	load
	if [ "$PANEL" != v315b1 ]; then
		[ ! -e $SYSFS/sequence/pwm_after_vbl_us ] && [ ! -e $SYSFS/sequence/blon_after_pwm_us ]
		return
	fi
	seen_ms pwm_after_vbl_us 245 255
	seen_ms blon_after_pwm_us 245 255
	logged 0 broken

	blank
	echo 100 >/sys/module/lab_board/parameters/pwm_late_ms
	unblank
	echo 0 >/sys/module/lab_board/parameters/pwm_late_ms
	breaks VBL-PWM
	seen_ms pwm_after_vbl_us 350 370
	logged 1 'VBL to PWM is broken: [0-9]+ us, but at most 300000 us'
}

test_err_is_watched_once_the_lamps_have_struck() {
	echo 1 >$LAB/err
	load
	if [ "$PANEL" != v315b1 ]; then
		[ ! -e $SYSFS/lamps ]
		return
	fi
	sleep 1.5
	same "$(cat $SYSFS/lamps)" unknown
	echo 0 >$LAB/err
	sleep 2
	same "$(cat $SYSFS/lamps)" ok
	passes
	has out '^  lamps +ERR low .* pass$'

	echo 1 >$LAB/err
	sleep 4
	logged 1 'lamp fault'
	cmo 1 check
	has out '^  lamps +ERR high .* fail$'
	cmo 1 doctor
	has out '^  fail +backlight: the inverter reports a fault'
}

run_tests
