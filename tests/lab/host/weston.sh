#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Boot the lab with Weston and udev added, and run guest/weston.sh in it.

. "$(dirname "$0")/../../../qemu/scripts/lib.sh"

dir=$BUILD/lab/runs/weston,linux-$KERNEL
rm -rf "$dir"
mkdir -p "$dir"
cp -r "$("$TOP/qemu/scripts/weston.sh")" "$dir/root"
cp "$TOP/tests/assert.sh" "$TOP/tests/lab/guest.sh" "$dir/root"
LAB_MEMORY=1024 exec "$TOP/qemu/scripts/boot.sh" "$KERNEL" "$TOP/tests/lab/guest/weston.sh" "$dir" \
	PANEL=v315b1 INVERTER video=LVDS-1:1366x768@48 \
	SUITE="${dir##*/}" ${ONLY:+ONLY="$ONLY"}
