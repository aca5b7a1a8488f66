# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For tests of what the lab's panel shows. Source it in place of lib.sh.

# shellcheck source=tests/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# develop MODEL NAME [-x]: leaves shown.ppm and meant.ppm
develop() {
	"$BUILD/lab-panel" "${@:3}" "$1" shown "$2.lanes" <"$2.edges" >shown.ppm
	"$BUILD/lab-panel" "$1" meant "$2.frame" >meant.ppm
}

# row FILE Y CHANNEL: the levels along one line
row() {
	pamcut -top "$2" -height 1 "$1" | pamchannel "$3" | pamtable | grep -oE '[0-9]+'
}

falls() {
	awk '$1 < last { n++ } { last = $1 } END { print n + 0 }'
}

# The column of the first white pixel in each of the top four lines
diagonal() {
	local y
	for y in 0 1 2 3; do
		row shown.ppm $y 0 | grep -n 255 | sed -n '1s/:.*//p'
	done | xargs
}
