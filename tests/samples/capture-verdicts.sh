#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: capture-verdicts.sh DIR
# If DIR/../cases/captures is there, each file that its expected.tsv names must fail, on a
# V320B1, exactly the checks listed beside it. A file may instead be refused where its row says so.

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

cases=${1:?usage: $0 DIR}/../cases/captures
if [ ! -r "$cases/expected.tsv" ]; then
	echo 1..1
	echo "ok - capture verdicts # SKIP there is no $cases"
	exit 0
fi

# failing FILE ARGUMENTS: the names of the checks that fail, or the error
failing() {
	xargs "$CMO_PANEL" sequence --panel v320b1 --json "$1" <<<"$2" 2>/dev/null | jq -r '
		.errors[0] // ([.results[].checks[] | select(.verdict == "fail").name] | unique |
			       if any then join(" ") else "-" end)'
}

echo "1..$(tail -n +2 "$cases/expected.tsv" | grep -c .)"
failed=0
while IFS=$'\t' read -r file arguments wanted note; do
	[ "$arguments" != - ] || arguments=
	found=$(failing "$cases/$file" "$arguments")
	if [[ $note = *--strict* ]] &&
		! "$CMO_PANEL" sequence --panel v320b1 --strict "$cases/$file" >/dev/null; then
		found='a warning'
	fi

	if [[ $found = *'sigrok-cli is not installed'* ]]; then
		echo "ok - capture verdicts: $file # SKIP sigrok-cli is not installed"
	elif [[ $found = "$wanted" || ($note = *'exit 2 and name -O csv'* && $found = *'-O csv'*) ]]; then
		echo "ok - capture verdicts: $file"
	else
		echo "not ok - capture verdicts: $file"
		echo "#   found '$found', not '$wanted'"
		failed=1
	fi
done < <(tail -n +2 "$cases/expected.tsv" | grep .)
exit "$failed"
