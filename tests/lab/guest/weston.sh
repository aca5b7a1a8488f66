# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A TV as it ships: udev loads the driver, and Weston owns the display. host/weston.sh boots this.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

export XDG_RUNTIME_DIR=/run/user
mkdir -p /etc /run/user /dev/shm
chmod 700 /run/user
ln -s /lib/modules /usr/lib/modules
printf '%s\n' root:x:0:0::/:/bin/sh tv:x:1000:1000::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: video:x:44:tv tv:x:1000: >/etc/group
systemd-udevd --daemon 2>udevd.log
seatd >seatd.log 2>&1 &

# within SECONDS COMMAND...: wait until it succeeds.
within() {
	local tries=$(($1 * 5))
	shift
	until "$@"; do
		[ $((tries -= 1)) -gt 0 ] || fail "timed out: $* $(cat weston.log)"
		sleep 0.2
	done
}

state_is() {
	[ "$(seen state)" = "$1" ]
}

# start LINE [OPTION]...: with that line in the output's section
start() {
	udevadm trigger --action=add --sysname-match=panel
	udevadm settle
	is_bound panel || fail "udev did not load the driver"
	load_host fbdev=0
	udevadm settle

	printf '%s\n' '[core]' require-input=false '[shell]' locking=false panel-position=none \
		startup-animation=none '[input-method]' path= '[output]' name=LVDS-1 "$1" >weston.ini
	shift
	rm -f weston.log
	weston --backend=drm --renderer=pixman --config="$PWD/weston.ini" --log=weston.log \
		"${@:---shell=kiosk}" &
	weston=$!
	trap 'kill $weston; wait $weston' EXIT
	within 20 state_is on
	is_lit
}

stop() {
	trap - EXIT
	kill "$weston"
	wait "$weston"
	is_off
	holds
}

# The frame rate at the board's pins
rate() {
	awk '{ level[$2] = $3 } END { printf "%.3f", level["clock"] / level["th"] / level["tv"] }' $LAB/edges
}

# shows LINE HZ
shows() {
	start "$1"
	same "$(rate)" "$2"
	stop
	unload
}

test_first_light_and_a_check_by_a_user_in_group_video() {
	start ''
	same "$(rate)" 60.000
	same "$(stat -c %G /dev/dri/card0)" video
	expect 0 su tv -c '/usr/bin/cmo-panel check'
	has out '^  measured-rate +60.00.* pass$'
	has out '^  t5 .* pass$'
	stop
	same "$(rises vcc) $(rises backlight)" '1 1'
}

test_whole_rates_choose_50_and_48_hz() {
	shows "mode=$SIZE@50" 50.000
	shows "mode=$SIZE@48" 47.952
}

# The manual warns of this. If Weston learns these rates, the warning can go.
test_fractional_rates_silently_give_60_hz() {
	shows "mode=$SIZE@59.94" 60.000
	shows "mode=$SIZE@47.952" 60.000
}

test_weston_takes_the_lines_that_fit_prints() {
	for asked in '59.94' '47.952' '49' '59.94 --clock 74.25'; do
		# shellcheck disable=SC2086 # a rate, and perhaps an option
		cmo 0 fit --panel "$PANEL" --format weston --rate $asked
		start "$(cat out)"
		same "$(level clock) $(level th) $(level tv)" \
			"$(awk -F '[= ]' '{ printf "%d000 %d %d", $2 * 1000, $6, $10 }' out)"
		awk -v hz="$(rate)" -v asked="${asked%% *}" \
			'BEGIN { exit hz - asked > 0.005 || asked - hz > 0.005 }'
		stop
		unload
	done
}

test_modetest_needs_two_decimals() {
	load fbdev=0
	modetest -M lab-host -s "$(connector_id):$SIZE-48" >out 2>&1
	has out 'failed to find mode'
	same "$(rises vcc)" 0
	modetest -M lab-host -s "$(connector_id):$SIZE-47.95" >out 2>&1
	same "$(rate)" 47.952
}

test_the_console_takes_its_rate_from_the_command_line() {
	load
	same "$(rate)" 47.952
	holds
}

test_idle_blanking_powers_the_panel_down() {
	start '' --shell=desktop --idle-time=5
	within 30 state_is off
	is_off
	stop
}

test_suspend_keeps_the_mode() {
	start "mode=$SIZE@50" --shell=kiosk
	suspend_and_resume
	is_lit
	same "$(rate) $(rises asleep) $(rises backlight)" '50.000 1 2'
	stop
}

run_tests
