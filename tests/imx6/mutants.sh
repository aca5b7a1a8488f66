#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Real i.MX6 trees get one random change in what the kernel made their picture depend on, and are
# booted. One that is worse off than its board must get a finding that its board lacks, and one
# that is not must gain no failure that a boot could see. SEED picks other mutants, and MUTANTS
# says how many. fix must mend what it claims to in each, and light those that it leaves clean.

. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/mended.sh
. "$TOP/tests/mended.sh"

# Each SoC, panel driver and parent clock, with HDMI, a parallel display, a PMIC and two channels
BOARDS=(imx6q-hummingboard2-v296w1 imx6q-b450v3 imx6q-sabresd imx6dl-b105v2 imx6q-nitrogen6_max
	imx6qp-sabresd imx6dl-prtmvt imx6q-gw54xx imx6q-skov-reve-mi1010ait-1cp1 imx6dl-vicut1)
# No device link leads to these, or they may be disabled.
ALWAYS=(/soc/bus@2000000/clock-controller@20c4000 /soc/hdmi@120000 /ldb)

# The guest loads no driver for a network, sound or a card slot, which may have come first.
HIDDEN_BY_ORDER='both claim pad'

# mutate BOARD SEED: leave mutant.dtb, and what was changed in ./change.
mutate() {
	local blob=$kept/$1.dtb
	[ -e "${1%%-*}.dtb" ] || printf '/dts-v1/;\n#include "%s.dtsi"\n' "${1%%-*}" | compile -o "${1%%-*}.dtb"
	# shellcheck disable=SC2046 # a list of paths
	SOC_BLOB=${1%%-*}.dtb "$BUILD/sanitized/mutate-dtb" "$2" "${ALWAYS[@]}" $(sort "$blob.boot/nodes") \
		<"$blob" >mutant.dtb 2>change
}

# is_worse MUTANT BOARD: it is dark, lacks pads or has lost the mode's clock, and its board has not.
is_worse() {
	local verdict
	verdict=$(verdict_of "$1")
	case $verdict in
	lit) (($(clocks_of "$1" | wc -w) < $(clocks_of "$2" | wc -w))) ;;
	mistuned) [ "$(clocks_of "$1")" != "$(clocks_of "$2")" ] || [ "$(verdict_of "$2")" != mistuned ] ;;
	*) [ "$verdict" != "$(verdict_of "$2")" ] ;;
	esac
}

# classify MUTANT BOARD
classify() {
	comm -23 <(findings "$1" | grep -v ^pass | sort -u) <(findings "$2" | sort -u) >"$1.new"
	if [ -z "$(verdict_of "$1")" ]; then
		[ -s "$1.new" ] && echo caught || echo WRONGLY-PASSED-AND-HUNG
	elif is_worse "$1" "$2"; then
		[ -s "$1.new" ] && echo caught || echo WRONGLY-PASSED
	elif grep -E "^fail.($SEEN_BY_A_BOOT)[[:space:]]" "$1.new" | grep -qv "$HIDDEN_BY_ORDER"; then
		echo WRONGLY-FAILED
	else
		grep -q ^fail "$1.new" && echo unseen || echo harmless
	fi
}

# keep_if_clean MUTANT: print the path of ./fixed.dtb's copy, if fix has left it no failure.
keep_if_clean() {
	grep -q '^[^ ]* fails: ' after && return
	cp fixed.dtb "${1%.dtb}-fixed.dtb"
	echo "clean ${1%.dtb}-fixed.dtb"
}

test_the_tool_agrees_with_the_kernel_on_mutated_real_trees() {
	local kept=${KEEP:-$PWD} wanted=${MUTANTS:-4} draw=$((${SEED:-1} * 100000)) count=0 board blob
	local boards=("${BOARDS[@]:0:(wanted + 3) / 4}") blobs=()
	for board in "${boards[@]}"; do
		blobs+=("$(build_board "$board")")
	done
	boot "${blobs[@]}"

	touch mutants
	while ((count < wanted)); do
		board=${boards[count % ${#boards[@]}]}
		mutate "$board" $((draw += 1))
		blob=$kept/$(sha256sum <mutant.dtb | cut -c 1-16).dtb
		# Some changes make dtc abort, and some change nothing.
		{ dtc -q -f -s -O dts -o mutant.dts mutant.dtb; } 2>/dev/null || continue
		! dtc -q -s -O dts "$kept/$board.dtb" | cmp -s - mutant.dts || continue
		! grep -qF "$blob" mutants || continue

		mv mutant.dtb "$blob"
		echo "$blob $board $(<change)" >>mutants
		count=$((count + 1))
	done
	mapfile -t blobs < <(cut -d ' ' -f 1 mutants)
	boot "${blobs[@]}"

	while read -r blob board change; do
		echo "$(classify "$blob" "$kept/$board.dtb") ${blob##*/} $board $change: $(verdict_of "$blob")"
	done <mutants >"$kept/results-${SEED:-1}"
	cut -d ' ' -f 1 "$kept/results-${SEED:-1}" | sort | uniq -c | xargs echo '#' >&3
	same "$(grep ^WRONGLY "$kept/results-${SEED:-1}" || true)" ''
	has "$kept/results-${SEED:-1}" ^caught

	while read -r blob board change; do
		check_fix "$blob" "$kept/$board.dtb"
		[[ ! -e fixed.dtb || $(verdict_of "$blob") != dark ]] || keep_if_clean "$blob"
		rm -f fixed.dtb
	done <mutants >fixes
	same "$(grep ^wrong fixes || true)" ''
	mapfile -t blobs < <(sed -n 's/^clean //p' fixes)
	boot "${blobs[@]}"
	for blob in "${blobs[@]}"; do
		[[ $(verdict_of "$blob") =~ lit|tuned ]] || fail "$blob is still dark"
	done
	echo "# fix mended $(grep -c ^mended fixes || true), and lit ${#blobs[@]} that were dark" >&3
}

run_tests 3>&1
