#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The kernel judges the board's rules. Correct trees are changed at random, and each is booted.
# If the panel stays dark or a limit breaks, 'check --strict' on the blob must not exit 0. If
# it lights and holds, 'check' must not fail it. From the environment:
#
#   SEED	picks other mutants
#   MUTANTS	how many, 24 by default
#   KEEP	a directory for each blob and its outcome; one that is there is not booted again

. "$(dirname "$0")/../../lib.sh"

BOARDS=(
	'PANEL=v315b1 INVERTER'
	'PANEL=v320b1 SELECTABLE PWM_BACKLIGHT'
	'PANEL=v320b1 NEXUS'
	'PANEL=v260b3 RAIL LED_BACKLIGHT'
	'PANEL=v420h1 INVERTER SOC=imx8mp'
)
NODES=(/panel /vcc /vbl /rail /input /switches /pins /gate /bus/connector
	/pwm /backlight /leds /encoder)

# Changes that would be right on other hardware, as mutate-dtb tells them: KIND NODE PROPERTY
# DETAIL. Documentation/checks.md lists each kind.
REWIRED=(
	'^(change|retarget) [^ ]+ ([a-z]+-)?(gpios?|pwms|gpio-map[a-z-]*) '
	'^(change|compatible) /(switches|pins|gate|pwm) compatible (lab|vendor),'
	'^drop /(panel|backlight) ((sellvds|odsel|rpf|sel|err|enable)-gpios|pwms|inverter-supply) '
	'^drop /vbl gpio '
)

# The guest prints "outcome holds", or else why not.
print_scenario() {
	cat <<-'GUEST'
		. /lab.sh
		lit() {
			sleep 2
			[ "$(level vcc) $(level lvds) $(level backlight)" = '1 1 1' ] ||
				{ echo 'outcome dark'; exit; }
		}
		modprobe -a lab-board fixed gpio-regulator gpio_backlight pwm_bl leds-gpio led_bl \
			${SOC:+lab-soc} panel-cmo-lvds lvds-codec
		sleep 1
		load_host
		# The kernel waits ten seconds for a supplier that it can do without.
		[ -e /sys/class/graphics/fb0 ] || sleep 15
		sleep 3
		lit
		blank
		sleep 2
		unblank
		lit
		# pwm-backlight stops its PWM while it is dark, which no tree can change.
		lab-panel ${INVERTER:+-i} ${PWM_BACKLIGHT:+-i} "$PANEL" judge <$LAB/edges |
			awk -v skip="${PWM_BACKLIGHT:+pwm-undefined}" '
				$3 == "BROKEN" && $1 != skip && !seen[$1]++ { broken = broken " " $1 }
				END { print "outcome", broken ? "breaks" broken : "holds" }'
	GUEST
}

# boot BLOB BOARD: leave BLOB.outcome.
boot() {
	[ ! -s "$1.outcome" ] || return 0
	# shellcheck disable=SC2086 # a list of options
	LAB_DTB=$1 LAB_TIMEOUT=120 BUILD=$BUILD "$TOP/qemu/scripts/boot.sh" "$KERNEL" \
		scenario run $2 >printed 2>&1 || true
	cp run/console "$1.console"
	if grep -qE 'warned or crashed|timed out' printed; then
		echo crashes >"$1.outcome"
	else
		sed -n 's/^outcome //p' printed | grep . >"$1.outcome" || fail "$(cat printed)"
	fi
}

is_rewired() {
	local pattern
	for pattern in "${REWIRED[@]}"; do
		[[ ! $1 =~ $pattern ]] || return 0
	done
	return 1
}

# classify BLOB CHANGE: how the tool's verdict compares with the lab's
classify() {
	local flags=(--strict) status=0
	[ "$(<"$1.outcome")" != holds ] || flags=()
	"$CMO_PANEL" check --kernel "$KERNEL" "${flags[@]}" "$1" >checked 2>&1 || status=$?
	case ${flags[*]}$status in
	--strict[12]) echo caught ;;
	--strict0) is_rewired "$2" && echo rewired || echo WRONGLY-PASSED ;;
	0) echo harmless ;;
	[12]) echo WRONGLY-FAILED ;;
	*) echo WRONGLY-CRASHED ;;
	esac
}

# The same for the same tree, however its blob is laid out. Some mutants make dtc abort.
name_of() {
	{ dtc -q -f -s -O dts "$1" || cat "$1"; } 2>/dev/null | sha256sum | cut -c 1-16
}

# Leave NUMBER.dtb for each board, having seen that the lab and the tool both pass it.
build_boards() {
	local number options
	for number in "${!BOARDS[@]}"; do
		read -ra options <<<"${BOARDS[number]} VARIANT=mutants CPUS=1"
		cpp -nostdinc -undef -x assembler-with-cpp -I "$TOP/qemu/dts" "${options[@]/#/-D}" \
			"$TOP/qemu/dts/board.dts" | dtc -q -@ -o "$kept/$number.dtb"
		boot "$kept/$number.dtb" "${BOARDS[number]}"
		same "${BOARDS[number]} $(<"$kept/$number.dtb.outcome")" "${BOARDS[number]} holds"
		cmo 0 check --strict --kernel "$KERNEL" "$kept/$number.dtb"
		seen[$(name_of "$kept/$number.dtb")]=1
	done
}

test_the_tool_agrees_with_the_kernel_on_mutated_trees() {
	local kept=${KEEP:-$PWD} count=0 draw=$((${SEED:-1} * 100000)) number name blob hosts
	local -A seen
	mkdir -p "$kept"
	print_scenario >scenario
	build_boards

	while ((count < ${MUTANTS:-24})); do
		number=$((count % ${#BOARDS[@]}))
		hosts=(/host)
		[[ ${BOARDS[number]} != *SOC=* ]] || hosts=(/blk-ctrl/bridge /display-controller)
		"$BUILD/sanitized/mutate-dtb" $((draw += 1)) "${NODES[@]}" -- "${hosts[@]}" \
			<"$kept/$number.dtb" >mutant.dtb 2>change
		name=$(name_of mutant.dtb)
		[ -z "${seen[$name]:-}" ] || continue

		seen[$name]=1 blob=$kept/$name.dtb count=$((count + 1))
		mv mutant.dtb "$blob"
		boot "$blob" "${BOARDS[number]}"
		echo "$(classify "$blob" "$(<change)") $name (${BOARDS[number]}) $(<change):" \
			"$(<"$blob.outcome")"
	done >"$kept/results"

	lacks "$kept/results" ^WRONGLY
	has "$kept/results" ^caught
	has "$kept/results" ^harmless
	cut -d ' ' -f 1 "$kept/results" | sort | uniq -c | xargs echo '#' >&3
}

run_tests 3>&1
