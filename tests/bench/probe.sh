#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What fitting modes adds to probe. The guest runs one instruction in a nanosecond.

. "$(dirname "$0")/../lib.sh"
set -e -o pipefail
cd "$(mktemp -d "$BUILD/bench.XXXXXX")"
trap 'rm -rf "$PWD"' EXIT

BUDGET_US=5000

# probe_us FRAGMENT OPTION...
probe_us() {
	echo "&panel { $1 };" >panel.dtsi
	LAB_DTS=panel.dtsi lab 6.12 . PANEL=v420h1 "${@:2}" <<-'END'
		echo 1 >/sys/module/kernel/parameters/initcall_debug
		autoload panel
		dmesg | sed -En 's/.*(probe of panel|panel: probe with driver .*) returned 0 after ([0-9]+) usecs.*/\2/p' | grep .
	END
}

# row NAME FRAGMENT OPTION...
row() {
	local us
	us=$(probe_us "${@:2}")
	awk -v name="$1" -v us=$((us - table_us)) -v budget=$BUDGET_US \
		'BEGIN { printf "%-44s%6.2f ms more (%.2f of the 5 ms allowed)\n", name, us / 1000, us / budget }'
}

table_us=$(probe_us '')
echo "Probe, beside the $table_us us that it takes for a V420H1-L03 from the table"
row 'V420H1-L03, two clocks' 'cmo,pixel-clocks-khz = <148500 123750>;'
row 'LTI400HN01, described' '' VARIANT=described
# Lamps that no mode can avoid make the fitter try every clock for every rate.
row 'the widest windows, and 16 clocks' "cmo,pixel-clocks-khz = <$(seq -s ' ' 123001 2000 153001)>;
	datasheet {
		line-pixels = <1922 2200 8192>; frame-lines = <1081 1125 8192>; clock-khz = <10000 148500 340000>;
		frame-rate-millihertz = <10000 250000>; lamp-hz = <10000 50000 500000>;
		/delete-property/ line-rate-hz;
	};" VARIANT=described
