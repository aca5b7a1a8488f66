# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What must hold of fix on any tree. It needs LINUX, and DTC if that is not the one in PATH.

# faults_in BLOB: its failures and warnings, each in the words that fix prints over an edit
faults_in() {
	{ "$CMO_PANEL" check --json --linux "$LINUX" "$1" 2>/dev/null || true; } |
		jq -r '.results[].checks[] | select(.verdict == "fail" or .verdict == "warn") |
			"\(.name) \(.verdict)s: \(.note)"' | sort -u
}

# check_fix BLOB [EXCUSED]: leave fixed.dtb, and print "mended", "unchanged" or what is wrong.
# A new finding must be one that the blob EXCUSED has, or else one that a disabled node hid.
check_fix() {
	local status=0 name=${1##*/} new
	"$CMO_PANEL" fix --linux "$LINUX" "$1" >edits 2>/dev/null || status=$?
	if ! grep -q '^&' edits; then
		echo "unchanged $name"
		return
	fi
	"${DTC:-dtc}" -q -f -O dts "$1" 2>/dev/null | cat - edits | "${DTC:-dtc}" -q -o fixed.dtb ||
		echo "wrong $name: the edits do not compile"

	faults_in "$1" >before
	faults_in fixed.dtb >after
	sed '/These are left for you/,$d' edits | sed -n 's/^ \* //p' | paste -sd ' ' >named
	while read -r new; do
		! grep -qF -- "$new" named || echo "wrong $name: it still has: $new"
	done <after
	[ -z "${2:-}" ] || faults_in "$2" >>before
	new=$(grep -vxFf before after || true)
	[[ -z $new || (-z ${2:-} && $new != *' fails: '*) ]] || echo "wrong $name: it gained: $new"
	[ "$status" = "$(grep -c -m 1 '^[^ ]* fails: ' after || true)" ] || echo "wrong $name: exit $status"
	echo "mended $name"
}
