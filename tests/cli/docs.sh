#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The manual says what the tool does, and what it prints runs or compiles.

# shellcheck source=tests/manual.sh
. "$(dirname "$0")/../manual.sh"

COMMANDS=$("$CMO_PANEL" --help | awk '/^  [a-z]/ { print $1 }')

# cell LIMIT: its value in the output of 'show', without what is typical
cell() {
	sed -nE "s/^  [0-9.]+ +$1 +([0-9a-z])/\\1/p" | sed -E 's/, (typically .*|[0-9x]+ mm)//' |
		paste -sd ';' | sed 's/;/, /'
}

test_each_panels_limits_are_what_show_prints() {
	local page=$TOP/Documentation/panels.md limit model
	models=$("$CMO_PANEL" list | awk 'NR > 1 { print $1 }')
	for model in $models; do
		"$CMO_PANEL" show "$model" | tee "$model"
	done | diff "$TOP/tests/fixtures/show.txt" -

	sed -n '/^| Limit |/,/^$/p' "$page" | sed '2d; $d' >table
	has table '^\| T4 \| at least 1000 ms \(assumed\) \|'
	same "$(head -n 1 table | tr -d '|' | xargs)" "Limit $(xargs <<<"$models")"
	sed 1d table | cut -d '|' -f 2 | while read -r limit; do
		printf '| %s |' "$limit"
		for model in $models; do
			printf ' %s |' "$(cell "$limit" <"$model")"
		done
		echo
	done | diff <(sed 1d table) -
}

test_the_man_page_has_every_command_and_option() {
	LC_ALL=C.UTF-8 MANWIDTH=80 expect 0 man --warnings -l "$TOP/Documentation/cmo-panel.1"
	[ ! -s err ] || fail "man warns"
	for command in $COMMANDS; do
		for word in "cmo-panel .*$command" $("$CMO_PANEL" "$command" --help | grep -oE -- '--[a-z-]+' || true); do
			has out "$word"
		done
	done
}

test_every_json_key_is_documented() {
	cmo 1 check --json --panel v260b3 --mode '90 1366 1400 1432 1500 768 780 790 825'
	for key in $(jq -r '[paths | .[] | strings] | unique[]' out); do
		has "$TOP/Documentation/json.md" "\`$key\`"
	done
}

test_every_check_is_documented() {
	cmo 0 list --checks
	has out '^host-order$'
	cat "${PAGES[@]}" >manual
	while read -r name; do
		grep -qF -e "\`$name\`" -e "	$name = " manual || echo "$name"
	done <out >missing
	same "$(xargs <missing)" ''
}

test_the_readmes_first_screen_says_what_the_project_is() {
	head -n 35 "$TOP/README.md" >screen
	for word in CMO drm_panel modetest VESA JEIDA SELLVDS Th Tv 'make demo' 'make test' verdict \
		'physical panel' $("$CMO_PANEL" list | awk 'NR > 1 { print $1 }'); do
		has screen "\\b$word\\b"
	done
}

test_the_readmes_result_is_real() {
	mkdir build
	ln -s "$CMO_PANEL" build/cmo-panel
	blocks console "$TOP/README.md" >session
	expect 1 bash -c "$(sed -n 's/^\$ //p' session)"
	grep -v '^\$ ' session | diff - out
}

test_the_changelog_starts_with_this_version() {
	same "$(grep -m 1 '^## ' "$TOP/CHANGELOG.md")" "## $(cat "$TOP/VERSION")"
}

test_links_lead_somewhere() {
	links_lead_somewhere "${PAGES[@]}"
}

test_the_readmes_device_tree_compiles_and_passes() {
	board_from "$TOP/README.md"
	cmo 0 check --strict board.dtb
}

test_make_commands_name_real_targets() {
	blocks sh "${PAGES[@]}" | awk '$1 == "make" && $2 !~ /^-/ { print $2 }' | sort -u >targets
	has targets '^demo$'
	env -u MAKEFLAGS make -s -C "$TOP" -pq FORCE >database || true
	while read -r target; do
		has database "^$target:"
	done <targets
}

test_a_session_is_read_by_itself_and_through_the_released_pipe() {
	sigrok-cli -I csv:samplerate=500 -o session.sr -i <(awk -v layout=bare -v step=2 -v end=900 \
		-v vcc=20:800 -v lvds=40:780 -v backlight=560:660 \
		-f "$TOP/tests/fixtures/captures/generate.awk")
	cmo 0 sequence --panel V315B1 session.sr
	has out '^  t5 .* pass$'
	cmo 0 sequence --panel V315B1 - < <(sigrok-cli -i session.sr -O vcd)
	has out '^  t5 .* pass$'
}

test_completion_offers_commands_options_models_and_patterns() {
	# shellcheck source=tools/cmo-panel/completion.bash
	. "$TOP/tools/cmo-panel/completion.bash"
	complete_as() {
		COMP_WORDS=(cmo-panel "$@") COMP_CWORD=$#
		_cmo_panel "$CMO_PANEL" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
		echo "${COMPREPLY[*]}"
	}
	same "$(complete_as s)" 'sequence show'
	same "$(complete_as check --st)" --strict
	same "$(complete_as check --waive host-o)" host-order
	same "$(complete_as fit --panel v4)" V420H1-L03
	same "$(complete_as show --f) $(complete_as show v29)" '--format V296W1-L01'
	same "$(complete_as pattern cr)" crosstalk
	mkdir linux
	touch linux.tar
	same "$(complete_as de) $(complete_as describe --li) $(complete_as describe --linux l)" \
		'describe --linux linux'
}

run_tests
