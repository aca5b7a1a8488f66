#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: modes.sh DIR
# Each file that DIR/expected.tsv names must give the modes listed beside it,
# as clock/hdisplay/htotal/vdisplay/vtotal with '?' for what is not known.

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

samples=${1:?usage: $0 DIR}
[ -r "$samples/expected.tsv" ] || { echo "$0: $samples has no expected.tsv" >&2; exit 2; }

modes_in() {
	"$CMO_PANEL" check --panel v260b3 --all --json "$1" 2>/dev/null | jq -r '
		[.results[].mode | [.clock_khz, .hdisplay, .htotal, .vdisplay, .vtotal] |
		 if any then map(. // "?") | join("/") else "?" end] | join(" ")'
}

echo "1..$(tail -n +2 "$samples/expected.tsv" | grep -c .)"
failed=0
while IFS=$'\t' read -r file wanted _; do
	found=$(modes_in "$samples/$file")
	if [ "$found" = "$wanted" ]; then
		echo "ok - samples: $file"
	else
		echo "not ok - samples: $file"
		echo "#   found '$found', not '$wanted'"
		failed=1
	fi
done < <(tail -n +2 "$samples/expected.tsv" | grep .)
exit "$failed"
