#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each overlay in dt-bindings/boards, applied to the kernel's own tree for its board

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "$0")/lib.sh"

BOARDS=$TOP/dt-bindings/boards

# Build ./board.dtb from an overlay, by the commands that the manual prints.
apply() {
	local base
	base=$(sed -n 's/^ \* Base: //p' "$1")
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```sh$/,/^```$/ { /^```/d; /^[A-Z]*=/d; p }' "$TOP/Documentation/boards.md" |
		grep -v '^cmo-panel ' >build.sh
	LINUX=$LINUX BASE=$base OVERLAY=$1 expect 0 bash -e -o pipefail build.sh
}

# findings BLOB: what the bindings and dtc have against it, one a line
findings() {
	# Phandles are renumbered, and messages quote them in the nodes they print.
	dt-validate -m -s "$SCHEMA" "$1" 2>&1 |
		sed -nE "/^\s/d; s|^([^ ]*/)?$1: ||; s/[0-9]{4,}|\[[][0-9, ]+\]/N/g; p"
	"$DTC" -I dtb -o /dev/null -O dtb "$1" 2>&1 | sed 's/^[^ ]*: //'
}

# Leave in ./new the findings that the board's own tree does not have.
validate() {
	local kept
	# Several overlays have one base.
	kept=$DT/findings-$(sha256sum <base.dtb | cut -c 1-16)
	if [ ! -e "$kept" ]; then
		findings base.dtb | sort -u >before
		cp before "$kept"
	fi
	cp "$kept" before
	findings board.dtb | sort -u >after
	lacks before Traceback
	comm -13 before after >new
}

# board OVERLAY: its name ends in the panel's.
board() {
	local model=${1##*-}
	model=${model%.dtso}
	apply "$1"
	validate
	[ ! -s new ] || fail "$(cat new)"

	cmo 0 check --json --strict board.dtb
	json .verdict pass
	json '[.results[].panel | ascii_downcase | sub("-.*"; "")] | unique[]' "$model"
}

for overlay in "$BOARDS"/*.dtso; do
	name=$(basename "$overlay" .dtso)
	eval "test_${name}_applies_validates_and_passes() { board ${overlay@Q}; }"
done

# Linux 6.12 has no OLDI in the AM62's tree.
test_the_overlays_pass_on_the_trees_of_linux_6_12() {
	local stock overlay
	stock=$(stock_source 6.12)
	for overlay in "$BOARDS"/[!k]*.dtso; do
		cmo 0 check --strict --overlay "$overlay" "$stock/$(sed -n 's/^ \* Base: //p' "$overlay")"
	done
}

test_a_broken_overlay_is_caught_by_each_check() {
	sed -e 's/"vesa-24"/"jeida-24"/; s/<148500>/<165000>/' \
		-e 's/= <&cmo_in_second>/= <\&cmo_in_first>/; s/enable-active-high/enable-high/' \
		"$BOARDS/imx8mp-evk-v420h1.dtso" >broken.dtso
	apply broken.dtso
	validate
	has new "data-mapping.*'vesa-24' was expected"
	has new "regulator-cmo-vcc.*'enable-high'"
	has new 'graph connection .* is not bidirectional'

	cmo 1 check --json board.dtb
	json '.results[-1].checks[] | select(.name == "cmo,pixel-clocks-khz").verdict' fail
}

need_schema
run_kernel_tests
