#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# captures.sh DIR: every file in DIR/captures is read to its end, with each channel as Vcc.
# They may be captures of anything, so any verdict will do, as will finding no interval
# or a channel that cannot be a supply.

# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

sequence() {
	"$CMO_PANEL" sequence --panel v315b1 --json "$@" 2>/dev/null
}

# Prints the layout and the channels, or what went wrong.
understand() {
	local error format channel channels
	error=$(sequence "$1" --vcc 'no such channel' | jq -r '.errors[0]')
	if ! [[ $error =~ in\ this\ (vcd|([a-z]+)-csv):\ \'(.*)\' ]]; then
		echo "$error"
		return 1
	fi
	format=${BASH_REMATCH[1]}
	channels=${BASH_REMATCH[3]//\', \'/$'\n'}

	while IFS= read -r channel; do
		error=$(sequence "$1" --vcc "$channel" --lvds none --backlight none |
			jq -r '.errors[0] // "judged"')
		if [[ $error != judged && $error != *'no interval can be measured'* &&
			$error != *AC-coupled* ]]; then
			echo "$channel: $error"
			return 1
		fi
	done <<<"$channels"

	echo "$format with ${channels//$'\n'/, }"
}

files=("${1:?usage: captures.sh DIR}"/captures/*)
echo "1..${#files[@]}"
status=0
for file in "${files[@]}"; do
	if found=$(understand "$file"); then
		echo "ok - captures: ${file##*/} is $found"
	else
		echo "not ok - captures: ${file##*/}: $found"
		status=1
	fi
done
exit "$status"
