#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# cross.sh arm64|armhf [MAKE ARGUMENT]...: run make with Debian's cross compiler and libraries.

. "$(dirname "$0")/lib.sh"

sysroot=$("$TOP/qemu/scripts/sysroot.sh" "$1")
triplet=aarch64-linux-gnu
[ "$1" = arm64 ] || triplet=arm-linux-gnueabihf
shift

export PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/$triplet/pkgconfig
exec make -s -j"$JOBS" -C "$TOP" CC="$triplet-gcc --sysroot=$sysroot" "$@"
