# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# enable-gpios and reset-gpios, on the invented panel

# shellcheck source=tests/lab/guest.sh
. /guest.sh

PANEL=invented

test_they_lie_between_vcc_and_the_signals_and_keep_their_delays() {
	load
	blank
	same "$(level enable) $(level reset)" '0 0'
	unblank
	holds
	same "$(rises enable) $(rises reset)" '2 2'
	longest Vcc-reset 19
	longest reset-LVDS 28
	cmo 0 check --strict
	has out '^  vcc-to-reset +at most 51\.[0-9]+ ms .* pass$'
	has out '^  reset-to-signals +at most 2[5-7]\.[0-9]+ ms .* pass$'
}

run_tests
