#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Peak memory and time of 'check' on a kernel log of 20 MB and of 200 MB.

set -eu
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

dir=$(mktemp -d)
trap 'rm -rf "$dir"' EXIT

# One line in ten is a mode, and the same 50 modes come again and again.
make_log() {
	awk -v bytes="$1" 'BEGIN {
		for (i = 0; size < bytes; i++) {
			text = "[drm:drm_atomic_get_plane_state] Added [PLANE:31:plane-0] " i
			if (i % 10 == 0)
				text = "[drm] Probed mode: \"1366x768\": 60 " (74000 + i % 500) \
				       " 1366 1400 1432 1500 768 780 790 825 0x48 0x5"
			line = sprintf("[%12.6f] %s", i / 1000, text)
			print line
			size += length(line) + 1
		}
	}'
}

make_log 20000000 >"$dir/20"
make_log 200000000 >"$dir/200"
# The best processor time of each, in turns, since a machine's speed drifts
for mb in 20 200 20 200 20 200; do
	/usr/bin/time -a -o "$dir/times" -f "$mb %M %U %S" \
		"$CMO_PANEL" check --panel v260b3 --json "$dir/$mb" >"$dir/out"
	[ "$(jq '.results | length' "$dir/out")" = 50 ] || fail "the log's modes were not all found"
done

awk '!($1 in seconds) || $3 + $4 < seconds[$1] { seconds[$1] = $3 + $4 }
$2 > kib[$1] { kib[$1] = $2 }
END {
	for (mb = 20; mb <= 200; mb *= 10)
		printf "check, %3d MB log: %.1f MB peak memory, %.2f s\n",
			mb, kib[mb] / 1024, seconds[mb]
	printf "check, ten times the log: %.1f times the time\n", seconds[200] / seconds[20]
}' "$dir/times"
