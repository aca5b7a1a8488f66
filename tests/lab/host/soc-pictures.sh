#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The demo behind each real host. Its picture is read from the address that the host's
# driver programmed and packed as the driver chose, and must match the lab host's.

. "$(dirname "$0")/../../lib.sh"

test_every_host_runs_the_demo_and_shows_the_same_picture() {
	mkdir build
	ln -s "$BUILD/lab-panel" "$BUILD/lab" "$CMO_PANEL" build
	expect 1 "$TOP/qemu/scripts/demo.sh" v320b1 "$KERNEL" none
	hosts=$(sed 's/.*use one of: lab //' err)
	BUILD=$PWD/build expect 0 "$TOP/qemu/scripts/demo.sh" v320b1 "$KERNEL" lab
	mv build/demo/picture.png wanted.png
	for host in $hosts; do
		BUILD=$PWD/build expect 0 "$TOP/qemu/scripts/demo.sh" v320b1 "$KERNEL" "$host"
		verdicts="$host $(awk '/^verdict: / { print $2 }' out | xargs)"
		case $host,$KERNEL in
		rk3288,7.3)
			same "$verdicts" "$host fail"
			has out 'loses its panel'
			continue
			;;
		*) same "$verdicts" "$host pass fail pass" ;;
		esac
		cmp wanted.png build/demo/picture.png || fail "$host shows another picture"
	done
}

run_tests
