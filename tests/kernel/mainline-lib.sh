# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests on mainline's own LVDS boards. Source it in place of tests/lib.sh.

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# The blobs are named BASE.dtb or BASE+OVERLAY.dtb. Some trees need the kernel's own compiler.
MAINLINE=$CACHE/mainline-boards
MAINLINE_DTC=$MAINLINE/dtc
# A line for each blob: its name, its tree and then its overlays, as paths from $LINUX/arch
MAINLINE_LIST=$MAINLINE/list
# In the compatible of whatever sends LVDS
LVDS_HOSTS='lvds|ldb|oldi|sn65dsi8[345]|lt9211|ptn3460|ps862[25]|tc3587(64|65|75)'

build_dtc() {
	local source=$LINUX/scripts/dtc
	bison -d -o "$MAINLINE/dtc-parser.tab.c" "$source/dtc-parser.y"
	flex -o "$MAINLINE/dtc-lexer.c" "$source/dtc-lexer.l"
	cc -O1 -DNO_YAML -I"$source" -I"$source/libfdt" -I"$MAINLINE" -o "$MAINLINE_DTC" "$MAINLINE"/*.c \
		"$source"/{checks,data,dtc,flattree,fstree,livetree,srcpos,treesource,util}.c
	cc -I"$source/libfdt" -o "$MAINLINE/fdtoverlay" "$source"/{fdtoverlay,util}.c "$source"/libfdt/*.c
}

# A pattern for the compatibles of panel-lvds, and of panel-simple's entries that name LVDS
lvds_panels() {
	awk '/^static const struct panel_desc / { entry = $5 }
		/_LVDS|_SPWG|_JEIDA/ { lvds["&" entry] }
		$1 == ".compatible" { split($0, words, "\"") }
		$1 == ".data" { sub(/,$/, "") }
		$1 == ".data" && $3 in lvds { all = all "|" words[2] }
		END { print "\"(panel-lvds" all ")\"" }' "$LINUX/drivers/gpu/drm/panel/panel-simple.c"
}

# The input of candidates.awk
source_facts() (
	cd "$LINUX/arch" || exit
	search() { grep -rE --include='*.dts' --include='*.dts[io]' "$@" ./*/boot/dts | cut -c 3-; }
	search -l '' | sed -n 's/.*\.dts$/tree &/p'
	search -l "compatible.*($HOSTS)|^\s*\"[^\"]*($HOSTS)|$PANELS" | sed 's/^/lvds /'
	search -l "panel|backlight|display-timings|$PANELS" | sed 's/^/panel /'
	search '^\s*(#\s*include|/include/)' | sed -E 's/^([^:]*):[^<"]*[<"]([^>"]*).*/include \1 \2/'
	grep -rl --include=Makefile -e -dtbs ./*/boot/dts | while read -r makefile; do
		sed -E ':join; /\\$/ { N; s/\\\n/ /; b join }' "$makefile" |
			sed -nE "s|^([^#[:space:]]+)-dtbs\s*[:+]?=|parts ${makefile#./} \1 |p"
	done
)

# build_board TREE [OVERLAY]...: keep the blob and print its line, if it has an LVDS panel.
build_board() {
	local path name='' parts=() work=$MAINLINE/work/$$ stem
	for path; do
		path=$LINUX/arch/$path
		stem=${path##*/}
		name+=${name:+"+"}${stem%.*}
		parts+=("$work.${#parts[@]}")
		cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I"$LINUX/scripts/dtc/include-prefixes" "$path" |
			"$MAINLINE_DTC" -q -@ -i "${path%/*}" -o "${parts[-1]}" -
	done
	[ $# = 1 ] || "$MAINLINE/fdtoverlay" -o "${parts[0]}" -i "${parts[@]}"

	"$MAINLINE_DTC" -q -f -I dtb -O dts -o "$work.dts" "${parts[0]}"
	if awk -f "$TOP/tests/kernel/has-panel.awk" "$work.dts"; then
		mv "${parts[0]}" "$MAINLINE/$name.dtb"
		echo "$name $*"
	fi
	rm -f "$work".*
}

build_boards() {
	say "Finding and building mainline's LVDS boards"
	build_dtc
	HOSTS=$LVDS_HOSTS PANELS=$(lvds_panels)
	export TOP LINUX MAINLINE MAINLINE_DTC HOSTS PANELS
	export -f build_board
	mkdir "$MAINLINE/work"
	source_facts | awk -f "$TOP/tests/kernel/candidates.awk" | sort -u | tee "$MAINLINE/candidates" |
		xargs -L 1 -P "$JOBS" bash -e -o pipefail -c 'build_board "$@"' - | sort >"$MAINLINE_LIST"
	rmdir "$MAINLINE/work"
}

need_mainline() {
	cached "$MAINLINE" "$LINUX $(cat "$TOP"/tests/kernel/{mainline-lib.sh,*.awk})" build_boards
}
