# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A panel that the driver knows only from its node

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# From here on PANEL names the limits that the lab judges by.
if [ "$PANEL" = v420h1 ]; then
	PANEL=lti400hn01 RATES="60 59.94 50" T4_MS=1010 T5_MS=1010 LINE_HZ="54000 69750"
else
	PANEL=invented SIZE=1280x720 RATES="60 59.94 50 47.952" T4_MS=730 T5_MS=203 LINE_HZ="0 1e9"
fi

passes_at() {
	is_lit
	cmo 0 check --strict
	has out "$(echo "$PANEL" | tr '[:lower:]' '[:upper:]')"
	awk -v clock="$(level clock)" -v th="$(level th)" -v tv="$(level tv)" -v hz="$1" \
		-v least="${LINE_HZ% *}" -v most="${LINE_HZ#* }" 'BEGIN {
		error = clock / th / tv - hz
		exit error * error > 0.004 * 0.004 || clock / th < least + 0 || clock / th > most + 0
	}' || fail "the host does not run at $1 Hz, inside the line rate's window"
}

test_it_autoloads_and_holds_its_sequence_at_every_rate() {
	load fbdev=0
	for rate in $RATES; do
		modetest_while "$SIZE-$rate" passes_at "$rate"
		is_off
	done
	holds
	for interval in T1 T2 T3 T4 T5 T6; do
		has judged "^$interval .* ok "
	done
	shortest T4 $T4_MS
	longest T5 $T5_MS
	logged 0 'unfit|broke'
}

test_the_tool_expects_the_modes_that_the_driver_offers() {
	load
	modetest -M "$DRM_DRIVER" -c | awk '$1 ~ /^#/ { print $12, $7, $11 }' >offered
	has offered .
	cat /sys/firmware/fdt >board.dtb
	cmo-panel show board.dtb | awk '$2 == "Hz" { printf "%.0f %s %s\n", $3 * 1000, $7, $11 }' >expected
	same "$(cat offered)" "$(cat expected)"
	cmo 0 check --strict --panel board.dtb
}

test_it_qualifies() {
	load fbdev=0
	cmo 0 qualify --strict
	lab-export qualify <out
	holds
}

test_it_holds_through_blanking_and_suspend() {
	load
	blank
	unblank
	suspend_and_resume
	is_lit
	holds
}

run_tests
