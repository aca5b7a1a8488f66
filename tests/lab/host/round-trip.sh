#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Each panel gets the same edges from the table as from the description that 'show' prints.

. "$(dirname "$0")/../../lib.sh"

# edges DIR OPTION...: light the panel twice. Each edge is timed from the one before it.
edges() {
	lab "$KERNEL" "$1" "${@:2}" <<-'END'
		load
		blank
		unblank
		blank
		sleep 2
		lab_judge >/dev/null
		lab-export edges <$LAB/edges
		tr '\0' '\n' </sys/firmware/devicetree/base/panel/compatible | lab-export compatible
	END
	awk '$2 == "vcc" && $3 && !last { last = $1 }
		last && $2 != "end" { print ($1 - last) / 1e6, $2, $3; last = $1 }' "$1/edges" >"$1.edges"
}

# same_edges MODEL OPTION...
same_edges() {
	edges table "PANEL=$1" "${@:2}"
	echo "&panel { compatible = \"panel-lvds-tv\"; $("$CMO_PANEL" show "$1" --format dts) };" \
		>described.dtsi
	LAB_DTS=described.dtsi edges described "PANEL=$1" "${@:2}"
	same "$(cat described/compatible)" panel-lvds-tv

	same "$(grep -c ' backlight 1$' table.edges)" 2
	diff <(cut -d' ' -f2- table.edges) <(cut -d' ' -f2- described.edges)
	# The scenario, and not the driver, decides when the light goes off.
	# The regulator core sleeps until a tick for VBL, and the first tick's phase depends on how
	# long probe took. The light makes up for that, unless it waits for Ton.
	paste table.edges described.edges | awk '
		{ off = $1 - $4; most = 1 }
		before == "vbl1" && !ticks++ { phase = off; most = 4 }
		$2 $3 == "backlight1" { if (off ^ 2 > 1) off += phase; phase = 0 }
		$2 $3 != "backlight0" && off ^ 2 > most ^ 2 { print; late = 1 }
		{ before = $2 $3 }
		END { exit late }'
}

test_the_v260b3() { same_edges v260b3 MAPPING=jeida; }
test_the_v296w1() { same_edges v296w1; }
test_the_v315b1_with_its_inverter() { same_edges v315b1 INVERTER; }
test_the_v320b1_with_its_inverter() { same_edges v320b1 INVERTER ROTATION=180; }
test_the_v420h1_with_its_inverter() { same_edges v420h1 INVERTER; }

run_tests
