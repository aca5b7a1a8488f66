#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# sysroot.sh ARCH: unpack Debian's libraries for a cross build, and the
# guest's programs, into the cache. Prints the directory.
# arm64-old has Debian 11's libraries, which are the oldest that the tool supports.

. "$(dirname "$0")/lib.sh"

arch=${1:?usage: sysroot.sh arm64|armhf|arm64-old}
dir=$CACHE/sysroot/$arch
suite=bookworm
[ "$arch" != arm64-old ] || suite=bullseye
packages=(libc6-dev libdrm-dev libjson-c-dev libfdt-dev)
[ "$arch" != arm64 ] || packages+=(busybox-static kmod libdrm-tests drm-info)
[ "$arch" != armhf ] || packages+=(busybox-static libdrm-tests)

fetch() {
	local link
	say "Downloading Debian's $arch userspace"
	apt_refresh "$suite" "${arch%-old}"
	unpack_all "$suite" "${arch%-old}" "$dir" "${packages[@]}"
	# An absolute link would lead the linker to this machine's libraries.
	find "$dir" -type l -lname '/*' | while read -r link; do
		ln -sfnr "$dir$(readlink "$link")" "$link"
	done
}

cached "$dir" "${packages[*]}" fetch
echo "$dir"
