#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# release.sh COMMIT: whatever that release offered still works. This builds it from the
# history, and compares.

. "$(dirname "$0")/lib.sh"

RELEASE=${1:?usage: release.sh COMMIT}
OLD=$BUILD/release/$RELEASE
FIXTURES=$OLD/tests/fixtures

build_release() {
	rm -rf "$OLD"
	mkdir -p "$OLD"
	git -C "$TOP" archive "$RELEASE" | tar -x -C "$OLD" &&
		env -u MAKEFLAGS -u BUILD make -s -C "$OLD" CFLAGS=-O0 tools
}

old() {
	"$OLD/build/cmo-panel" "$@"
}

# lost WHAT OLD NEW: no line of the first file is missing from the second.
lost() {
	sort -u "$2" >wanted
	[ -s wanted ] || fail "the release has no $1"
	same "$1: $(comm -23 wanted <(sort -u "$3") | paste -sd ' ')" "$1: "
}

# Each value of a report with its place, which for a check is its name. Notes and cures are
# text for people, but a cure may not go. Keys may be added.
values() {
	jq -r '.results[].checks |= INDEX(.name) | (.results[].checks[].cure | strings) = "given" |
		del(.errors, .results[].notes, .results[].checks[].note) |
		paths(type != "object" and type != "array") as $path | "\($path) \(getpath($path))"' "$1"
}

# agree ARGUMENT...: the same exit code, and every value of the old report in its old place
agree() {
	local status=0
	old "$@" --json >old.json 2>/dev/null || status=$?
	cmo $status "$@" --json
	lost "$*" <(values old.json) <(values out)
}

# An overlay alone no longer has a board, so it ends with 2 unless a mode fails.
agree_on_modes() {
	local status=2 modes='{ results: [.results[] | select(.mode)] }'
	{ old "$@" --json 2>/dev/null || true; } | jq "$modes" >old.json
	[ "$(jq 'any(.results[]; .verdict == "fail")' old.json)" = false ] || status=1
	cmo $status "$@" --json
	jq "$modes" out >new.json
	same "$(comm -23 <(values old.json | sort -u) <(values new.json | sort -u))" ''
}

test_modes_are_judged_as_before() {
	local file
	for file in "$FIXTURES"/modes/*; do
		for options in '' '--panel v260b3 --strict' '--panel v420h1 --all' '--panel v296w1'; do
			# shellcheck disable=SC2086 # a list of options
			case $file in
			*.dtso | *.dtbo) agree_on_modes check $options "$file" ;;
			*) agree check $options "$file" ;;
			esac
		done
	done
}

test_captures_are_judged_as_before() {
	local file
	for file in "$FIXTURES"/captures/*.{csv,vcd}; do
		for panel in v320b1 v260b3; do
			agree sequence --panel $panel "$file"
		done
	done
}

test_the_panels_and_their_timings_are_as_before() {
	local model
	lost panels <(old list) <("$CMO_PANEL" list)
	for model in $(old list | awk 'NR > 1 { print $1 }'); do
		same "$("$CMO_PANEL" show "$model" | awk '$2 == "Hz" { print $1, $3, $7, $11 }')" \
			"$(old show "$model" | awk '$2 == "Hz" { print $1, $3, $7, $11 }')"
		for format in modeline dts; do
			cmo 0 fit --panel "$model" --rate 59.94 --format $format
			mv out fitted
			expect 0 old check --panel "$model" --strict fitted
		done
	done
}

test_a_stored_description_gives_the_same_panel() {
	local model
	for model in $(old list | awk 'NR > 1 { print $1 }'); do
		old show "$model" --format dts >stored.dtsi
		cmo 0 show ./stored.dtsi --format dts
		lost "$model" <(old show ./stored.dtsi --format dts) out
	done
}

commands() {
	local command
	for command in $("$1" --help | awk '/^  [a-z]/ { print $1 }'); do
		echo "$command"
		"$1" "$command" --help | grep -oE -- '--[a-z-]+|^  [a-z-]+ ' | sed "s/^ */$command /" || true
	done
	"$1" pattern --list | awk '{ print "pattern", $1, "" }'
}

test_every_command_option_and_picture_is_still_there() {
	lost options <(commands "$OLD/build/cmo-panel") <(commands "$CMO_PANEL")
}

test_every_make_target_sysfs_file_and_property_is_still_there() {
	local tree
	for tree in "old:$OLD" "new:$TOP"; do
		env -u MAKEFLAGS make -s -C "${tree#*:}" help | cut -d' ' -f1 >"${tree%%:*}.targets"
		grep -h ^What: "${tree#*:}"/Documentation/ABI/* >"${tree%%:*}.files"
		grep -ohE '^  [a-z-]+:|cmo,v[a-z0-9-]+' "${tree#*:}"/dt-bindings/*.yaml >"${tree%%:*}.names"
	done
	for kind in targets files names; do
		lost $kind old.$kind new.$kind
	done
}

if [ ! -x "$OLD/build/cmo-panel" ] && ! build_release; then
	echo "not ok - release: cannot build commit $RELEASE; this needs the project's whole history"
	exit 1
fi
run_tests
