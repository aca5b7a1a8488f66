#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Help, suggestions, the words of a verdict, and JSON from the commands that judge nothing

# shellcheck source=tests/machine.sh
. "$(dirname "$0")/../machine.sh"
. "$TOP/tests/generic.sh"

test_the_help_does_not_take_status_0_for_a_pass() {
	cmo 0 --help
	has out '^  0  no fault was found, but checks may have warned or not been judged'
}

test_each_commands_help_ends_with_an_example_that_it_takes() {
	local command count=0
	board "$LVDS"
	invent_linux
	for command in $("$CMO_PANEL" help | awk '/^  [a-z]/ { print $1 }'); do
		cmo 0 "$command" --help
		mv out long
		cmo 0 help "$command"
		diff long out
		tail -n 1 out >example
		has example "^  cmo-panel $command "
		HOME=$PWD PATH=${CMO_PANEL%/*}:$PATH timeout 1 bash example >out 2>err || true
		lacks err 'unknown|see .cmo-panel .*--help|write it as'
		count=$((count + 1))
	done
	same $count 12
}

# suggests NAME ARGUMENT...
suggests() {
	cmo 2 "${@:2}"
	has err "did you mean '$1'"
}

test_a_mistyped_word_gets_a_suggestion() {
	suggests check chekc
	suggests qualify help qualfy
	suggests --strict check --strcit
	suggests --burn-in qualify --burnin=8h
	suggests --json check board.dtb -json
	suggests V315B1-L07 show v351b1
	suggests V420H1-L03 check --panel cmo,v420h1-l30
	suggests checker pattern cheker
	cmo 2 frobnicate
	lacks err 'did you mean'
}

test_an_error_is_printed_once() {
	local format
	for format in --verbose --json --tap; do
		"$CMO_PANEL" check $format nowhere nowhere >both 2>&1 || true
		same "$(grep -c 'nowhere: No such file' both)" 1
	done
	# Whoever pipes the JSON away still sees it.
	cmo 2 check --json nowhere
	has err nowhere

	board '&panel { compatible = "panel-lvds-tv"; datasheet { model = "X"; }; };'
	"$CMO_PANEL" check board.dtb >both 2>&1 || true
	same "$(grep -c 'active-pixels: ' both)" 1
}

test_a_boards_passing_rules_share_a_line_unless_verbose() {
	local command
	machine '&vcc { regulator-always-on; };'
	for command in 'check board.dtb' 'doctor board.dtb' doctor; do
		# shellcheck disable=SC2086 # a command and its file
		cmo 1 $command
		has out '^  pass +data-mapping, power-supply, .*, host-clock$'
		has out '^  fail +supply: '
		lacks out 'suppliers:'
		# shellcheck disable=SC2086
		cmo 1 $command --verbose
		has out '^  pass +suppliers: every'
	done
	cmo 1 check --tap board.dtb
	has out '^ok .*: suppliers$'
}

test_list_hosts_and_show_have_json() {
	cmo 0 list --json
	json '[.version, (.panels | length), .panels[4].compatible] | @text' '[1,5,"cmo,v420h1-l03"]'
	jq '.panels[3]' out >listed
	cmo 0 show --json v320b1
	jq .panel out | diff listed -
	json '.panel.datasheet | [."clock-khz", ."vcc-microvolt", .links, ."hsync-len"] | @text' \
		'[[60000,86000,88000],[4500000,5000000,5500000],[1],null]'
	json '.panel.modes[0].clock_khz' 74250
	cmo 0 show --json v296w1
	json '.panel.datasheet.assumed | length > 0' true
	cmo 0 list --checks --json
	json '.checks | index("burn-in") != null' true

	cmo 0 hosts --json
	json '.hosts[] | select(.name == "TI AM65x OLDI") | [.compatible[0], .since, .before, .order] | @text' \
		'["ti,am65x-dss",null,"6.17","early"] ["ti,am65x-dss","6.17",null,"good"]'
	cmo 2 show --json v999
	json '.errors | length' 1
	cmo 2 show --json --format dts v320b1
}

test_fit_has_json_whether_or_not_a_mode_fits() {
	cmo 0 fit --json --panel v315b1 --rate 50 --clock 74.25
	json '[.mode.clock_khz, (.rate_hz - 74250000 / .mode.htotal / .mode.vtotal | fabs < 0.00001)] | @text' \
		'[74250,true]'
	cmo 1 fit --json --panel v315b1 --rate 54
	json '[.mode, .rate_hz, (.notes | length)] | @text' '[null,null,2]'
	[ ! -s err ]
}

test_fit_suggests_a_multiple_of_a_films_rate() {
	cmo 1 fit --panel v315b1 --rate 23.976
	has err '47.952 Hz fits at .* MHz, and shows each frame twice'
	lacks err 'nearest'
	cmo 1 fit --panel v296w1 --rate 23.976
	has err 'the nearest rate'
}

test_show_finds_the_running_boards_panel() {
	cmo 2 show
	has err 'no LVDS panel'
	machine
	cmo 0 show
	has out '^V320B1-L04 '
	machine "$LVDS"
	cmo 2 show
	has err "another driver.*describe"
}

run_tests
