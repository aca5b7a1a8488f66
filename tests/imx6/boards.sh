#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The tool agrees with Linux 6.12 on real i.MX6 boards. BOARDS lists them, or is "all".

. "$(dirname "$0")/lib.sh"

# Between them these are lit, mistuned, retuned and dark.
HANDFUL='imx6q-hummingboard2-v296w1 imx6dl-b105v2 imx6q-logicpd imx6q-novena'

# disagreement BLOB: what the boot saw and the tool did not say, or the reverse
disagreement() {
	local verdict khz
	verdict=$(verdict_of "$1")
	findings "$1" >found
	case $verdict in
	'') echo 'the guest did not finish' ;;
	dark) grep -qE '^fail|^unknown.panel-timing' found || echo 'it is dark, and nothing fails' ;;
	*) ! grep -E "^fail.($SEEN_BY_A_BOOT)[[:space:]]" found ;;
	esac
	[ "$verdict" != dark ] || return 0

	! grep -q '^pads:' "$1.boot/report" || grep -qE '^(warn|fail).pinctrl' found ||
		echo 'a device lacks its pads, and pinctrl passes'
	# Without a panel that it knows, the tool has no mode whose clock it could give.
	grep -qE '^[a-z]+.host-clock' found || return 0
	if grep -q '^retuned:' "$1.boot/report"; then
		grep -q '^warn.host-clock.*retunes' found || echo 'the PLL is retuned, and nothing warns'
		return
	fi
	for khz in $(clocks_of "$1"); do
		grep -E '^[a-z]+.host-clock' found | grep -qE "$(mhz_pattern "$khz")|that the panel takes" ||
			echo "host-clock does not give the $khz kHz that it runs at"
	done
}

# To 10 kHz, as the tool and the kernel round differently
mhz_pattern() {
	printf ' %d(\\.%02d[0-9]?)? MHz' $(($1 / 1000)) $(($1 % 1000 / 10))
}

test_the_tool_agrees_with_the_kernel_on_real_boards() {
	local name blob blobs=() boards=${BOARDS:-$HANDFUL}
	[ "$boards" != all ] || boards="$(list_boards) imx6q-hummingboard2-v296w1"
	for name in $boards; do
		blobs+=("$(build_board "$name")")
	done
	boot "${blobs[@]}"

	for blob in "${blobs[@]}"; do
		{ disagreement "$blob" || true; } | sed "s|^|${blob##*/}: |" >>wrong
		verdict_of "$blob"
	done >verdicts
	same "$(cat wrong)" ''
	has verdicts '^lit'
	has verdicts '^dark'
	sort verdicts | uniq -c | xargs echo '#' >&3
}

test_another_soc_is_refused() {
	compile -o board.dtb <"$TREES/imx6sx-sdb.dts"
	expect 2 "$TOP/qemu/imx6/boot.sh" board.dtb run
	has err 'cannot boot board.dtb .*fsl,imx6sx'
	expect 2 "$TOP/qemu/imx6/boot.sh" "$TREES/imx6q-sabresd.dts" run
	has err 'not a board.s compiled tree'
}

run_tests 3>&1
