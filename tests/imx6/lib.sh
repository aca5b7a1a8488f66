# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests that boot real i.MX6 trees. Source it in place of tests/lib.sh. KEEP names a
# directory for each blob and its boot; one that is there is not booted again.

# shellcheck source=qemu/scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../qemu/scripts/lib.sh"
# shellcheck source=tests/lib.sh
. "$TOP/tests/lib.sh"

LINUX=$(stock_source 6.12)
TREES=$LINUX/arch/arm/boot/dts/nxp/imx
"$TOP/qemu/imx6/guest.sh" >/dev/null
set +e

# The checks whose failure says that a driver does not probe, or that no mode is set
SEEN_BY_A_BOOT='error|status|size|rotation|suppliers|port|host|controller|host-porch'

# compile [OPTION]...: the source on standard input, as the kernel does it
compile() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$TREES" \
		-I "$LINUX/scripts/dtc/include-prefixes" | dtc -q -@ -i "$TREES" "$@"
}

# build_board NAME: print the path of its blob. A name that ends in a panel's has our overlay.
build_board() {
	local blob=${KEEP:-$PWD}/$1.dtb overlay=$TOP/dt-bindings/boards/$1.dtso
	mkdir -p "${blob%/*}"
	if [ -e "$overlay" ]; then
		compile -o base.dtb <"$TREES/${1%-*}.dts"
		compile -o overlay.dtbo <"$overlay"
		fdtoverlay -i base.dtb -o "$blob" overlay.dtbo
	else
		compile -o "$blob" <"$TREES/$1.dts"
	fi
	echo "$blob"
}

# Every tree with an enabled channel of the LDB
list_boards() {
	local tree
	for tree in "$TREES"/imx6{q,qp,dl,s}-*.dts; do
		compile -o tree.dtb <"$tree"
		[[ $(fdtget -d no tree.dtb /ldb status /ldb/lvds-channel@0 status /ldb/lvds-channel@1 status | xargs) != okay*okay* ]] ||
			basename "$tree" .dts
	done
}

# boot BLOB...: side by side. Each leaves the directory BLOB.boot, with the file "report".
boot() {
	# shellcheck disable=SC2016 # for the inner shell
	[ $# = 0 ] || printf '%s\n' "$@" | BUILD=$BUILD LAB_TIMEOUT=90 xargs -r -d '\n' -n 1 -P "$JOBS" sh -c '
		[ -s "$1.boot/report" ] && exit
		mkdir -p "$1.boot"
		"$0" "$1" "$1.boot" >"$1.boot/printed" 2>&1
		mv "$1.boot/printed" "$1.boot/report"' "$TOP/qemu/imx6/boot.sh"
}

# lit, mistuned, retuned, unmuxed or dark; nothing if the guest did not finish
verdict_of() {
	awk '$1 == "verdict:" { print $2 }' "$1.boot/report"
}

clocks_of() {
	awk '$1 == "clock:" { print $2 }' "$1.boot/report" | xargs
}

# findings BLOB: a line for each check, with its verdict, its name, its place and its text
findings() {
	{ "$CMO_PANEL" check --json --linux "$LINUX" "$1" 2>/dev/null || true; } |
		jq -r '(.results[].checks[] | [.verdict, .name, "\(.node):\(.property)", .note]),
			(.errors[] | ["fail", "error", "-", tostring]) | @tsv'
}
