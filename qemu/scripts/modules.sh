#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# modules.sh KERNEL DIR [MAKE ARGUMENT]...: build the driver in DIR/driver and
# the lab's modules in DIR/lab. Any warning is an error.

. "$(dirname "$0")/lib.sh"

kernel=$("$TOP/qemu/scripts/kernel.sh" "$1")
dir=$(realpath -m "$2")
target=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
[ "$1" != armhf ] || target=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)
shift 2

# Tests that run side by side share a build.
mkdir -p "$dir/driver/drivers/core" "$dir/lab"
exec 8>"$dir/lock"
flock 8

# Kbuild writes beside the sources, so it gets copies.
cp -p "$TOP"/{Kbuild,VERSION} "$dir/driver"
cp -p "$TOP"/drivers/cmo-*.{c,h,mk} "$dir/driver/drivers"
cp -p "$TOP"/drivers/core/cmo-*.[ch] "$dir/driver/drivers/core"
cp -rp "$TOP"/qemu/modules/* "$TOP"/drivers/cmo-compat.* "$dir/lab"

for part in driver lab; do
	quietly "$dir/$part.log" make -j"$JOBS" -C "$kernel/build" M="$dir/$part" "${target[@]}" \
		W=1 KCFLAGS=-Werror "$@" modules
	! grep -iE 'warning:|error:' "$dir/$part.log" | grep -v 'compiler differs' >&2 ||
		die "the $part module has warnings; see $dir/$part.log"
done
