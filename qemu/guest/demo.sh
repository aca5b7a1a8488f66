# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What 'make demo' does in the guest

set -e
# shellcheck source=qemu/guest/lab.sh
. /lab.sh

step() {
	printf '\n== %s\n' "$*"
}

typed() {
	echo "# $*"
	"$@"
}

# ends_with STATUS COMMAND: the console is shown only afterwards, so it gets no progress line.
ends_with() {
	local status=0 strict=
	# Breaking a limit that a description only guesses at, or lacks, may be no more than a warning.
	[ "$PANEL $1" != 'described 1' ] || [ "$2" = doctor ] || strict=--strict
	typed cmo-panel "$2" $strict 2>errors || status=$?
	cat errors
	[ $status = "$1" ]
}

# A described panel may have no mode at 60 Hz. Its size alone picks the preferred one.
mode=$SIZE-60
[ "$PANEL" != described ] || mode=$SIZE

step "Linux $(uname -r) loads the driver for $(tr '\0' '\n' <$SYSFS/of_node/compatible | head -n 1)"
load_board
typed modprobe "$(cat $SYSFS/modalias)"
echo "# modprobe -a $(echo "${SOC_MODULES:-lab-host}" | xargs)"
load_host fbdev=0
if [ "$ORDER" = lost ]; then
	step "On this kernel the host would never power the panel, so the driver refuses to probe"
	ends_with 1 doctor
	exit
fi
echo "# modetest -M $DRM_DRIVER -c"
modetest -M "$DRM_DRIVER" -c | grep -E 'connected|^  #'

step "A good board"
if ! grep -q . /sys/class/drm/card0-*/modes; then
	step "This host makes none of the panel's modes; try another HOST"
	typed cmo-panel doctor
	exit 1
fi
echo "# modetest -M $DRM_DRIVER -s $(connector_id):$mode &"
modetest_while "$mode" ends_with 0 check
show_pattern bring-up export_picture demo
sleep 0.6
lab-export sequence.edges <$LAB/edges

step "The power sequence at the board's pins, in ms of guest time"
lab_judge >judged
awk '{ value[$1] = $2; verdict[$1] = $3; name = $1; $1 = $2 = $3 = $4 = ""; limit[name] = $0 }
	END { for (name in value) printf "  %-9s%9s%-18s%s\n", name, value[name], limit[name], verdict[name] }' \
	judged | sort

step "The same mode from a PLL that runs 20 % fast, which KMS does not show"
echo 200000 >"$HOST/pll_ppm"
modetest_while "$mode" ends_with 1 check
echo 0 >"$HOST/pll_ppm"

step "The whole board, and a power cycle in each of its modes"
ends_with 0 qualify
