# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# From the device tree through modprobe and modetest to a verdict

# shellcheck source=tests/lab/guest.sh
. /guest.sh

RATES="60 59.94 50 47.952"
T4_MS=505 T5_MS=505
case $PANEL in
v296w1) RATES="60 59.94" TYPICAL=59.536 MM=643x386 T4_MS=1010 T5_MS=454.5 ;;
v260b3) TYPICAL=60.444 MM=576x324 T4_MS=1010 ;;
v315b1) TYPICAL=60.444 MM=698x392 ;;
v320b1) TYPICAL=60.165 MM=709x399 ;;
v420h1) TYPICAL=59.798 MM=930x523 ;;
esac

passes_at() {
	is_lit
	passes
	awk -v hz="$1" '$1 == "measured-rate" { near = $2 > hz - 0.004 && $2 < hz + 0.004 }
		END { exit !near }' out || fail "the rate is not $1 Hz"
}

test_modetest_sets_every_rate_and_each_passes() {
	load fbdev=0
	for rate in $RATES $TYPICAL; do
		modetest_while "$SIZE-$rate" passes_at "$rate"
		is_off
	done
	same "$(level jeida)" "$([ "$MAPPING" = jeida ] && echo 1 || echo 0)"
	same "$(rises backlight)" "$(echo "$RATES $TYPICAL" | wc -w)"
	holds
	shortest T4 $T4_MS
	longest T5 $T5_MS
	longest T6 102
	logged 0 'unfit|broke'
}

test_the_connector_describes_the_panel() {
	load
	expect 0 modetest -M lab-host -c
	has out "connected.LVDS-1 +.$MM"
	has out "#0 $SIZE 60.00 .* (74250|148500) flags: phsync, pvsync; type: preferred, driver"
	same "$(grep -c preferred out)" 1
	lacks out 'panel orientation'
	mv out listing
	cmo 0 check --panel "$PANEL" --all --strict listing
}

test_the_host_is_told_the_format() {
	load direct=1
	has $LAB/host/info '^bpc 8$'
	has $LAB/host/info "^format $([ "$MAPPING" = jeida ] && echo 0x1012 || echo 0x1011)$"
	has $LAB/host/info '^de-high 1$'
}

run_tests
