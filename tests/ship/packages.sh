#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The Debian packages, and the module that DKMS builds from one

. "$(dirname "$0")/lib.sh"

is_clean_under_lintian() {
	expect 0 lintian --allow-root --fail-on error,warning debs/*.changes
}

# dkms_setting DIR NAME: as DKMS reads it
dkms_setting() {
	bash -c ". '$1/dkms.conf' && echo \"\$$2\""
}

test_dkms_skips_a_kernel_that_lacks_an_option_of_kconfig() {
	same "$(dkms_setting "$TOP" PACKAGE_VERSION)" "$(cat "$TOP/VERSION")"
	dkms_setting "$TOP" BUILD_EXCLUSIVE_CONFIG >options
	grep -E '^.(depends on|select) ' "$TOP/Kconfig" | grep -oE '[A-Z_]+' | while read -r option; do
		has options "\\bCONFIG_$option\\b"
	done
}

test_the_native_packages_are_clean_and_agree_on_the_version() {
	"$TOP/debian/build-debs.sh" debs
	is_clean_under_lintian
	dpkg-deb -x debs/cmo-panel_*.deb root
	dpkg-deb -x debs/panel-cmo-lvds-dkms_*.deb root
	zcat -f root/usr/share/doc/cmo-panel/CHANGELOG.md* | cmp - "$TOP/CHANGELOG.md"
	links_lead_somewhere root/usr/share/doc/cmo-panel/{,Documentation/}*.md
	ships_the_load_order root/usr/lib
	version=$(dpkg-deb -f debs/cmo-panel_*.deb Version)
	same "$version" "$(cat "$TOP/VERSION")"
	same "$(root/usr/bin/cmo-panel --version)" "cmo-panel $version"
	same "$(dkms_setting "root/usr/src/panel-cmo-lvds-$version" PACKAGE_VERSION)" "$version"
	same "$(dpkg-deb -f debs/cmo-panel_*.deb Depends | sed 's/ ([^)]*)//g')" \
		'libc6, libdrm2, libfdt1, libjson-c5'
}

test_the_arm64_packages_work_in_the_lab() {
	"$TOP/debian/build-debs.sh" debs arm64
	is_clean_under_lintian
	mkdir -p run/root tree bin
	dpkg-deb -x debs/cmo-panel_*_arm64.deb run/root
	dpkg-deb -x debs/panel-cmo-lvds-dkms_*.deb source

	# Not installed, so that this machine's kernels are left alone
	dkms=$("$TOP/qemu/scripts/fetch.sh" bookworm "$(dpkg --print-architecture)" dkms)/usr/sbin/dkms
	kernel=$("$TOP/qemu/scripts/kernel.sh" 6.12)
	release=$(ls "$kernel/lib/modules")
	mkdir -p "run/root/lib/modules/$release"
	ln -s "$(command -v aarch64-linux-gnu-strip)" bin/strip
	PATH=$PWD/bin:$PATH ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- fakeroot "$dkms" \
		install "panel-cmo-lvds/$(dpkg-deb -f debs/panel-*.deb Version)" -k "$release" \
		--kernelsourcedir "$kernel/build" --sourcetree "$PWD/source/usr/src" \
		--dkmstree "$PWD/tree" --installtree "$PWD/run/root/lib/modules" --no-depmod
	works_in_the_lab 6.12
}

run_tests
