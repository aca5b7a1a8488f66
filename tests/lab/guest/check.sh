# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# cmo-panel check and watch on a live display

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# This must come first: once the kernel has its entropy, nothing waits for it.
test_json_does_not_wait_for_entropy() {
	cmo 0 check --json --panel v260b3 --mode '74.25 1366 1400 1432 1500 768 780 790 825'
	logged 0 'crng init done'
}

test_a_mistuned_pll_fails_though_kms_hides_it() {
	load fbdev=0 pll_ppm=184211
	modetest_while 1366x768-60.444 cmo 1 check
	has out '^  clock +76.000 MHz .* pass$'
	has out '^  measured-clock +90.000 .* fail$'
	has out 'runs 18.4 % above the 76.000 MHz'
	nearest=$(sed -n 's/^  nearest mode that passes: //p' out)
	cmo 0 check --panel "$PANEL" --strict --mode "$nearest"
}

test_a_halved_clock_fails() {
	load pll_ppm=-500000
	cmo 1 check
	has out '^  measured-clock +37.125 .* fail$'
}

test_a_clock_over_half_a_per_cent_off_warns() {
	load pll_ppm=6000
	cmo 0 check
	has out '^  measured-clock .* warn$'
	echo 4000 >$HOST/pll_ppm
	blank
	unblank
	passes
}

test_the_adjusted_mode_is_the_one_judged() {
	load clamp_khz=68000
	cmo 1 check
	has out '^  clock +68.000 MHz'
	has out '^  frame-rate +54.949 Hz .* fail$'
	has out 'the host changed the mode from 74.250 1366'
}

test_a_host_without_vblank_is_not_measured() {
	load vblank=0
	cmo 0 check
	has out '^  measured-clock +not measured .* unknown$'
}

test_a_vblank_that_times_out_fails() {
	load fbdev=0
	kms rate 60 run "echo 1 >$HOST/stuck; cmo-panel check >out; echo exit \$? >>out; echo 0 >$HOST/stuck"
	has out '^  measured-clock +timed out .* fail$'
	has out '^exit 1$'
}

test_it_leaves_the_display_and_the_master_alone() {
	load
	echo >$LAB/edges
	cmo 0 check --json
	has out '"clock_khz": 74250.*"name": "measured-clock", "verdict": "pass"'
	same "$(count_edges)" 0

	# A client that starts in the middle of a check must still become master.
	cmo-panel check >/dev/null &
	sleep 0.1
	kms rate 60 run 'cmo-panel check' rate 50
	wait $!
}

test_a_blanked_console_stays_dark() {
	load
	blank
	cmo 2 check
	has err 'the V260B3-P02 on card0-LVDS-1 is dark; set a mode'
	cmo 2 check --connector "$(cat /sys/class/drm/card0-LVDS-1/connector_id 2>/dev/null || echo 1)"
	cmo 1 doctor
	is_off
}

test_dpms_off_is_dark() {
	load fbdev=0
	cmo 2 check
	has err 'is dark'
	kms rate 60 off run '! cmo-panel check 2>err'
	has err 'is dark'
}

test_no_card_and_no_permission_name_the_cause() {
	cmo 2 check
	has err "no DRM card.*cmo-panel doctor"
	load
	cmo 2 check --device /dev/dri/card7
	has err '/dev/dri/card7: No such file'
	cmo 2 check --device /dev/null
	has err 'not a DRM card'
	mkdir -p /etc
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	expect 2 su nobody -c /usr/bin/cmo-panel\ check
	has err "permission denied.*video"
}

test_each_mode_of_a_command_is_judged() {
	load fbdev=0
	cmo 1 check -- lab-kms /dev/dri/card0 rate 50 mode 85500 1366 1792 768 798 rate 59.94
	same "$(awk '$1 == "frame-rate" { print $2 }' out | xargs)" '50.000 59.790 59.940'
	same "$(grep -c '^  clock .* fail$' out)" 1
}

test_a_modetest_that_ends_at_once_is_still_measured() {
	load fbdev=0 pll_ppm=200000
	cmo 1 check --json -- modetest -M lab-host -s "$(connector_id):1366x768-50"
	has out '"name": "measured-clock", "verdict": "fail", "value": 89.100'
	lacks out 'setting mode'
	has err 'setting mode'
}

test_a_command_that_sets_the_present_mode_or_fails() {
	load
	cmo 0 check -- modetest -M lab-host -s "$(connector_id):1366x768-60"
	has out '^  frame-rate +60.000'
	lacks out 'set no mode'
	cmo 2 check -- false
	has err "'false' failed with exit status 1"
	cmo 2 check -- no-such-program
	has err "cannot run 'no-such-program'"
	blank
	cmo 2 check -- true
}

test_watch_follows_changes_until_a_signal() {
	autoload panel
	cmo-panel watch >watched 2>err &
	sleep 0.3
	modprobe lab-host fbdev=0
	kms rate 50 run 'sleep 1' off run 'sleep 1' rate 60 run 'sleep 1'
	sleep 1
	kill $!
	wait $!
	same "$(awk '$1 == "frame-rate" { print $2 } $3 == "dark" { print $3 } /^verdict/ { print $1, $2 }' watched | xargs)" \
		'50.000 dark 60.000 dark verdict: warn'
}

test_pattern_refuses_an_unfit_mode_without_force() {
	load fbdev=0
	unfit='85.5 1366 1436 1579 1792 768 771 774 798'
	cmo 1 pattern --mode "$unfit"
	has out '^  clock .* fail$'
	has err 'force'
	same "$(rises vcc)" 0
	cmo 0 pattern --mode "$unfit" --force --seconds 0.1 black
	same "$(rises backlight)" 1
	is_off
}

test_pattern_stops_waiting_for_a_light_that_never_comes() {
	load
	echo lighting >state
	mount -o bind state $SYSFS/sequence/state
	timeout -s KILL 60 cmo-panel pattern --seconds 0.1 >out 2>err || echo "status $?" >>err
	umount $SYSFS/sequence/state
	has err 'the backlight has not come on'
	lacks err '^status'
	has out '^showing '
}

test_pattern_restores_the_display_on_exit_and_on_a_signal() {
	load
	exec 8</dev/dri/card0
	cmo 2 pattern
	has err 'another DRM master'
	exec 8<&-

	before=$(md5sum <$LAB/host/frame)
	for signal in TERM HUP; do
		cmo-panel pattern --mode '74.25 1366 1400 1432 1800 768 780 790 825' white >shown &
		until [ -s shown ]; do sleep 0.5; done
		# With the card held open, the kernel does not restore the console itself.
		exec 8</dev/dri/card0
		same "$(level th)" 1800
		kill -$signal $!
		wait $!
		rm shown
		is_lit
		same "$(level th) $(md5sum <$LAB/host/frame)" "1500 $before"
		exec 8<&-
	done
	holds
}

run_tests
