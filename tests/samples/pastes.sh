#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: pastes.sh DIR
# If DIR/../cases/pastes is there, 'check' must judge the modes that its expected.tsv lists for
# each file, as clock/hdisplay/htotal/vdisplay/vtotal. For "-" it must name a command to run.

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

cases=${1:?usage: $0 DIR}/../cases/pastes
if [ ! -r "$cases/expected.tsv" ]; then
	echo 1..1
	echo "ok - pastes # SKIP there is no $cases"
	exit 0
fi

judged_in() {
	"$CMO_PANEL" check --panel v260b3 --json "$1" 2>/dev/null | jq -r '
		if .errors[0] // "" | test("; (run|pipe it through) ") then "-" else .errors[0] //
		(.results[].mode | values | [.clock_khz, .hdisplay, .htotal, .vdisplay, .vtotal] |
		 map(. // "?") | join("/")) end' | sort | paste -sd ' '
}

echo "1..$(tail -n +2 "$cases/expected.tsv" | grep -c .)"
failed=0
while IFS=$'\t' read -r file wanted _; do
	found=$(judged_in "$cases/$file")
	if [ "$found" = "$(tr ' ' '\n' <<<"$wanted" | sort | paste -sd ' ')" ]; then
		echo "ok - pastes: $file"
	else
		echo "not ok - pastes: $file"
		echo "#   found '$found', not '$wanted'"
		failed=1
	fi
done < <(tail -n +2 "$cases/expected.tsv" | grep .)
exit "$failed"
