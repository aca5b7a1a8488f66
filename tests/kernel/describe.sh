#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# describe moves mainline's LVDS panels to this driver, each in the mode that it has

# shellcheck source=tests/kernel/mainline-lib.sh
. "$(dirname "$0")/mainline-lib.sh"

SIMPLE=$LINUX/drivers/gpu/drm/panel/panel-simple.c
MODE='.mode | [.clock_khz, .hdisplay, .hsync_start, .hsync_end, .htotal, .vdisplay, .vsync_start,
	.vsync_end, .vtotal] | map(tostring) | join(" ")'

# timing_node BLOB NODE: its panel-timing, or the native or first of its display-timings
timing_node() {
	local native child timings=$2/display-timings
	if fdtget -l "$1" "$2" | grep -qx panel-timing; then
		echo "$2/panel-timing"
		return
	fi
	fdtget -l "$1" "$2" | grep -qx display-timings || return 0
	native=$(fdtget -d any "$1" "$timings" native-mode)
	for child in $(fdtget -l "$1" "$timings"); do
		if [[ $native = any || $native = "$(fdtget -d none "$1" "$timings/$child" phandle)" ]]; then
			echo "$timings/$child"
			return
		fi
	done
}

# node_mode BLOB TIMING: its typical values
node_mode() {
	local name words=()
	for name in clock-frequency {h,v}{active,front-porch,sync-len,back-porch}; do
		words+=("$2" "$name")
	done
	fdtget "$1" "${words[@]}" | awk '{ value = $(NF == 3 ? 2 : 1) }
		NR == 1 { printf "%d", value / 1000; next }
		{ sum = NR % 4 == 2 ? value : sum + value; printf " %d", sum } END { print "" }'
}

# row COMPATIBLE...: its panel_desc
row() {
	local name
	name=$(grep -m 1 -A 1 -Ff <(printf '.compatible = "%s"\n' "$@") "$SIMPLE" |
		sed -n 's/.*\.data = &\(\w*\).*/\1/p')
	sed -n "/panel_desc $name = /,/^}/p" "$SIMPLE"
}

# row_mode COMPATIBLE...: by the reader for pasted C, which shares nothing with that of --linux
row_mode() {
	local timing
	timing=$(row "$@" | sed -n 's/.*\.\(modes\|timings\) = &\?\(\w*\).*/\2/p')
	sed -n "/^static.* $timing\(\[\]\)\? = /,/^}/p" "$SIMPLE" | sed 's/, }/ }/' >row.c
	{ "$CMO_PANEL" check --json --panel v260b3 row.c || true; } | jq -r ".results[0] | $MODE"
}

present_mode() {
	local timing
	timing=$(timing_node "$1" "$2")
	if [ -n "$timing" ]; then
		node_mode "$1" "$timing"
	else
		# shellcheck disable=SC2046 # a list of strings
		row_mode $(fdtget "$1" "$2" compatible)
	fi
}

# edge BLOB NODE: the clock's edge that the host is told to drive on: 1, 0 or none
edge() {
	local compatibles flags=''
	read -ra compatibles < <(fdtget -d none "$1" "$2" compatible)
	[[ ${compatibles[*]} =~ panel-(lvds|dpi)|^none$ ]] || flags=$(row "${compatibles[@]}")
	case $flags in
	'') fdtget -d none "$1" "$(timing_node "$1" "$2" | grep . || echo /)" pixelclk-active ;;
	*PIXDATA_DRIVE_POSEDGE* | *PIXDATA_SAMPLE_NEGEDGE*) echo 1 ;;
	*PIXDATA_DRIVE_NEGEDGE* | *PIXDATA_SAMPLE_POSEDGE*) echo 0 ;;
	*) echo none ;;
	esac
}

# ldb_links BLOB CHANNEL
ldb_links() {
	if fdtget -p "$1" "${2%/*}" | grep -qx fsl,dual-channel; then echo 2; else echo 1; fi
}

