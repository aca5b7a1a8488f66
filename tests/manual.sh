# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For tests of what the manual prints. Source it in place of lib.sh.

# shellcheck source=tests/boards.sh
. "$(dirname "${BASH_SOURCE[0]}")/boards.sh"

PAGES=("$TOP"/{README,CHANGELOG,CONTRIBUTING}.md "$TOP"/Documentation/*.md)

# blocks LANGUAGE PAGE...
blocks() {
	awk -v fence='```'"$1" '/^```/ { inside = !open && $0 == fence; open = !open; next } inside' "${@:2}"
}

# board_from PAGE: the page's device tree, in place of the panel of a correct board
board_from() {
	board "/delete-node/ &panel; panel_5v: &vcc { }; lvds_out: &host_out { };
		/ { backlight: backlight { compatible = \"gpio-backlight\"; gpios = <&gpio 20 0>; };
		$(blocks dts "$1") };"
}
