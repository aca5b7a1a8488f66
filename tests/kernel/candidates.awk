# SPDX-License-Identifier: GPL-2.0-only
# Print "TREE [OVERLAY]..." for each tree that the kernel builds and that mentions both LVDS and
# a panel, itself or in what it includes. The input is one fact a line:
#   tree PATH | lvds PATH | panel PATH | include PATH NAME | parts MAKEFILE NAME PART...

function directory(path) {
	sub(/[^\/]*$/, "", path)
	return path
}

function tidy(path) {
	while (sub(/\/\.\//, "/", path) || sub(/[^\/.][^\/]*\/\.\.\//, "", path))
		continue
	return path
}

function mentions(path, what,    names, count, i) {
	if ((path, what) in known)
		return known[path, what]
	known[path, what] = 0
	count = split(includes[path], names)
	for (i = 1; i <= count; i++)
		if (mentions(names[i], what))
			return known[path, what] = 1
	return 0
}

function any_mentions(paths, what,    names, count, i) {
	count = split(paths, names)
	for (i = 1; i <= count; i++)
		if (mentions(names[i], what))
			return 1
	return 0
}

# The base of one composite tree may be another.
function sources(blob,    names, count, i, all) {
	if (!(blob in parts)) {
		sub(/\.dtbo$/, ".dtso", blob)
		sub(/\.dtb$/, ".dts", blob)
		return blob
	}
	count = split(parts[blob], names)
	for (i = 1; i <= count; i++)
		all = all (i > 1 ? " " : "") sources(names[i])
	return all
}

function offer(paths) {
	if (any_mentions(paths, "lvds") && any_mentions(paths, "panel"))
		print paths
}

$1 == "tree" { trees[$2] }
$1 == "lvds" || $1 == "panel" { known[$2, $1] = 1 }
$1 == "include" {
	# As scripts/dtc/include-prefixes has it, arm/x.dtsi is arm/boot/dts/x.dtsi.
	prefixed = $3
	sub(/\//, "/boot/dts/", prefixed)
	includes[$2] = includes[$2] " " tidy(directory($2) $3) " " prefixed
}
$1 == "parts" {
	for (i = 4; i <= NF; i++)
		parts[directory($2) $3 ".dtb"] = parts[directory($2) $3 ".dtb"] " " tidy(directory($2) $i)
}

END {
	for (tree in trees)
		offer(tree)
	for (blob in parts) {
		paths = overlays = sources(blob)
		sub(/^[^ ]*/, "", overlays)
		# An overlay for something else leaves the base's panel as it is.
		if (any_mentions(overlays, "lvds") || any_mentions(overlays, "panel"))
			offer(paths)
	}
}
