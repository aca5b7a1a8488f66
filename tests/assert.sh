# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Assertions, for bash on this machine and for busybox in the lab's guest

fail() {
	echo "$*"
	tail -n 40 out err 2>/dev/null
	exit 1
}

# expect STATUS COMMAND...: run it, leaving its output in ./out and ./err.
expect() {
	local wanted="$1" status=0
	shift
	"$@" >out 2>err || status=$?
	[ "$status" = "$wanted" ] || fail "exit $status, not $wanted: $*"
}

# cmo STATUS ARGUMENT...
cmo() {
	local status="$1"
	shift
	expect "$status" "${CMO_PANEL:-cmo-panel}" "$@"
}

# has FILE REGEX
has() {
	grep -Eq -- "$2" "$1" || fail "$1 lacks /$2/"
}

lacks() {
	local status=0
	grep -Eq -- "$2" "$1" || status=$?
	[ "$status" != 0 ] || fail "$1 has /$2/"
	[ "$status" = 1 ] || fail "$1 cannot be searched for /$2/"
}

# links_lead_somewhere PAGE...
links_lead_somewhere() {
	local page target
	for page; do
		for target in $(grep -oE '\]\([^)#]+' "$page" | cut -c3- || true); do
			[ -e "${page%/*}/$target" ] || fail "$page links to $target"
		done
	done
}

# same FOUND WANTED
same() {
	[ "$1" = "$2" ] || fail "found '$1', wanted '$2'"
}
