#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# cross.sh arm64|armhf|arm64-old [MAKE ARGUMENT]...: run make with Debian's cross compiler
# and libraries.

. "$(dirname "$0")/../../qemu/scripts/lib.sh"

sysroot=$("$TOP/qemu/scripts/sysroot.sh" "$1")
triplet=$(triplet_of "$1")
shift

export PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/$triplet/pkgconfig
exec make -s -j"$JOBS" -C "$TOP" CC="$triplet-gcc $(sysroot_flags "$sysroot" "$triplet")" "$@"
