#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh KERNEL SCENARIO [OPTION]...: boot the lab, and run guest/SCENARIO.sh in it.

. "$(dirname "$0")/../../qemu/scripts/lib.sh"

kernel=$1 scenario=$2
shift 2
name=$(IFS=,; echo "$scenario,linux-$kernel,${*//[A-Z]*=/}")
dir=$BUILD/lab/runs/$name

rm -rf "$dir"
mkdir -p "$dir/root"
cp "$TOP/tests/assert.sh" "$TOP/tests/lab/guest.sh" "$dir/root"
exec "$TOP/qemu/scripts/boot.sh" "$kernel" "$TOP/tests/lab/guest/$scenario.sh" "$dir" "$@" \
	SUITE="$name" ${ONLY:+ONLY="$ONLY"} ${SEED:+SEED="$SEED"}
