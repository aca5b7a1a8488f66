#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The patch series: how it is written, and that Linux 7.3 takes it

# shellcheck source=tests/kernel/lib.sh
. "$(dirname "$0")/lib.sh"

DRIVER=drivers/gpu/drm/panel/cmo
EDITED=(Makefile MAINTAINERS "$BINDINGS/vendor-prefixes.yaml" "${DRIVER%/*}"/{Kconfig,Makefile})

apply_series() {
	expect 0 "$WRITE" patches
	patched_tree "$PWD/linux" "$PWD"/patches/*.patch
}

# As much of a kernel tree as write.sh reads
small_tree() {
	mkdir "$1"
	(cd "$LINUX" && cp --parents "${EDITED[@]}" "$OLDPWD/$1")
}

checksums() {
	find "$@" -type f -exec sha256sum {} + | sort
}

kmake() {
	make -s -j"$JOBS" -C linux O="$PWD/objects" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# configure y|m
configure() {
	linux/scripts/config --file objects/.config -e MODULES -e OF -e GPIOLIB -e REGULATOR \
		-e PWM -e SYSFS -e PRINTK -e SUSPEND -e BACKLIGHT_CLASS_DEVICE -e DRM \
		-e DRM_LVDS_CODEC --set-val DRM_PANEL_CMO_LVDS "$1"
	expect 0 kmake olddefconfig
	has objects/.config "^CONFIG_DRM_PANEL_CMO_LVDS=$1"
	expect 0 kmake prepare
}

# Only the panels' directory: linking a kernel takes minutes. The lab's 7.3 kernel
# shows that the module's symbols resolve.
build() {
	expect 0 kmake W=1 "${DRIVER%/*}/"
}

test_it_builds_with_no_warning_built_in_and_as_a_module() {
	local source
	apply_series
	expect 0 kmake tinyconfig

	configure y
	build
	same "$(cat out err)" ''
	ar t "objects/${DRIVER%/*}/built-in.a" >members
	for source in "$TOP"/drivers/{,core/}cmo-*.c; do
		has members "/cmo/(core/)?$(basename "$source" .c).o"
	done

	configure m
	build
	same "$(cat out err)" ''
	has "objects/${DRIVER%/*}/modules.order" "$DRIVER/panel-cmo-lvds.o"
	has "objects/$DRIVER/panel-cmo-lvds.o" __mod_device_table

	# Only W=1 warns of this.
	echo 'static const int cmo_unused = 1;' >>"linux/$DRIVER/core/cmo-table.c"
	kmake W=1 "$DRIVER/" >out 2>err || true
	has err 'cmo_unused.*unused-const-variable'
}

# Its licence check needs the modules of Debian's own Python.
checkpatch() {
	PATH=/usr/bin:$PATH env -C linux scripts/checkpatch.pl --strict --no-signoff \
		--show-types "$@"
}

test_it_passes_checkpatch() {
	apply_series
	expect 0 checkpatch "$PWD"/patches/*.patch
	same "$(grep -c '^total: 0 errors, 0 warnings, 0 checks' out)" 3
	same "$(cat err)" ''

	sed 's/^+title: .*/& /' patches/0002-*.patch >broken.patch
	expect 1 checkpatch "$PWD/broken.patch"
	has out TRAILING_WHITESPACE
}

test_it_holds_the_sources_as_they_are_without_the_compat_header() {
	apply_series
	diff -r -x 'cmo-compat.*' -x Makefile -x '*.o' -x '.*' "$TOP/drivers" "linux/$DRIVER"
	cmp {"$TOP"/Documentation/ABI,linux/Documentation/ABI/testing}/sysfs-driver-panel-cmo-lvds
	cat patches/* >all
	lacks all 'cmo-compat|LINUX_VERSION_CODE|KBUILD_EXTMOD'
}

test_the_git_identity_is_author_signer_and_maintainer() {
	local who="Zoë O'Test & Co <other@example.invalid>"
	git config -f config user.name "${who% <*}"
	git config -f config user.email other@example.invalid
	# Settings that would spoil the patches
	git config -f config diff.noprefix true
	git config -f config commit.gpgSign true
	expect 0 env -u GIT_AUTHOR_NAME -u GIT_AUTHOR_EMAIL GIT_CONFIG_GLOBAL="$PWD/config" \
		"$WRITE" patches
	patched_tree "$PWD/linux" "$PWD"/patches/*.patch

	git -C linux log -3 --format='%an <%ae>%n%(trailers:key=Signed-off-by,valueonly)' >people
	same "$(grep -cxF "$who" people)" 6
	has "linux/$BINDING" "^  - $who\$"
	(cd linux && scripts/get_maintainer.pl --no-tree --nogit --nogit-fallback \
		-f "$DRIVER/cmo-drv.c") >maintainers
	has maintainers 'other@example.invalid.*maintainer:DRM DRIVER FOR CMO'
	cat patches/* >all
	lacks all '[Pp]laceholder'
	git -C linux log -3 --format='%(trailers:key=Assisted-by,valueonly)' >helpers
	same "$(grep -cx LLM helpers)" 3
}

test_without_an_identity_it_stops() {
	expect 1 env -u GIT_AUTHOR_NAME -u GIT_AUTHOR_EMAIL "$WRITE" patches
	has err 'user.name and user.email'
	[ ! -e patches ]
}

test_the_kernel_tree_is_only_read() {
	small_tree tree
	checksums tree >before
	expect 0 "$WRITE" patches tree
	same "$(wc -l <out)" 3
	expect 1 "$WRITE" tree/patches tree
	has err 'inside the kernel tree'
	checksums tree | diff before -
}

test_a_failed_run_leaves_the_last_series() {
	small_tree tree
	expect 0 "$WRITE" patches tree
	echo mine >patches/notes
	checksums patches >before

	# This fails at the last patch, and would have written another name.
	: >"tree/${DRIVER%/*}/Makefile"
	GIT_AUTHOR_NAME=Another expect 1 "$WRITE" patches tree
	has err 'no place for the entry'
	expect 1 "$WRITE" patches nowhere
	has err 'not a kernel source tree'
	checksums patches | diff before -

	expect 0 "$WRITE" patches
	has patches/notes mine
}

test_a_tree_that_has_the_series_is_refused() {
	apply_series
	expect 1 "$WRITE" again linux
	has err 'has the series already'
}

run_kernel_tests
