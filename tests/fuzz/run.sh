#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh SECONDS: run each fuzzer from the fixtures. What one finds is left in BUILD/fuzz.

. "$(dirname "$0")/../../qemu/scripts/lib.sh"

for source in "$TOP"/tests/fuzz/fuzz-*.c; do
	name=$(basename "$source" .c)
	dir=$BUILD/fuzz/$name
	mkdir -p "$dir/corpus"
	quietly "$dir/log" "$BUILD/libfuzzer/fuzz/$name" -max_total_time="$1" -timeout=10 \
		-close_fd_mask=3 -artifact_prefix="$dir/" "$dir/corpus" "$TOP"/tests/fixtures/*/
	echo "$name: $(tail -n 1 "$dir/log")"
done
