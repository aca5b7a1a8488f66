# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# A wrong board is refused at probe, by the property's name

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# refused NODE REGEX
refused() {
	! is_bound "$1" || fail "$1 was accepted"
	logged 1 "panel-cmo-lvds $1: error (-EINVAL|-22): $2"
}

probe_all() {
	modprobe gpio-regulator
	sleep 0.1
	autoload low-vcc
}

test_a_supply_outside_the_range() {
	probe_all
	refused low-vcc 'power-supply: 5000 mV is outside the panel.s 11400 to 12600 mV'
	refused high-vcc 'power-supply: 24000 mV is outside the panel.s 4500 to 5500 mV'
	refused low-vbl 'inverter-supply: 5000 mV is outside'
}

test_a_supply_over_a_guessed_limit() {
	probe_all
	refused over-typical 'power-supply: 5000 mV is more than 10 % over the panel.s typical 4500 mV'
	refused over-assumed 'power-supply: 5000 mV is outside .* \(assumed\)'
	refused high-start 'power-supply: .* starts at 12000 mV'
	is_bound near-typical
}

test_a_mapping_that_the_panel_lacks() {
	probe_all
	refused no-mapping 'data-mapping: '
	refused mapping-18 'data-mapping: the V320B1-L04 needs vesa-24 or jeida-24, as it has 8 bits'
	refused jeida-on-fhd 'data-mapping: the V420H1-L03 needs vesa-24$'
}

test_a_pin_that_the_panel_lacks() {
	probe_all
	for pin in sellvds odsel rpf err sel; do
		refused no-$pin "$pin-gpios: the V.* has no such pin"
	done
	refused no-inverter 'blon-gpios: the V296W1-L01 has no such pin'
	refused rotation 'rotation: '
}

test_an_inverter_that_is_described_wrongly() {
	probe_all
	refused no-blon 'pwms: needs blon-gpios'
	refused two-backlights 'blon-gpios: cannot be used with backlight'
	refused led-pwm 'pwms: a period of 50000 ns is outside the inverter.s 150 to 170 Hz; use 6250000'
	refused slow-pwm 'pwms: a period of 6700000 ns'
}

test_missing_or_contradictory_links() {
	probe_all
	for node in one-link both-odd odd-and-even unmarked; do
		refused $node 'ports: the V420H1-L03 needs ports 0 and 1.*dual-lvds-odd-pixels'
	done
	refused two-links 'ports: the V320B1-L04 has one link'
}

test_a_panel_timing_outside_the_windows() {
	probe_all
	refused fast-and-wide 'panel-timing: active: 1368x768 is not 1366x768; clock: 90.000 is outside'
	refused between-rates 'panel-timing: frame-rate: 55.000 is outside 47 to 53 Hz$'
	refused wrapping 'panel-timing: th: 67036 is outside'
	refused de-low 'panel-timing: de-active'
	refused half-timing 'panel-timing: a property is missing'
}

test_an_assumed_limit_only_warns() {
	probe_all
	is_bound jeida-assumed
	logged 1 'jeida-assumed: data-mapping: .* assumed'
	is_bound rate-assumed
	logged 1 'rate-assumed: panel-timing: frame-rate: 50.000 is outside 57 to 63 Hz \(assumed\)'
}

# Every line that probe logs is a finding of check, and check fails no other node for it.
test_check_says_of_the_tree_what_probe_said() {
	probe_all
	dmesg | sed -En 's/.*panel-cmo-lvds ([a-z0-9-]+): (error (-EINVAL|-22): )?/\1 /p' |
		grep -vE '^near-typical (Small|datasheet)' | sort >said
	cmo 1 check /sys/firmware/fdt
	awk '/the board of/ { node = substr($NF, 2) }
		/^  (fail|warn) / { $1 = node; print }' out | sort >found
	same "$(comm -23 said found)" ''
	for device in /sys/bus/platform/drivers/panel-cmo-lvds/*/of_node; do
		device=${device%/*}
		awk -v node="/${device##*/}" '/the board of/ { inside = $NF == node } inside' out >accepted
		lacks accepted '^  fail +(data-mapping|ports|[a-z]+-gpios|panel-timing|rotation|[a-z]+-supply|pwms):'
	done
	[ "$(wc -l <said)" -ge 29 ] || fail "probe said only: $(cat said)"
}

test_nothing_is_powered() {
	probe_all
	sleep 1
	same "$(count_edges)" 0
}

run_tests
