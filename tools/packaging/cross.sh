#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# cross.sh arm64|armhf|arm64-old [MAKE ARGUMENT]...: run make with Debian's cross compiler
# and libraries.

. "$(dirname "$0")/../../qemu/scripts/lib.sh"

sysroot=$("$TOP/qemu/scripts/sysroot.sh" "$1")
triplet=aarch64-linux-gnu
[ "$1" != armhf ] || triplet=arm-linux-gnueabihf
cc="$triplet-gcc --sysroot=$sysroot"
# The compiler's own C library is Debian 12's, and would come first.
[ "$1" != arm64-old ] || cc+=" -isystem $sysroot/usr/include/$triplet -isystem $sysroot/usr/include \
-B$sysroot/usr/lib/$triplet -Wl,-rpath-link,$sysroot/lib/$triplet"
shift

export PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/$triplet/pkgconfig
exec make -s -j"$JOBS" -C "$TOP" CC="$cc" "$@"
