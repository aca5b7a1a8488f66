# SPDX-License-Identifier: GPL-2.0-only
# Exit with 0 if a decompiled blob has an enabled LVDS panel. This shares nothing with the tool,
# so that it shows a board that the tool misses. HOSTS and PANELS match compatibles.

function enabled(node) {
	for (; node; node = parent[node])
		if (node in disabled)
			return 0
	return 1
}

function device(node) {
	while (node && compatible[node] == "")
		node = parent[node]
	return node
}

function is_panel(node) {
	return node in lit || name[node] ~ /^(lcd-|lvds-)?panel/ || compatible[node] ~ /panel"/
}

function is_host(node) {
	return compatible[node] ~ ENVIRON["HOSTS"] && compatible[node] !~ /decoder/ && !is_panel(node)
}

function is_lvds_panel(node) {
	if (name[node] == "display-timings")
		return is_host(device(node))
	if (compatible[node] ~ ENVIRON["PANELS"])
		return 1
	return name[node] ~ /^endpoint/ && is_panel(device(node)) && is_host(device(by_phandle[remote[node]]))
}

$NF == "{" { parent[++count] = node; node = count; name[node] = $(NF - 1) }
$1 == "};" { node = parent[node] }
$1 == "compatible" { compatible[node] = $0; gsub(/\\0/, "\", \"", compatible[node]) }
$1 == "status" && $3 !~ /^"ok/ { disabled[node] }
$1 == "backlight" && $2 == "=" { lit[node] }
$1 == "phandle" { by_phandle[$3] = node }
$1 == "remote-endpoint" { remote[node] = $3 }

END {
	for (node = 1; node <= count; node++)
		if (is_lvds_panel(node) && enabled(node))
			exit 0
	exit 1
}
