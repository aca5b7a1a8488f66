#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What the lab's panel shows of 'cmo-panel pattern', pixel by pixel

# shellcheck source=tests/pictures.sh
. "$(dirname "$0")/../../pictures.sh"

# shoot NAME:PATTERN:HOST-PARAMETER,... OPTION...: leaves NAME.edges, .lanes and .frame
shoot() {
	lab "$KERNEL" . "${@:2}" <<-END
		for shot in ${1//,/ }; do
			load fbdev=0 \$(echo \$shot | cut -d: -f3)
			show_pattern \$(echo \$shot | cut -d: -f2) export_picture \${shot%%:*}
			unload
		done
	END
}

is_exact() {
	develop "$@"
	cmp shown.ppm meant.ppm
	[ "$(row shown.ppm 100 0 | sort -u | wc -l)" = 256 ] || fail "there is no red ramp"
}

test_the_v260b3_is_exact_in_vesa_and_striped_by_jeida() {
	shoot right:bring-up:,wrong:ramps:jeida=1 PANEL=v260b3
	is_exact v260b3 right
	develop v260b3 wrong
	same "$(row meant.ppm 0 0 | falls)" 0
	same "$(row shown.ppm 0 0 | falls)" 63
}

test_vesa_into_jeida_restarts_a_ramp_four_times() {
	shoot right:bring-up:,wrong:ramps:jeida=0 PANEL=v315b1 MAPPING=jeida
	is_exact v315b1 right
	develop v315b1 wrong
	same "$(row shown.ppm 200 1 | falls)" 3
}

test_the_other_boards_are_exact() {
	shoot right:bring-up: PANEL=v260b3 MAPPING=jeida
	is_exact v260b3 right
	shoot right:bring-up: PANEL=v296w1
	is_exact v296w1 right
}

test_rpf_turns_the_picture_and_the_orientation_reads_normal() {
	lab "$KERNEL" . PANEL=v320b1 ROTATION=180 <<-'END'
		load fbdev=0
		show_pattern bring-up export_picture turned
		grep -x 'orientation 0' $LAB/host/info
	END
	develop v320b1 turned
	pamflip -r180 meant.ppm | cmp - shown.ppm
	expect 1 cmp meant.ppm shown.ppm
}

test_two_links_are_exact_and_jagged_when_swapped() {
	shoot right:bring-up:,lines:diagonals: PANEL=v420h1
	is_exact v420h1 right
	develop v420h1 lines -x
	same "$(diagonal)" '2 1 4 3'
}

test_crossed_links_are_exact_when_the_ports_say_so() {
	shoot right:bring-up: PANEL=v420h1 EVEN_FIRST
	is_exact v420h1 right -x
}

run_tests
