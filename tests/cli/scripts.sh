#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What a newcomer meets before any test: the list of missing tools, and the tests' own output

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

# without PROGRAM...: set PATH to all of this machine's programs but these.
without() {
	local dir
	mkdir bin
	for dir in ${PATH//:/ } /usr/sbin /sbin; do
		[ ! -d "$dir" ] || cp -sn "$dir"/* bin 2>/dev/null || true
	done
	rm -f "${@/#/bin/}"
	PATH=$PWD/bin
}

test_a_machine_without_dpkg_that_has_the_tools_is_ready() {
	without dpkg dpkg-query apt-get sudo
	expect 0 "$TOP/qemu/scripts/deps.sh" check
	same "$(cat out err)" ''
}

test_a_machine_without_apt_is_told_all_that_it_lacks() {
	without dpkg dpkg-query apt-get sudo jq xmllint
	expect 1 "$TOP/qemu/scripts/deps.sh" check
	has err "no apt-get; install these, by Debian's names: jq libxml2-utils$"
}

test_prove_accepts_a_unit_test_and_a_shell_test() {
	ONLY=waiver expect 0 prove --exec '' "${CMO_PANEL%/*}/unit/test-pictures" "$TOP/tests/cli/report.sh"
	has out '^Files=2, Tests=[1-9]'
}

# The kernel's Makefile is a stand-in here; tests/ship has the real one.
test_modules_install_puts_the_load_order_beside_the_modules() {
	local install=(env -u MAKEFLAGS make -s -C "$TOP" modules_install KDIR="$PWD")
	echo 'modules_install:' >Makefile
	"${install[@]}" INSTALL_MOD_PATH="$PWD/root"
	has root/lib/modprobe.d/zz-panel-cmo-lvds.conf '^softdep tidss pre: panel-cmo-lvds'
	"${install[@]}" INSTALL_MOD_PATH="$PWD/unused" MODLIB="$PWD/image/usr/lib/modules/6.12.0"
	diff -r root/lib image/usr/lib
}

test_the_tool_has_the_projects_version() {
	cmo 0 --version
	same "$(cat out)" "cmo-panel $(cat "$TOP/VERSION")"
}

run_tests
