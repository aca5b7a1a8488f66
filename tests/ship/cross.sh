#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Builds for the boards' architectures, run under QEMU

. "$(dirname "$0")/../lib.sh"

SCRIPTS=$TOP/qemu/scripts

exercise() {
	"$@" fit --panel v420h1 --rate 47.952 --format dts
	"$@" check --panel v320b1 --json --all "$TOP"/tests/fixtures/modes/* || echo "exit $?"
	"$@" check --panel v320b1 --mode '4294967 1 1 1 4294967295 1 1 1 3' || echo "exit $?"
	# In microhertz, and cut to 32 bits, this would be 60 Hz.
	"$@" fit --panel v320b1 --rate 4354.967296 || echo "exit $?"
	for capture in "$TOP"/tests/fixtures/captures/*.{csv,vcd}; do
		"$@" sequence --panel v320b1 --json "$capture" || echo "exit $?"
	done
}

# behaves_as_native ARCH EMULATOR
behaves_as_native() {
	local dir=$BUILD/$1
	exercise "$CMO_PANEL" >native 2>&1
	has native '"name": "t5", "verdict": "pass"'

	"$TOP/tools/packaging/cross.sh" "$1" O="$dir" tools
	exercise "$2" -L "$("$SCRIPTS/sysroot.sh" "$1")" "$dir/cmo-panel" >dynamic 2>&1
	diff native dynamic

	env -u MAKEFLAGS make -s -C "$TOP" O="$BUILD" "static-$1"
	expect 0 readelf -d "$BUILD/static-$1/cmo-panel"
	has out 'no dynamic section'
	exercise "$2" "$BUILD/static-$1/cmo-panel" >static 2>&1
	diff native static
}

test_the_arm64_tool_behaves_as_the_native_one() {
	behaves_as_native arm64 qemu-aarch64

	mkdir -p run/root
	cp "$BUILD/static-arm64/cmo-panel" run/root/static
	lab 6.1 run PANEL=v320b1 <<-'END'
		load
		rm /lib/lib*
		/static check --strict --waive host --waive t2 --waive t3
		/static qualify --strict --waive host --waive t2 --waive t3 >out 2>&1
	END
}

test_the_armhf_tool_behaves_as_the_native_one() {
	behaves_as_native armhf qemu-arm
}

test_the_module_builds_for_32_bit_arm() {
	"$SCRIPTS/modules.sh" armhf "$BUILD/lab/armhf"
	expect 0 readelf -h "$BUILD/lab/armhf/driver/panel-cmo-lvds.ko"
	has out 'Class: +ELF32'
}

run_tests
