#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The tool, built against Debian 11's libraries and run with them on Debian 11's kernel

. "$(dirname "$0")/lib.sh"

test_the_tool_works_with_libdrm_2_4_104_on_linux_5_10() {
	sysroot=$("$TOP/qemu/scripts/sysroot.sh" arm64-old)
	has "$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig/libdrm.pc" '^Version: 2\.4\.104$'
	mkdir -p run/root/old
	"$TOP/tools/packaging/cross.sh" arm64-old O="$BUILD/arm64-old" CFLAGS='-O1 -Werror' tools
	cp "$BUILD/arm64-old/cmo-panel" run/root/old
	for library in ld-linux-aarch64.so.1 lib{c.so.6,pthread.so.0,drm.so.2,json-c.so.5,fdt.so.1}; do
		cp "$(find "$sysroot"/{,usr/}lib/aarch64-linux-gnu -name "$library" -print -quit)" run/root/old
	done

	lab 5.10 run PANEL=v320b1 SOC=vc4 <<-'END'
		load
		rm /lib/libdrm* /lib/libjson-c* /lib/libfdt*
		old='/old/ld-linux-aarch64.so.1 --library-path /old /old/cmo-panel'
		$old check --strict
		$old doctor
		$old check --json
	END
	has run/console '^verdict: pass'
}

run_tests
