#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# qualify beside the waits that the panel itself imposes, in guest time, and its memory

. "$(dirname "$0")/../lib.sh"
set -e -o pipefail
cd "$(mktemp -d "$BUILD/bench.XXXXXX")"
trap 'rm -rf "$PWD"' EXIT

lab 6.12 . PANEL=v320b1 VARIANT=transmitter <<-'END'
	now() { awk '$2 == "end" { print $1 }' $LAB/edges; }
	autoload encoder
	load fbdev=0

	# Each of the V320B1-L04's five modes needs 500 ms for T4, 500 for T5 and 100 for T6.
	start=$(now)
	cmo-panel qualify --strict >out 2>&1
	awk -v ns=$(($(now) - start)) 'BEGIN { ms = ns / 1e6
		printf "qualify: %.0f ms for five modes, %.3f times the panel'\''s own waits\n", ms, ms / 5500 }'
END

# With one mode, a thousand cycles take minutes and not a quarter of an hour.
echo "&panel { $("$CMO_PANEL" fit --panel v320b1 --rate 60 --format dts) };" >one-mode.dtsi
LAB_DTS=$PWD/one-mode.dtsi lab 6.12 . PANEL=v320b1 VARIANT=transmitter <<-'END'
	memory() { awk '$1 == "VmRSS:" { print $2 }' /proc/$1/status; }
	autoload encoder
	load fbdev=0
	cmo-panel qualify --strict --cycles 1000 --json --junit /dev/null >/dev/null 2>&1 &
	sleep 12
	early=$(memory $!)
	while [ "$(cat $SYSFS/sequence/cycle)" -lt 990 ]; do
		kill -0 $!
		echo >$LAB/edges
		sleep 5
	done
	echo "qualify: $early kB of memory after 10 cycles, and $(memory $!) kB near the end of 1,000"
	wait $!
END
