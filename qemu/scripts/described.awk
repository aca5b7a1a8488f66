# SPDX-License-Identifier: GPL-2.0-only
# Print the macros that dts/from-datasheet.dtsi needs, for a description as
# 'cmo-panel show --format dts' prints it.

function define(name, value) {
	print "#define", name, value
}

# Of three numbers or one; of two, the first
function typical(property, otherwise) {
	return property in count ? cell[property, int((count[property] + 1) / 2)] : otherwise
}

function pin(name, property) {
	define(toupper(name) "_PIN", property in count ? "\"" name "\"" : "\"\"")
	if (property in count)
		define("HAS_" toupper(name), 1)
}

/^\t[a-z]/ {
	gsub(/[<>,;=]/, " ")
	count[$1] = NF - 1
	for (i = 2; i <= NF; i++)
		cell[$1, i - 1] = $i
}

END {
	define("VCC_UV", typical("vcc-microvolt", 3300000))
	define("VBL_UV", typical("inverter-microvolt", 0))
	define("PERIOD_NS", sprintf("%d", 1e9 / typical("dimming-hz", 200)))
	define("DATA_MAPPING", typical("bits") == 6 ? "\"jeida-18\"" : \
			       "jeida-only" in count ? "\"jeida-24\"" : "\"vesa-24\"")
	if (typical("bits") == 6 || "jeida-only" in count)
		define("TAKES_JEIDA", 1)
	if (typical("links") == 2)
		define("TWO_LINKS", 1)

	pin("sellvds", "sellvds-jeida-level")
	pin("odsel", "odsel-50hz-level")
	pin("rpf", "rpf-turned-level")
	pin("sel", "has-sel")
	pin("err", "has-err")

	# As slow as the driver allows for. T1 is four fifths of a ramp.
	least = cell["vcc-rise-us", 1]
	most = cell["vcc-rise-us", 2] ? cell["vcc-rise-us", 2] : least + 10000
	define("RISE_US", sprintf("%d", most * 1.2 > least * 1.25 ? most * 1.2 : least * 1.25))

	# A tenth of the fall counts toward T3, and may take half of its window.
	window = cell["signals-to-vcc-off-us", 2] - cell["signals-to-vcc-off-us", 1]
	define("FALL_US", window > 0 && window < 11000 ? 5 * window : 55000)
}
