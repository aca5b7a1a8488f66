#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# build-debs.sh DIR [ARCH]: build the packages in DIR. Building for arm64 or
# armhf uses the lab's libraries, so the machine needs no foreign architecture.

. "$(dirname "$0")/../qemu/scripts/lib.sh"

dir=$(realpath -m "$1")
native=$(dpkg --print-architecture)
arch=${2:-$native}
work=$dir/work
options=()

prepare_cross_build() {
	local sysroot triplet package
	sysroot=$("$TOP/qemu/scripts/sysroot.sh" "$arch")
	triplet=$(dpkg-architecture -a"$arch" -qDEB_HOST_GNU_TYPE 2>/dev/null)
	options=(--host-arch "$arch" --no-check-builddeps)

	mkdir "$work/bin"
	ln -s "$(command -v pkg-config)" "$work/bin/$triplet-pkg-config"
	DEB_CFLAGS_APPEND=$(sysroot_flags "$sysroot" "$triplet")
	export PATH=$work/bin:$PATH DEB_CFLAGS_APPEND
	export PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/$triplet/pkgconfig

	# dpkg-shlibdeps reads the versions to depend on from unpacked packages.
	apt_refresh bookworm "$arch"
	for package in libc6 libdrm2 libjson-c5 libfdt1; do
		(cd "$work" && quietly "$work/log" private_apt bookworm "$arch" apt-get download $package)
		dpkg-deb -R "$work/$package"_*.deb "$work/$package"
		rm "$work/$package"_*.deb
		export SHLIBDEPS_FLAGS+=" -S$work/$package"
	done
}

# dpkg takes the version from there, and ours is kept in VERSION alone.
write_changelog() {
	printf 'cmo-panel (%s) unstable; urgency=medium\n\n  * See CHANGELOG.md.\n\n -- %s  %s\n' \
		"$(cat "$TOP/VERSION")" "$(sed -n 's/^Maintainer: //p' "$TOP/debian/control")" \
		"$(date -Rr "$TOP/VERSION")"
}

rm -rf "$work"
mkdir -p "$work/source"
(cd "$TOP" && cp -r COPYING {README,CHANGELOG,CONTRIBUTING}.md VERSION Kbuild Kconfig Makefile dkms.conf \
	Documentation debian drivers dt-bindings qemu tests tools "$work/source")
write_changelog >"$work/source/debian/changelog"
[ "$arch" = "$native" ] || prepare_cross_build

(cd "$work/source" && quietly "$dir/build.log" dpkg-buildpackage -b --no-sign "${options[@]}")
mv "$work"/*.{deb,changes,buildinfo} "$dir"
rm -rf "$work"
ls "$dir"/*_{all,"$arch"}.deb
