# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests on mainline's own LVDS boards. Source it in place of tests/lib.sh.

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# The blobs are named BASE.dtb or BASE+OVERLAY.dtb. Some trees need the kernel's own compiler.
MAINLINE=$CACHE/mainline
MAINLINE_DTC=$MAINLINE/dtc

build_dtc() {
	local source=$LINUX/scripts/dtc
	bison -d -o "$MAINLINE/dtc-parser.tab.c" "$source/dtc-parser.y"
	flex -o "$MAINLINE/dtc-lexer.c" "$source/dtc-lexer.l"
	cc -O1 -DNO_YAML -I"$source" -I"$source/libfdt" -I"$MAINLINE" -o "$MAINLINE_DTC" "$MAINLINE"/*.c \
		"$source"/{checks,data,dtc,flattree,fstree,livetree,srcpos,treesource,util}.c
}

# build_board TREE [OVERLAY]...
build_board() {
	local path name='' parts=() work
	work=$(mktemp -d)
	for path; do
		path=$LINUX/arch/${path%%/*}/boot/dts/${path#*/}
		name+=${name:+"+"}$(basename "${path%.*}")
		parts+=("$work/${#parts[@]}")
		cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I"$LINUX/scripts/dtc/include-prefixes" "$path" |
			"$MAINLINE_DTC" -q -@ -i "${path%/*}" -o "${parts[-1]}" -
	done
	if [ $# = 1 ]; then
		mv "${parts[0]}" "$MAINLINE/$name.dtb"
	else
		fdtoverlay -o "$MAINLINE/$name.dtb" -i "${parts[@]}"
	fi
	rm -r "$work"
}

build_boards() {
	say "Building mainline's LVDS boards"
	build_dtc
	export LINUX MAINLINE MAINLINE_DTC
	export -f build_board
	grep -v '^#' "$TOP/tests/kernel/mainline.txt" |
		xargs -L 1 -P "$JOBS" bash -e -o pipefail -c 'build_board "$@"' -
}

need_mainline() {
	cached "$MAINLINE" "$(cat "$TOP/tests/kernel/mainline.txt")" build_boards
}
