# SPDX-License-Identifier: GPL-2.0-only
# Say what became of the LVDS outputs, from the files that the guest exported. The nodes that
# the kernel made the picture depend on go to ./nodes, and those of the card's other parts too.

BEGIN {
	CARD = "^(imx-drm|imx-ipuv3|imx-ldb|imx-parallel-display|dwhdmi-imx|panel-.*)$"
	TOLERANCE_PERCENT = 1
}

FILENAME == "board.dts" && $NF == "{" && $1 != "/" { place = place "/" $(NF - 1) }
FILENAME == "board.dts" && $1 == "};" { sub(/\/[^\/]*$/, "", place) }
FILENAME == "board.dts" && $1 == "phandle" { place_of[$3] = place }
FILENAME == "board.dts" && $1 == "remote-endpoint" && place ~ /^\/ldb\/.*\/port@4\// { panel_ends[$3] }

FILENAME == "connectors" && /^[A-Z]/ { table = $1 }
FILENAME == "connectors" && table == "Connectors:" && /^[0-9]/ { name = $4 }
FILENAME == "connectors" && table == "Connectors:" && /^[0-9]/ && name ~ /^LVDS/ { lvds[outputs++] = name }
# The kernel gives five standard modes to a connector that has none.
FILENAME == "connectors" && table == "Connectors:" && $1 == "#4" && $2 == "640x480" { made_up[name] }

FILENAME ~ /[.]/ { run = FILENAME; sub(/[.].*/, "", run) }
FILENAME ~ /state$/ && /^[a-z]/ { object = $2 }
FILENAME ~ /state$/ && /^\tcrtc=crtc-/ { crtc[run, object] = substr($1, 6) }
FILENAME ~ /state$/ && /^\tactive=1/ { active[run, object] }
FILENAME ~ /state$/ && /^\tmode:/ { khz[run, object] = $4; size[run, object] = $5 "x" $9; pixels[run, object] = $8 * $12 }

# A clock is indented under its parent.
FILENAME ~ /clocks$/ && $5 ~ /^[0-9]+$/ {
	if ($1 ~ /^pll[0-9]$/)
		pll = $1
	hz[run, $1] = $5
	source[run, $1] = pll
}

FILENAME == "devices" {
	count = split($(NF - 2), parts, "/")
	device = parts[count - 1]
	if (parts[count] == "driver") {
		sub(/.*\//, "", $NF)
		driver[device] = $NF
	} else {
		sub(/.*devicetree\/base/, "", $NF)
		node[device] = $NF
	}
}

FILENAME == "links" {
	split($0, ends, "--")
	sub(/^[^:]*:/, "", ends[1])
	sub(/^[^:]*:/, "", ends[2])
	supplies[ends[1], ends[2]]
}

FILENAME == "pin-states" && $1 && split($2, parts, "/") > 5 { has_state[parts[6]] }
FILENAME == "pads" && /^pin / { has_pad[$4] }
FILENAME == "deferred" { $1 = $1; print "deferred: " $0 }
FILENAME == "log" { sub(/^\[[^]]*\] /, "") }
FILENAME == "log" && /already requested by/ && !seen[$0]++ { clashes[num_clashes++] = $0 }
FILENAME == "log" && /unable to find group|failed to bind|ccm: |^(imx-ldb|panel|pwm-backlight).*(fail|invalid|missing)/ &&
	!seen[$0]++ { print "kernel: " $0 }

# The LVDS panels and the devices with such a driver, their suppliers and their buses
function gather(drivers, found,  device, other, grew) {
	for (device in driver) {
		found[device] = driver[device] ~ drivers
		for (other in panel_ends)
			if (device in node && index(place_of[other], node[device] "/port") == 1)
				found[device] = 1
	}
	do {
		grew = 0
		for (other in node)
			for (device in node)
				if (found[device] && !found[other] &&
				    ((other, device) in supplies || index(node[device], node[other] "/") == 1))
					grew = found[other] = 1
	} while (grew)
}

function judge_pads(  i, device, names) {
	for (i = 0; i < num_clashes; i++) {
		split(clashes[i], names, "; cannot claim for ")
		if (path[names[2]]) {
			print "pads: " clashes[i]
			faulty_pads = 1
		}
	}
	for (device in has_state) {
		if (path[device] && device in driver && !(device in has_pad)) {
			print "pads: " node[device] " has pinctrl-0, but owns no pad"
			faulty_pads = 1
		}
	}
}

# Each IPU has two display interfaces, and each of those is a CRTC.
function clock_of(run, name,  number) {
	number = substr(crtc[run, name], 6) + ("2400000.ipu" in driver ? 0 : 2)
	return "ipu" int(number / 2) + 1 "_di" number % 2
}

function differs(a, b) {
	return a * 100 > b * (100 + TOLERANCE_PERCENT) || a * 100 < b * (100 - TOLERANCE_PERCENT)
}

function judge_output(name,  on, made, later) {
	on = "alone" SUBSEP crtc["alone", name]
	print "connector: " name
	if (name in made_up || !(on in active)) {
		print "mode: " (name in made_up ? "the connector has none from a panel" : "none could be set")
		dark = 1
		return
	}
	made = hz["alone", clock_of("alone", name)] / 1000
	print "mode: " size[on] " at " khz[on] " kHz"
	printf "clock: %.0f kHz from %s, which gives %.2f Hz\n", made, source["alone", clock_of("alone", name)],
		made * 1000 / pixels[on]
	if (differs(made, khz[on]))
		mistuned = 1

	later = hz["together", clock_of("together", name)] / 1000
	if (later && differs(later, made)) {
		printf "retuned: to %.0f kHz, once the card's other outputs were on\n", later
		retuned = 1
	}
}

END {
	gather("^imx-ldb$", path)
	gather(CARD, card)
	printf "" >"nodes"
	for (device in card)
		if (card[device] && device in node)
			print node[device] >"nodes"

	judge_pads()
	if (!outputs)
		print "connector: none"
	for (i = 0; i < outputs; i++)
		judge_output(lvds[i])

	if (!outputs || dark)
		verdict = "dark"
	else if (faulty_pads)
		verdict = "unmuxed (a mode is set, but a device that the panel needs lacks its pads)"
	else if (mistuned)
		verdict = "mistuned (lit, at another clock than the mode's; 'cmo-panel check' tells if the panel takes it)"
	else if (retuned)
		verdict = "retuned (lit at the mode's clock, until another output is switched on)"
	else
		verdict = "lit"
	print "verdict: " verdict
	exit verdict != "lit"
}
