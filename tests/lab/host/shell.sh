#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The lab's prompt, typed at through a pipe

. "$(dirname "$0")/../../lib.sh"

# type_in LINE ARGUMENT...: the guest would lose what arrives before its prompt.
type_in() {
	: >typed
	# shellcheck disable=SC2094 # it waits for what the other end writes
	{
		timeout 120 sh -c 'until grep -q "lab# " typed; do sleep 0.2; done'
		echo "$1; exit"
	} | timeout 180 "$TOP/qemu/scripts/shell.sh" "${@:2}" >typed
	tr -d '\r' <typed >out
}

test_it_boots_to_a_prompt_with_the_users_fragment() {
	mkdir 'my board'
	echo '&panel { default-brightness = <77>; };' >'my board/dim.dtsi'
	# shellcheck disable=SC2016 # for the guest
	type_in 'echo "is $(cat /sys/class/backlight/panel/brightness) $(level backlight)"' \
		V320B1-L04 "$KERNEL" imx8mp 'my board/dim.dtsi'
	has out '^  cmo-panel check '
	has out '^is 77 1$'
}

test_a_board_that_is_refused_still_gets_a_prompt() {
	echo '&panel { data-mapping = "jeida-18"; };' >wrong.dtsi
	type_in 'cmo-panel doctor; echo "status $?"' v260b3 "$KERNEL" lab wrong.dtsi
	has out 'panel-cmo-lvds panel: .*data-mapping'
	has out '^status 1$'
}

test_it_takes_a_description() {
	sed -n '/^panel {$/,/^};$/p' "$TOP/Documentation/descriptions.md" >'my panel.dtsi'
	type_in 'lab_judge' 'my panel.dtsi' "$KERNEL" imx8mp
	has out 'panel-cmo-lvds panel: LTI400HN01, 1920x1080 at 60'
	has out '^T2 .* ok .* at least 10$'
}

test_wrong_arguments_are_named() {
	expect 1 "$TOP/qemu/scripts/shell.sh" v420h1 "$KERNEL" sun4i
	has err "HOST is 'sun4i'.* use one of: lab imx8mp"
	expect 1 "$TOP/qemu/scripts/shell.sh" v320b1 "$KERNEL" lab missing.dtsi
	has err "DTS is 'missing.dtsi', which is not a file"
}

run_tests
