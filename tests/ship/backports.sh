#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The module, against headers whose version is older than their API

. "$(dirname "$0")/lib.sh"

# Stable 6.6.33 renamed this function and kept no wrapper. Here 6.1 gets the same change.
test_the_module_builds_where_the_pwm_rename_was_backported() {
	kernel=$("$TOP/qemu/scripts/kernel.sh" 6.1)
	mkdir -p kernel/usr module
	cp -a "$kernel"/usr/src "$kernel"/build kernel
	mv kernel/src kernel/usr
	ln -s "$kernel/usr/lib" kernel/usr
	sed -i "s|$kernel/|$PWD/kernel/|" kernel/build/Makefile
	sed -i 's/\bpwm_apply_state\b/pwm_apply_might_sleep/' kernel/build/Module.symvers \
		kernel/usr/src/*-common/include/linux/pwm.h
	has kernel/build/include/generated/uapi/linux/version.h 'LINUX_VERSION_PATCHLEVEL 1$'

	env -C "$TOP" cp -r Kbuild VERSION drivers "$PWD/module"
	expect 0 make -s -j2 -C kernel/build M="$PWD/module" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- KCFLAGS=-Werror modules
	expect 0 aarch64-linux-gnu-nm -u module/panel-cmo-lvds.ko
	has out ' pwm_apply_might_sleep$'
	lacks out pwm_apply_state
}

run_tests
