# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# For test files in shell. A file sources this, defines functions named test_*
# and ends with run_tests. Each test runs in an empty directory under 'set -e',
# and prints one line of TAP, after the plan.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$(realpath -m "${BUILD:-$TOP/build}")
CMO_PANEL=$(realpath -m "${CMO_PANEL:-$BUILD/sanitized/cmo-panel}")
# A sanitizer's report must not pass for one of the tool's own exit codes.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

# shellcheck source=tests/assert.sh
. "$TOP/tests/assert.sh"

# json FILTER VALUE: what jq makes of ./out, on one line. Some versions of jq print a number
# as it was written, such as 1.500, unless it has been through arithmetic.
json() {
	local found
	found=$(jq -cr "walk(if type == \"number\" then . * 1 else . end) | ($1)" out | paste -sd ' ')
	[ "$found" = "$2" ] || fail "$1 is '$found', not '$2'"
}

# ONLY=REGEX picks tests by name.
run_tests() {
	local name names dir status failed=0 suite=${0##*/}
	suite=${suite%.sh}${KERNEL:+,linux-$KERNEL}
	mapfile -t names < <(compgen -A function test_ | grep -E "${ONLY:-.}")
	echo "1..${#names[@]}"
	for name in "${names[@]}"; do
		dir=$(mktemp -d)
		mkdir "$dir/work"
		(
			set -eE -o pipefail
			trap 'echo "line $LINENO failed: $BASH_COMMAND"' ERR
			cd "$dir/work"
			"$name"
		) >"$dir/log" 2>&1 </dev/null
		status=$?
		name=${name#test_}
		if [ "$status" = 0 ]; then
			echo "ok - $suite: ${name//_/ }"
		else
			echo "not ok - $suite: ${name//_/ }"
			sed 's/^/#   /' "$dir/log"
			failed=1
		fi
		rm -rf "$dir"
	done
	return "$failed"
}

# lab KERNEL DIR OPTION...: run the scenario on standard input; see qemu/scripts/boot.sh.
lab() {
	{ echo 'set -e; . /lab.sh; load_board' && cat; } >scenario
	BUILD=$BUILD "$TOP/qemu/scripts/boot.sh" "$1" scenario "${@:2}"
}
