# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Every broadcast rate, at the clocks in cmo,pixel-clocks-khz

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# The fitter gives the running mode for the rate, at a clock of the board's.
is_fitted() {
	is_lit
	case $(level clock) in
	75000000) clock=75 ;;
	62500000) clock=62.5 ;;
	*) fail "the board has no clock of $(level clock) Hz" ;;
	esac
	cmo 0 fit --panel v320b1 --rate "$1" --clock $clock
	has out " $(level th) 768 [0-9]+ [0-9]+ $(level tv) "
	cmo 0 check --strict
}

test_each_rate_is_offered_and_nothing_else() {
	load fbdev=0
	expect 0 modetest -M "$DRM_DRIVER" -c
	same "$(awk '$1 ~ /^#/ { print $3 }' out | sort -rn | xargs)" "60.00 59.94 50.00 47.95"
	has out '#0 1366x768 60.00 .* 75000 .*preferred'
	for rate in 60 59.94 50 47.952; do
		modetest_while "$SIZE-$rate" is_fitted "$rate"
	done
	holds
}

run_tests
