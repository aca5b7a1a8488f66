# SPDX-License-Identifier: GPL-2.0-only
# Print the module that a kernel Makefile links an object into: awk -v object=NAME.o MAKEFILE

/\\$/ {
	line = line substr($0, 1, length($0) - 1)
	next
}

{
	$0 = line " " $0
	line = ""
	gsub(/[+:]?=/, " = ")
	for (i = 3; i <= NF; i++) {
		if ($i != object)
			continue
		module = $1
		sub(/-(y|objs|\$\(.*\))$/, "", module)
		if (module == "obj")
			module = substr(object, 1, length(object) - 2)
		print module
	}
}
