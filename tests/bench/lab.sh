#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The driver beside the datasheet's floor and its peers, and the tool beside
# modetest and drm_info. All times are the guest's.

. "$(dirname "$0")/../lib.sh"
set -e -o pipefail
cd "$(mktemp -d "$BUILD/bench.XXXXXX")"
trap 'rm -rf "$PWD"' EXIT

# The V320B1-L04's T5; T6; and T6, T4 and T5
LIGHT_MS=500 OFF_MS=100 CHANGE_MS=1100

# sequence NAME OPTION...
sequence() {
	lab 6.12 . PANEL=v320b1 "${@:2}" <<-'END'
		load fbdev=0
		lab-kms /dev/dri/card0 rate 60 run 'sleep 1' mode 74250 1366 1800 768 825 run 'sleep 1'
		sleep 3
		lab-export edges <$LAB/edges
	END
	broken=$({ "$BUILD/lab-panel" v320b1 judge <edges || true; } |
		awk '$3 == "BROKEN" && $1 ~ /^T/ { print $1 }' | sort -u | xargs)
	awk -v name="$1" -v broken="${broken:-none}" -v floors="$LIGHT_MS $OFF_MS $CHANGE_MS" '
		$1 { at[$2, $3, ++count[$2, $3]] = $1 / 1e6 }
		END {
			split(floors, floor)
			ms[1] = at["backlight", 1, 1] - at["vcc", 1, 1]
			ms[2] = at["vcc", 0, count["vcc", 0]] - at["backlight", 0, 2]
			ms[3] = at["backlight", 1, 2] - at["backlight", 0, 1]
			printf "%-26s", name
			for (i = 1; i <= 3; i++)
				printf "%7.1f (%5.2f)", ms[i], ms[i] / floor[i]
			print "  " broken
		}' edges
}

echo 'V320B1-L04, in ms (and as a multiple of the floor)'
printf '%-26s%15s%15s%15s  %s\n' '' 'to light' 'to off' 'mode change' broken
printf '%-26s%7.1f%15.1f%15.1f\n' "datasheet's floor" $LIGHT_MS $OFF_MS $CHANGE_MS
sequence panel-cmo-lvds
sequence panel-lvds VARIANT=generic DRIVER=lvds
sequence 'panel-simple (panel-dpi)' VARIANT=generic DRIVER=dpi
sequence 'panel-lvds, hand delays' VARIANT=generic DRIVER=lvds TUNED

# cold NAME OPTION...: the host is waiting for its panel, long after the regulator came.
cold() {
	lab 6.12 . PANEL=v320b1 "${@:2}" <<-'END'
		modprobe lab-host
		sleep 2
		module=/lib/modules/$(uname -r)/panel-${DRIVER:-cmo-lvds}.ko
		grep ' end ' $LAB/edges >call
		insmod "$module"
		sleep 2
		lab-export call <call
		lab-export edges <$LAB/edges
	END
	awk -v name="$1" -v floor=$((12 + LIGHT_MS)) '
		FILENAME == "call" { began = $1 }
		$2 == "backlight" && $3 { ms = ($1 - began) / 1e6 }
		END { printf "%-42s%7.1f (%5.3f)\n", name, ms, ms / floor }' call edges
}

echo
echo "From the module's load to the first light, in ms (and as a multiple of Vcc's rise and T5)"
cold panel-cmo-lvds
cold 'panel-cmo-lvds, with off-on-delay-us' VARIANT=supply OFF_ON_US=550000
cold 'panel-lvds, hand delays' VARIANT=generic DRIVER=lvds TUNED

# blocked NAME OPTION...: each call is made after a rest, so that only a change of mode meets T4.
blocked() {
	lab 6.12 . PANEL=v320b1 "${@:2}" <<-'END'
		load fbdev=0
		echo platform >/sys/power/pm_test
		sleep 2
		lab-kms /dev/dri/card0 rate 60 time off run 'sleep 2' on time \
			mode 74250 1366 1800 768 825 time write /sys/power/state freeze time >calls
		lab-export calls <calls
		lab-export edges <$LAB/edges
	END
	awk -v name="$1" '
		FILENAME == "edges" && $2 == "asleep" && !$3 { woke = $1 }
		FILENAME == "calls" { ms[FNR] = (FNR == 4 ? $2 - woke : $1) / 1e6 }
		END { printf "%-26s%15.1f%15.1f%15.1f%15.1f\n", name, ms[1], ms[2], ms[3], ms[4] }' edges calls
}

echo
echo 'How long the caller is blocked, in ms; the machine sleeps for no time, so resume meets T4'
printf '%-26s%15s%15s%15s%15s\n' '' 'first light' unblank 'mode change' resume
blocked panel-cmo-lvds
blocked 'panel-lvds, hand delays' VARIANT=generic DRIVER=lvds TUNED

echo
lab 6.12 . PANEL=v315b1 INVERTER <<-'END'
	load fbdev=0
	lab-kms /dev/dri/card0 rate 60 run 'sleep 2' rate 50 run 'sleep 3' &
	sleep 1
	for level in 0 255 0 9 0 200 0 1 0 7 0 30; do
		lab-kms /dev/dri/card0 hurry write /sys/class/backlight/panel/brightness $level time
		sleep 0.35
	done | sort -n | awk 'END { printf "the slowest of %d writes to brightness, through relights and a mode change: %.2f ms\n", NR, $1 / 1e6 }'
	wait
END

echo
env -u MAKEFLAGS make -s -C "$TOP" O="$BUILD" static-arm64 >/dev/null
mkdir root
cp "$BUILD/static-arm64/cmo-panel" root/static
lab 6.12 . PANEL=v320b1 <<-'END'
	now() { awk '$2 == "end" { print $1 }' $LAB/edges; }
	# The first run is not timed, as it may wait for the kernel to gather entropy.
	ms() {
		"$@" >out
		start=$(now)
		for _ in 1 2 3 4 5 6 7 8 9 10; do "$@" >out; done
		awk "BEGIN { print ($(now) - $start) / 10 / 1000000 }"
	}
	compare() {
		info=$(ms drm_info) modetest=$(ms modetest -M lab-host -c)
		for build in static:/static dynamic:cmo-panel; do
			awk -v build="${build%:*}" -v ours="$(ms "${build#*:}" check --no-measure)" \
				-v modetest="$modetest" -v info="$info" 'BEGIN {
				printf "%s check --no-measure: %.1f ms, %.2f of modetest -c, %.2f of drm_info\n",
					build, ours, ours / modetest, ours / info }'
		done
		awk -v start="$(ms cmo-panel --version)" -v modetest="$modetest" 'BEGIN {
			printf "dynamic --version, which only loads the libraries: %.2f of modetest -c\n",
				start / modetest }'
	}
	measure() {
		took=$(ms cmo-panel check)
		awk -v took="$took" -v real="$(level clock)" -v hz="$1" '$1 == "measured-clock" {
			error = ($2 * 1000000 / real - 1) * 100
			printf "at %s Hz, check takes %.0f ms and has the clock to %.4f %%\n",
				hz, took, error < 0 ? -error : error }' out
	}
	load fbdev=0 pll_ppm=1234
	modetest_while 1366x768-60 compare
	modetest_while 1366x768-60 measure 60
	modetest_while 1366x768-47.952 measure 47.952
END
