#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# From a clone of the last commit, away from this checkout

. "$(dirname "$0")/lib.sh"

clone() {
	git clone -q "file://$TOP" clone
}

test_install_and_uninstall_honour_prefix_and_destdir() {
	clone
	make -s -j2 -C clone install CFLAGS=-O0 PREFIX=/opt/tv DESTDIR="$PWD/a root"
	same "$(cd 'a root' && find . -type f | sort | xargs)" \
		'./opt/tv/bin/cmo-panel ./opt/tv/share/bash-completion/completions/cmo-panel ./opt/tv/share/man/man1/cmo-panel.1'
	expect 0 'a root/opt/tv/bin/cmo-panel' list
	make -s -C clone uninstall PREFIX=/opt/tv DESTDIR="$PWD/a root"
	same "$(find 'a root' -type f)" ''
	same "$(git -C clone status --porcelain)" ''
}

test_the_installed_module_autoloads_and_the_installed_tool_judges() {
	clone
	clone/tools/packaging/cross.sh arm64 O=out CFLAGS=-O0 tools
	make -s -C clone O=out install DESTDIR="$PWD/run/root"
	for target in modules modules_install; do
		make -s -C clone O=out $target KDIR="$("$TOP/qemu/scripts/kernel.sh" 7.3)/build" \
			ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- INSTALL_MOD_PATH="$PWD/run/root"
	done
	same "$(find clone -name '*.ko')" clone/panel-cmo-lvds.ko
	same "$(git -C clone status --porcelain)" '?? out/'
	ships_the_load_order run/root/lib
	rm -f run/root/lib/modules/*/modules.*
	works_in_the_lab 7.3
}

run_tests
