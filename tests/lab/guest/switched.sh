# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A transmitter with no gate, whose supply has a switch, behind a host that starts early

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_a_relight_inside_t4_keeps_the_sequence() {
	load_gated early=1
	blank
	unblank
	kms rate 50
	settle
	holds
	has judged '^T4 '
	same "$(seen early_signals)" 0
	cmo 0 check --strict
}

run_tests
