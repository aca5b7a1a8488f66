#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each wrong picture that the lab can make shows in the picture that 'qualify --inspect' asks about.

# shellcheck source=tests/pictures.sh
. "$(dirname "$0")/../../pictures.sh"

# ask_about NAME:QUESTION:HOST-PARAMETER,... OPTION...: export the screen while each is asked.
ask_about() {
	lab "$KERNEL" . "${@:2}" <<-END
		mkfifo answers
		for shot in ${1//,/ }; do
			number=\$(echo \$shot | cut -d: -f2)
			load fbdev=0 \$(echo \$shot | cut -d: -f3)
			: >asked
			cmo-panel qualify --inspect <answers >out 2>asked &
			exec 7>answers
			yes | head -n \$((number - 1)) >&7
			until grep -q "^\$number of" asked; do sleep 0.5; done
			export_picture \${shot%%:*}
			tail -n 1 asked | lab-export \${shot%%:*}.question
			exec 7>&-
			wait \$! || true
			unload
		done
	END
}

test_a_wrong_mapping_shows_in_the_ramps_and_18_bits_in_the_white() {
	ask_about right:1:,striped:1:jeida=1,dim:2:three_lanes=1 PANEL=v260b3
	has right.question 'brighten evenly'
	develop v260b3 right
	same "$(row shown.ppm 0 0 | falls)" 0
	develop v260b3 striped
	same "$(row shown.ppm 0 0 | falls)" 63

	has dim.question 'bright white'
	develop v260b3 dim
	same "$(row meant.ppm 0 0 | sort -u) $(row shown.ppm 0 0 | sort -u)" '255 63'

	ask_about restarts:1:jeida=0 PANEL=v260b3 MAPPING=jeida
	develop v260b3 restarts
	same "$(row shown.ppm 0 0 | falls)" 3
}

test_swapped_links_show_in_the_diagonals() {
	ask_about lines:4: PANEL=v420h1
	has lines.question jagged
	develop v420h1 lines
	same "$(diagonal)" '1 2 3 4'
	develop v420h1 lines -x
	same "$(diagonal)" '2 1 4 3'
}

test_rpf_moves_the_yellow_square() {
	ask_about turned:6: PANEL=v320b1 ROTATION=180
	has turned.question 'yellow square at the bottom left'
	develop v320b1 turned
	colour() { pamcut -left "$2" -top "$3" -width 1 -height 1 "$1" | pamtable | xargs; }
	same "$(colour meant.ppm 30 740), $(colour shown.ppm 1335 27)" '255 255 0, 255 255 0'
	[ "$(colour shown.ppm 30 740)" != '255 255 0' ]
}

run_tests