# judge BLOB NAME: leave NAME.json, and in NAME.failed each failure with its panel's node.
judge() {
	"$CMO_PANEL" check --json --kernel 7.3 --linux "$LINUX" "$1" >"$2.json" || true
	jq -r '.results[] | (.source.label | sub("the board of "; "")) as $node |
		.checks[] | select(.verdict == "fail") | "\($node) \(.name)"' "$2.json" | sort -u >"$2.failed"
}

# move BLOB: a line for each panel, which starts with "moved", "refused" or "wrong"
move() {
	local node new found name=${1##*/}
	"$CMO_PANEL" describe --linux "$LINUX" "$1" >change 2>why || true
	"$MAINLINE_DTC" -q "$1" | cat - change | "$MAINLINE_DTC" -q -o moved.dtb
	# mainline.sh checks the unmoved boards under the sanitizers.
	CMO_PANEL=$BUILD/cmo-panel judge "$1" before
	judge moved.dtb after
	comm -13 before.failed after.failed | while read -r node found; do
		# A new node has no supply until the user names one.
		[[ $node != /panel-channel* || $found != *supply ]] || continue
		! grep -q " $found$" before.failed || [[ $node != /panel-channel* ]] || continue
		grep -q "^ \* - check's '$found'" change || echo "wrong $name: $node now fails $found"
	done

	for node in $(jq -r '.results[].source.label | sub("the board of "; "")' before.json); do
		new=$node
		[[ $node != */lvds-channel@? ]] || new=/panel-channel${node##*@}
		found=$(jq -r --arg node "$new" "first(.results[] | select(.mode and
			(.source.label | rtrimstr(\"/panel-timing\")) == \$node)) | $MODE" after.json)
		if grep -qF ": $node: " why; then
			echo "refused $name: $(grep -F ": $node: " why)"
		elif [[ $(edge "$1" "$node") != "$(edge moved.dtb "$new")" ]] &&
			! grep -q 'no longer told' <(sed 's/^ \* *//' change | paste -sd ' '); then
			echo "wrong $name: $node has another edge of the clock"
		elif [[ $new != "$node" && $(fdtget moved.dtb "$new/datasheet" links) != "$(ldb_links "$1" "$node")" ]]; then
			echo "wrong $name: $node has another number of links"
		elif [[ -n $found && $found = "$(present_mode "$1" "$node")" ]]; then
			echo "moved $name $node"
		else
			echo "wrong $name: $node has the mode '$found'"
		fi
	done
}

test_each_panel_that_has_a_driver_moves_in_its_mode() {
	for blob in "$MAINLINE"/*.dtb; do
		move "$blob"
	done >panels
	grep -v '^moved ' panels || true
	lacks panels '^wrong '
	lacks panels '^refused .*lvds-channel'
	has panels '^moved imx6q-gw54xx.dtb .*/lvds-channel@0$'
	same "$(($(wc -l <panels) >= $(wc -l <"$MAINLINE_LIST")))" 1
	# No driver in this kernel has the panels of Ka-Ro's TX6 boards, so they have no mode to keep.
	same "$(grep -cv '^moved ' panels) $(grep -c '^refused .*-tx6.*has no row' panels)" '12 12'
}

# The page shows only some lines of each output.
test_the_manuals_session_runs_and_prints_what_it_shows() {
	cp "$MAINLINE/imx6q-sabresd.dtb" board.dtb
	ln -s "$LINUX" linux
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```console$/,/^```$/ { /^```/d; p }' "$TOP/Documentation/your-board.md" >session
	PATH=${CMO_PANEL%/*}:$PATH expect 0 bash -e -o pipefail -c "$(sed -n 's/^\$ //p' session)"
	has out '^HSD100PXN1, moved.dtb'
	same "$(grep -v '^\$ ' session | grep -vxFf out || true)" ''
}

need_mainline
run_kernel_tests
