# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# The board of machine.sh, with the card of helpers/fake-card.c. Source this in place of lib.sh.

# shellcheck source=tests/machine.sh
. "$(dirname "${BASH_SOURCE[0]}")/machine.sh"

CMO_PANEL=${CMO_PANEL%/*}/cmo-panel-on-fake-card
NO_VBLANK=(--waive measured-clock --waive measured-rate)
HZ60='74250 1500 825'
HZ50='70000 1750 800'

# All of a change shows at once, as it does in sysfs.
publish() {
	local next
	next=$(mktemp -d "$PWD/sequence.XXXXXX")
	cp "$DEVICES"/panel/sequence/* "$next"
	put "$next" "$@"
	ln -s "$next" "$next.link"
	mv -T "$next.link" "$DEVICES/panel/sequence"
}

# The driver's part in a modeset. ./up.N and ./down.N have what goes otherwise in cycle N.
# shellcheck disable=SC2046
play() {
	local cycle
	cycle=$(<"$DEVICES/panel/sequence/cycle")
	if [ -s crtc ]; then
		publish state=off stray_light=0 t3_us=100 t6_us=100100 $(cat "down.$cycle" 2>/dev/null)
		put "$CONNECTOR" dpms=Off
		: >crtc
	fi
	[ $# != 0 ] || return 0
	[ ! -e "refuse.$1" ] || return 1
	echo "$*" >crtc
	put "$DEVICES/panel/mode" clock_khz="$1" htotal="$2" vtotal="$3"
	put "$CONNECTOR" dpms=On
	publish state=on cycle=$((cycle + 1)) t2_us=13000 t5_us=500100 $(cat "up.$((cycle + 1))" 2>/dev/null)
}

# card [AMENDMENT]...: the machine, lit at 60 Hz in cycle 2, with two modes on offer
card() {
	rm -rf sequence* up.* down.* refuse.* modesets
	machine "$@"
	mv $DEVICES/panel/sequence .
	ln -s "$PWD/sequence" $DEVICES/panel
	printf '%s\n' "$HZ60" "$HZ50" >modes
	echo "$HZ60" >crtc
	printf '%s\n' '#!/bin/bash' "$(declare -p DEVICES CONNECTOR)" "$(declare -f put publish play)" \
		'play "$@"' >modeset
	chmod +x modeset
}

# finds STATUS FINDINGS COMMAND [ARGUMENT]...: what does not pass, each after its result's index
finds() {
	cmo "$1" "$3" --strict --json "${NO_VBLANK[@]}" "${@:4}"
	# shellcheck disable=SC2016
	json '[.results | keys[] as $i | .[$i].checks[] | select(.verdict != "pass" and .counted) |
	      "\($i):\(.name)=\(.verdict)"] | join(" ")' "$2"
}

await() {
	local try
	for ((try = 0; try < 600; try++)); do
		! "$@" || return 0
		sleep 0.05
	done
	fail "waited in vain for: $*"
}
