# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A panel that the bootloader lit

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_it_is_taken_over_without_a_blink() {
	load fbdev=0
	if [ -n "$INVERTER" ]; then
		# The bootloader's duty is a half, and the least is a fifth.
		same "$(cat /sys/class/backlight/panel/brightness)" 96
		echo 100 >/sys/class/backlight/panel/brightness
	fi
	# The regulator core cuts the supplies that nobody holds after 30 s.
	sleep 35
	same "$(count_edges)" 0
	is_lit

	# shellcheck disable=SC2016 # for the inner shell
	kms rate 50 run '. /guest.sh; is_lit; same "$(rises vcc)" 0; cmo 0 check; has out "^  t2, t4: Vcc was already on at boot"'
	kms rate 60
	holds
	same "$(rises backlight) $(rises vcc)" "2 1"
	longest T6 102
}

run_tests
