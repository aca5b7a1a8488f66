#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What fix and 'describe --panel' print for mainline's boards compiles, and does what it says.

# shellcheck source=tests/kernel/mainline-lib.sh
. "$(dirname "$0")/mainline-lib.sh"
# shellcheck source=tests/mended.sh
. "$TOP/tests/mended.sh"

need_mainline
export DTC=$MAINLINE_DTC
# A thousand runs would be slow under the sanitizers.
QUICK=$BUILD/cmo-panel
MODELS=(v260b3 v296w1 v315b1 v320b1 v420h1)
# Why a host cannot drive a panel
CANNOT='has two links, and .* has one|loses its panel|starts its signals before Vcc|stops its signals only after'
CANNOT+='|breaks? T2|on each of its 2 DSI lanes'

test_fix_ends_what_it_names_and_breaks_nothing() {
	local blob
	for blob in "$MAINLINE"/*.dtb; do
		CMO_PANEL=$QUICK check_fix "$blob"
	done >results
	lacks results '^wrong'
	has results '^mended imx6q-bosch-acc'
	has results '^mended imx8mp-skov-revc-tian'
	cut -d ' ' -f 1 results | sort | uniq -c | xargs echo '#' >&3
}

# place NAME TREE MODEL: leave a blob in ./placed, or print why not. The tree's source is ./tree.
place() {
	local status=0
	"$QUICK" describe --panel "$3" --linux "$LINUX" "$2" >change 2>why || status=$?
	if [ $status != 0 ]; then
		grep -qE "$CANNOT" why && echo "cannot $1 $3" || echo "wrong $1 $3: exit $status $(<why)"
	elif cat tree change | "$DTC" -q -o "placed/$1.$3.dtb"; then
		grep -q '// powerdown-gpios' change && echo "ungated $1.$3.dtb" || echo "placed $1.$3.dtb"
	else
		echo "wrong $1 $3: it does not compile"
	fi
}

# Each blob has its panel, and fails only for the GPIOs that its comments ask for.
judge_placed() {
	expect 1 "$QUICK" check --json --linux "$LINUX" placed/*.dtb
	json '.errors | length' 0
	json '[.results[] | select(.source.label == "the board of /panel-cmo")] | length' \
		"$(grep -cE '^(placed|ungated)' results)"
	jq -r '.results[] | (.source.file | sub(".*/"; "")) as $file | .checks[] |
		select(.verdict == "fail" or (.verdict == "warn" and .name == "host-clock" and .node != null)) |
		"\(.verdict) \($file) \(.name) \(.node)"' out >found
	sed -n 's/^ungated \(.*\)/fail \1 host-order /p' results >asked
	same "$(grep '^fail' found | grep -v ' supply /regulator-cmo-vcc$' | grep -vFf asked || true)" ''
}

test_each_panel_goes_on_each_board_that_can_drive_it() {
	local blob model
	mkdir placed
	for blob in "$MAINLINE"/*.dtb; do
		"$DTC" -q -o tree -O dts "$blob"
		for model in "${MODELS[@]}"; do
			place "$(basename "$blob" .dtb)" "$blob" "$model"
		done
	done >results
	same "$(grep '^wrong' results || true)" ''
	judge_placed
	(($(grep -c '^placed' results) > 750)) || fail "too few were placed"
	cut -d ' ' -f 1 results | sort | uniq -c | xargs echo '#' >&3
}

test_each_panel_goes_on_a_board_that_has_none() {
	local board model
	mkdir placed
	for board in freescale/imx8mp-evk freescale/imx93-11x11-evk ti/k3-am625-sk; do
		cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I"$LINUX/scripts/dtc/include-prefixes" \
			-o tree "$LINUX/arch/arm64/boot/dts/$board.dts"
		for model in "${MODELS[@]}"; do
			QUICK=$CMO_PANEL place "${board#*/}" "$LINUX/arch/arm64/boot/dts/$board.dts" "$model"
		done
	done >results
	same "$(grep -v '^placed' results)" 'cannot imx93-11x11-evk v420h1'
	judge_placed
	lacks found '^warn'
}

run_kernel_tests 3>&1
