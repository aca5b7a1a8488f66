#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Random faults of boards and hosts: whenever the lab's own judge finds something broken,
# 'check --strict' does not exit 0, and without a fault it does. SEED= picks other faults.

. "$(dirname "$0")/../../lib.sh"

BOARDS=20
RUNS=11

# pick WORD...: leaves one of them in $picked.
pick() {
	shift $((RANDOM % $#))
	picked=$1
}

# Sets options, and faulty if the board itself has a fault.
draw_board() {
	pick v260b3 v296w1 'v315b1 INVERTER' v320b1 'v320b1 INVERTER'
	options="PANEL=$picked"
	faulty=1
	case $(($1 % 10)) in
	0) options+=' VARIANT=transmitter' faulty= ;;
	1 | 2) options+=' VARIANT=transmitter PMIC' faulty= ;;
	3) options+=" VARIANT=transmitter STARTUP_US=$((RANDOM % 30000))" faulty= ;;
	4) options+=" VARIANT=transmitter STARTUP_US=$((45000 + RANDOM))" ;;
	5)
		pick LEFT_ON ALWAYS_ON
		[[ $picked = LEFT_ON || $options = *INVERTER ]] || options='PANEL=v320b1 INVERTER'
		options+=" VARIANT=transmitter $picked"
		;;
	6) options+=' VARIANT=transmitter UNGATED' ;;
	7) ;;
	8) options+=' SOC=imx8mp' faulty= ;;
	9) options='PANEL=v420h1 INVERTER SOC=imx8mp' faulty= ;;
	esac
}

# A line for the guest: is there a fault, the host's parameters, and what happens while it is dark
draw_run() {
	local fault=$faulty host='' dark='' other='/sys/module/lab_board/parameters/other_consumer'
	if [[ $options != *SOC=* ]]; then
		((RANDOM % 2)) || host+=' early=1'
		((RANDOM % 4)) || host+=" slow_ms=$((30 + RANDOM % 40))" fault=1
		((RANDOM % 8)) || host+=" pll_ppm=$((RANDOM * 12 - 190000))" fault=1
		((RANDOM % 6)) || host+=" lost_pct=$((RANDOM % 60))"
	fi
	case $((RANDOM % 12)) in
	0) dark="sleep 0.$((RANDOM % 10)); echo 1 >$other; sleep 0.0$((RANDOM % 10))1; echo 0 >$other" ;;
	1) dark="sleep 0.$((RANDOM % 10)); echo 1 >$other; sleep 0.$((RANDOM % 10))" ;;
	2) dark="echo $((1 + RANDOM % 2)) >\$LAB/fail_times; echo $((1 + RANDOM % 10)) >\$LAB/fail_at" ;;
	3) dark="echo $((RANDOM % 250)) >/sys/module/lab_board/parameters/pwm_late_ms" ;;
	esac
	[ -z "$dark" ] || fault=1
	echo "run '${fault:-0}' '$host' '${dark:-sleep 0.$((RANDOM % 10))}'"
}

scenario() {
	cat <<-'END'
		PARAMETERS=/sys/module/lab_board/parameters
		compare() {
			lab=0 tool=0
			cmo-panel check --strict >checked 2>&1 || tool=$?
			lab_judge >judged || lab=1
			echo "outcome $1 $lab $tool $2"
			case $1$lab$tool in 000 | 100 | 1?[12]) ;; *) grep BROKEN judged || :; cat checked ;; esac
		}
		run() {
			sleep 1.5
			echo >$LAB/edges
			autoload panel
			[ ! -e /sys/devices/platform/encoder ] ||
				{ autoload encoder && echo encoder >/sys/bus/platform/drivers_probe; }
			load $2
			compare "$1" "first light,$2"
			echo >$LAB/edges
			blank
			eval "$3"
			unblank
			echo 0 >$LAB/fail_at
			compare "$1" "relit,$2, $3"
			echo 0 >$PARAMETERS/pwm_late_ms
			echo 0 >$PARAMETERS/other_consumer 2>/dev/null || :
			unload
		}
	END
	for ((run = 0; run < RUNS; run++)); do
		draw_run
	done
}

test_check_never_passes_what_the_lab_finds_broken() {
	RANDOM=${SEED:-1}
	for ((number = 0; number < BOARDS; number++)); do
		draw_board $number
		scenario >runs
		echo "$options"
		# shellcheck disable=SC2086 # a list of options
		lab "$KERNEL" . $options <runs >printed || fail "$(cat printed)"
		grep -v '^outcome' printed || true
		grep '^outcome' printed >>outcomes
	done

	# The columns are: a fault was planted, the lab's verdict, and the tool's exit status.
	lacks outcomes '^outcome . 1 0'
	lacks outcomes '^outcome 0 (1|. [12])'
	same "$(grep -c relit outcomes)" $((BOARDS * RUNS))
	[ "$(grep -c '^outcome 0.*relit' outcomes)" -ge 30 ] || fail "too few runs had no fault"
	[ "$(grep -c '^outcome 1 1.*relit' outcomes)" -ge 50 ] || fail "too few faults broke anything"
	awk '/relit/ { runs++; faultless += !$2; broken += $3 } END {
		printf "# %d runs, %d without a fault, %d broken\n", runs, faultless, broken }' outcomes >&3
}

run_tests 3>&1
