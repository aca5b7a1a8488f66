#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The speed and memory of 'cmo-panel sequence'. CMO_PANEL is an optimised build.
# Times are user plus system time, which a busy machine disturbs least, and the
# two sides of a ratio take turns, since a machine's speed drifts.

set -eu -o pipefail

top=$(cd "$(dirname "$0")/../.." && pwd)
tool=$(realpath "${CMO_PANEL:-$top/build/cmo-panel}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# board ROWS VARIABLE...: one good power cycle, with an aliased clock and PWM
board() {
	awk -f "$top/tests/fixtures/captures/generate.awk" -v end=2000 \
		-v step="$(awk "BEGIN { print 2000 / $1 }")" -v vcc=100:1800 -v lvds=120:1780 \
		-v backlight=700:1600 -v clock=1 -v pwm=160 "${@:2}"
}

# measure LOG COMMAND...: add a line of "USER SYSTEM KIB" to LOG.
measure() {
	local TIMEFORMAT='%3U %3S'
	{ time /usr/bin/time -f %M -o memory "${@:2}" >/dev/null 2>&3; } 3>&2 2>seconds
	paste seconds memory >>"$1"
}

judge() {
	measure "$1" "$tool" sequence --panel v315b1 "$2"
}

# best LOG: its quickest run, as "SECONDS KIB"
best() {
	awk '{ print $1 + $2, $3 }' "$1" | sort -n | sed -n 1p
	rm "$1"
}

megabytes() {
	echo $((($(stat -c %s "$1") + 500000) / 1000000))
}

# race TITLE FILE FORMAT: sigrok-cli only reads; its null output discards the samples.
race() {
	for _ in 1 2 3 4 5; do
		judge ours "$2"
		measure theirs sigrok-cli -I "$3" -i "$2" -O null
	done
	echo "$(best ours) $(best theirs)" | awk -v title="$1, $(megabytes "$2") MB" '{
		printf "sequence: %s: %.2f s, sigrok-cli %.2f s, %.1f times as fast\n",
			title, $1, $3, $3 / $1 }'
}

board 3200000 -v layout=bare >logic.csv
sigrok-cli -I csv:samplerate=1600000 -i logic.csv -o logic.sr
sigrok-cli -i logic.sr -O csv >logic.csv
race "sigrok CSV" logic.csv csv:samplerate=1600000

board 4000000 -v layout=bare >logic.csv
sigrok-cli -I csv:samplerate=2000000 -i logic.csv -o logic.sr
sigrok-cli -i logic.sr -O vcd >logic.vcd
race "sigrok VCD" logic.vcd vcd

board 1000000 >logic.csv
race "logic CSV with times" logic.csv 'csv:column_formats=t,3l'

# Noise on every channel leaves the least to fold away.
analogue=(-v volts=12 -v noise=0.1 -v level=3.3)
board 588000 "${analogue[@]}" >small.csv
race "analogue CSV" small.csv 'csv:column_formats=t,3a'

board 5880000 "${analogue[@]}" >large.csv
for _ in 1 2 3; do
	judge small small.csv
	judge large large.csv
done
echo "$(megabytes small.csv) $(best small) $(megabytes large.csv) $(best large)" | awk '{
	printf "sequence: peak memory %.1f MB at %d MB, %.1f MB at %d MB\n",
		$3 / 1024, $1, $6 / 1024, $4
	printf "sequence: %d MB takes %.1f times as long as %d MB\n", $4, $5 / $2, $1 }'
