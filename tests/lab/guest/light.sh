# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Nobody waits for the backlight, and nobody can light it out of turn

# shellcheck source=tests/lab/guest.sh
. /guest.sh

backlight() {
	echo /sys/class/backlight/*
}

# The time of a signal's last rise, in ns
rose_ns() {
	awk -v signal="$1" '$2 == signal && $3 { at = $1 } END { print at }' $LAB/edges
}

test_a_commit_returns_at_once_and_the_light_follows() {
	load fbdev=0
	kms rate 60 time >took
	read -r _ returned_ns <took
	[ $((returned_ns - $(rose_ns lvds))) -lt 40000000 ] || fail "the commit waited"
	holds
	same "$(rises backlight)" 1
	longest T5 "$([ "$PANEL$INVERTER" = v320b11 ] && echo 592 || echo 502)"
}

test_a_disable_in_t5_cancels_the_light() {
	load fbdev=0
	for pause in 0 0.1 0.3 0.4; do
		kms hurry rate 60 run "sleep $pause" off run 'sleep 1'
		unseen t5_us
	done
	holds
	same "$(rises vcc) $(rises backlight) $(level vbl | grep . || echo 0)" '4 0 0'
}

test_a_suspend_in_t5_cancels_the_light_until_resume() {
	echo platform >/sys/power/pm_test
	for hooks in 1 0; do
		load fbdev=0 hooks=$hooks
		echo >$LAB/edges
		kms hurry rate 60 run 'sleep 0.2' write /sys/power/state freeze run 'sleep 1'
		holds
		same "$(rises asleep) $(rises backlight)" '1 1'
		[ $(($(rose_ns backlight) - $(rose_ns asleep))) -gt 500000000 ]
		unload
	done
}

test_unloading_in_t5_cancels_the_light() {
	autoload panel
	modprobe lab-host
	same "$(seen state)" lighting
	unload
	sleep 1
	holds
	same "$(rises vcc) $(rises backlight)" '1 0'
}

test_fb_blank_and_bl_power_cannot_light_a_dark_panel() {
	load
	try="echo 4 >/sys/class/graphics/fb0/blank; echo 0 >/sys/class/graphics/fb0/blank
		echo 0 >$(backlight)/bl_power; sleep 0.1"
	kms off run "$try" run '. /lab.sh; suspend_and_resume' run "$try" hurry on run "$try"
	is_lit
	holds
	same "$(rises backlight) $(seen stray_light)" '2 0'
}

test_bl_power_that_is_written_during_t5_is_kept() {
	load fbdev=0
	file=$(backlight)/bl_power
	for off in 1 4; do
		kms hurry rate 60 write "$file" $off run "sleep 1; cat $file >power" \
			run '. /guest.sh; level backlight >dark' write "$file" 0 run '. /guest.sh; is_lit'
		same "$(cat power dark | xargs)" "$off 0"
	done
	holds
}

test_a_light_that_cannot_be_prevented_is_published() {
	if [ -n "$INVERTER" ]; then
		# BLON does not go low.
		load
		echo 2 >$LAB/fail_times
		echo 1 >$LAB/fail_at
		blank
		echo 1 >$LAB/fail_times
		unblank
	else
		# It was lit before the driver came.
		rmmod gpio_backlight
		modprobe gpio_backlight
		echo 0 >/sys/class/backlight/backlight/bl_power
		same "$(level backlight)" 1
		load
	fi
	same "$(seen stray_light)" 1
	blank
	same "$(seen stray_light)" 0
}

test_a_write_to_the_inverter_returns_at_once_and_the_last_one_wins() {
	[ -n "$INVERTER" ] || return 0
	load fbdev=0
	file=$(backlight)/brightness
	same "$(cat "$file")" "$([ "$VARIANT" = brightness ] && echo 1 || echo 255)"
	kms rate 60 run 'sleep 1' rate 50 run 'sleep 6' &
	sleep 0.2
	for level in 9 0 200 0 1 0 7 0 0 30 0 255; do
		lab-kms /dev/dri/card0 hurry write "$file" $level time
		sleep 0.35
	done >took
	is_lit
	same "$(level pwm)" "$(level pwm-period)"
	wait $!
	holds
	awk '$1 > 5e6 { exit 1 }' took || fail "a write waited: $(cat took)"
}

run_tests
