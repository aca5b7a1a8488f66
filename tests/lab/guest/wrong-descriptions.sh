# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Probe refuses a wrong description by the property's name, and the tool in the same words.

# shellcheck source=tests/lab/guest.sh
. /guest.sh

test_each_is_refused_alike_with_nothing_powered() {
	autoload incomplete
	dmesg >log
	cat /sys/firmware/fdt >board.dtb
	cmo-panel check board.dtb >out 2>&1 && fail "the tool passes the board"
	tr -s ' \n' ' ' <out >words
	while read -r node properties; do
		! is_bound "$node" || fail "$node was accepted"
		sed -En "s/.*panel-cmo-lvds $node: error (-EINVAL|-22): //p" log >faults
		same "$(cut -d : -f 1 faults | xargs)" "$properties"
		while read -r why; do
			grep -qF -- "$why" words || fail "the tool does not say '$why'"
		done <faults
	done <<-END
		no-datasheet datasheet
		idle-datasheet datasheet
		incomplete frame-lines
		misspelt line-rate-khz
		nested inverter
		milliseconds signals-to-light-us
		many-faults bits vcc-off-us line-pixels
		wrong-vcc power-supply
		bad-clocks cmo,pixel-clocks-khz
		no-clocks cmo,pixel-clocks-khz
		too-bright default-brightness
		nothing-to-dim default-brightness
	END
	is_bound sibling
	sleep 1
	same "$(count_edges)" 0
}

run_tests
