#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Yocto and Buildroot recipes. Neither system is in Debian, so this stands in for the
# little of each that calls our Makefile, and runs what comes out in the lab.

. "$(dirname "$0")/lib.sh"

RECIPES=$TOP/tools/packaging/yocto/recipes-cmo-panel/cmo-panel
CROSS=aarch64-linux-gnu-

find_target() {
	sysroot=$("$TOP/qemu/scripts/sysroot.sh" arm64)
	kernel=$("$TOP/qemu/scripts/kernel.sh" 7.3)
	release=$(ls "$kernel/lib/modules")
	cc="${CROSS}gcc $(lab_script "sysroot_flags '$sysroot' ${CROSS%-}")"
	export PKG_CONFIG_SYSROOT_DIR=$sysroot
	export PKG_CONFIG_LIBDIR=$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig
}

# unpack RECIPE: only what its SRC_URI names, in a directory of that name
unpack() {
	mkdir "$1"
	sed -n 's|.*file://\([^;]*\);subdir=.*|\1|p' "$RECIPES/cmo-panel.inc" "$RECIPES/$1.bb" |
		env -C "$TOP" xargs cp -r --parents -t "$PWD/$1"
}

test_the_recipes_name_this_licence() {
	has "$RECIPES/cmo-panel.inc" "md5=$(md5sum <"$TOP/COPYING" | cut -d ' ' -f 1)"
}

# As base.bbclass and module.bbclass do: the kernel's source and objects are apart, O is the
# kernel's, and the build names no target.
yocto_module() {
	local make=(make -s -j2 -C panel-cmo-lvds KERNEL_SRC="$(readlink "$kernel/build/source")")
	local tools=(CC="${CROSS}gcc -fuse-ld=bfd" LD="${CROSS}ld.bfd" OBJCOPY="${CROSS}objcopy"
		STRIP="${CROSS}strip" O="$kernel/build" KBUILD_EXTRA_SYMBOLS=)
	export ARCH=arm64 CROSS_COMPILE=$CROSS

	unpack panel-cmo-lvds
	"${make[@]}" clean
	"${make[@]}" KERNEL_PATH="$kernel/build/source" KERNEL_VERSION="$release" AR="${CROSS}ar" \
		"${tools[@]}"
	"${make[@]}" DEPMOD=echo MODLIB="$PWD/run/root/lib/modules/$release" \
		INSTALL_FW_PATH="$PWD/run/root/lib/firmware" "${tools[@]}" modules_install
	[ -e panel-cmo-lvds/Module.symvers ]
	ships_the_load_order run/root/lib
	has "$RECIPES/panel-cmo-lvds.bb" '^FILES:.*nonarch_base_libdir./modprobe.d'
}

# The recipe's tasks are shell functions, and BitBake's variables expand as the shell's do.
# shellcheck disable=SC2034,SC2317 # the tasks use them
yocto_tool() {
	local D=$PWD/run/root prefix=/usr bindir=/usr/bin mandir=/usr/share/man
	oe_runmake() { make -s -j2 -C cmo-panel "$@"; }
	export CC="$cc" CFLAGS='-O1 -pipe' LDFLAGS=-Wl,--hash-style=gnu

	unpack cmo-panel
	eval "$(sed -n '/^do_.*() {$/,/^}$/p' "$RECIPES/cmo-panel.bb")"
	oe_runmake clean
	do_compile
	do_install
}

test_what_yocto_builds_works_in_the_lab() {
	find_target
	(yocto_module)
	(yocto_tool)
	rm -f run/root/lib/modules/*/modules.*
	works_in_the_lab 7.3
}

# Yocto's devshell has O in its environment.
test_clean_spares_the_kernels_build_directory() {
	unpack panel-cmo-lvds
	mkdir kernel
	touch kernel/.config
	O=$PWD/kernel make -s -C panel-cmo-lvds clean
	[ -e kernel/.config ]
}

# As pkg-generic.mk and pkg-kernel-module.mk do, with Buildroot's own O set
test_what_buildroot_builds_works_in_the_lab() {
	find_target
	git clone -q "file://$TOP" clone
	cat >Makefile <<-END
		BR2_EXTERNAL_CMO_PANEL_PATH = $PWD/clone/tools/packaging/buildroot
		BR2_PACKAGE_CMO_PANEL_DRIVER = y
		TARGET_DIR = $PWD/run/root
		TARGET_CONFIGURE_OPTS = CC="$cc" CFLAGS=-Os LDFLAGS= \\
			CPPFLAGS="-D_LARGEFILE_SOURCE -D_FILE_OFFSET_BITS=64" PKG_CONFIG=pkg-config
		KBUILD = \$(MAKE) -C $kernel/build ARCH=arm64 CROSS_COMPILE=$CROSS DEPMOD=true \\
			INSTALL_MOD_PATH=\$(TARGET_DIR) PWD=\$(@D)/. M=\$(@D)/.
		kernel-module = MODULE_CMDS = \$\$(KBUILD) modules && \$\$(KBUILD) modules_install
		MAKEOVERRIDES :=
		include \$(BR2_EXTERNAL_CMO_PANEL_PATH)/external.mk
		$PWD/copy/.stamp: ; cp -r \$(CMO_PANEL_SITE) \$(@D)
		$PWD/copy/.built: $PWD/copy/.stamp ; \$(CMO_PANEL_BUILD_CMDS)
		$PWD/copy/.installed: $PWD/copy/.built ; \$(CMO_PANEL_INSTALL_TARGET_CMDS)
		$PWD/copy/.hooks: $PWD/copy/.installed ; \$(\$(CMO_PANEL_POST_INSTALL_TARGET_HOOKS))
		$PWD/copy/.module: $PWD/copy/.hooks ; \$(MODULE_CMDS)
	END
	make -s -j2 O="$PWD/output" "$PWD/copy/.module"
	[ ! -e output ]
	ships_the_load_order run/root/lib
	rm -f run/root/lib/modules/*/modules.*
	works_in_the_lab 7.3
}

run_tests
