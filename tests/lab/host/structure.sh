#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# What architecture.md says of the calls between files, from the objects that the lab built

. "$(dirname "$0")/../../lib.sh"

# calls DIR: "CALLER CALLED" for each two objects below it, of which the one uses the other
calls() {
	env -C "$1" find . -mindepth 2 -name '*.o' -printf '%P\n' |
		env -C "$1" xargs aarch64-linux-gnu-nm -A -g | awk '
		{ file = $1; sub(/\.o:.*/, "", file) }
		$(NF - 1) == "U" { used[file, $NF] = 1; next }
		{ home[$NF] = file }
		END { for (pair in used) {
			split(pair, part, SUBSEP)
			if (part[2] in home) print part[1], home[part[2]] } }' | sort -u
}

# An object whose source has gone may still lie there.
tool_calls() {
	calls "$BUILD/arm64/obj" | while read -r caller called; do
		[[ ! -e $TOP/$caller.c || ! -e $TOP/$called.c ]] || echo "$caller $called"
	done
}

test_no_files_call_each_other_in_the_driver() {
	calls "$BUILD/lab/$KERNEL/driver" >edges
	has edges '^drivers/cmo-board drivers/core/cmo-rules$'
	lacks edges '^drivers/core/[^ ]* drivers/cmo-'
	expect 0 tsort edges
}

test_no_files_call_each_other_in_the_tool() {
	tool_calls >edges
	has edges 'cli/doctor .*live/doctor$'
	expect 0 tsort edges
}

test_the_tools_calls_go_down_its_layers() {
	tool_calls | awk '
		BEGIN { count = split("cli live kms,files edit rules model mode,capture panel,read paste,signal dt report base core",
				      layers)
			for (i = 1; i <= count; i++)
				for (n = split(layers[i], names, ","); n; n--) depth[names[n]] = i }
		function layer(path) { return depth[parts[split(path, parts, "/") - 1]] }
		!layer($1) || !layer($2) || layer($1) > layer($2)' >upward
	same "$(cat upward)" ''
}

# A rule may name a node, and asks the tree nothing else.
test_the_rules_read_only_the_model() {
	aarch64-linux-gnu-nm -u "$BUILD"/arm64/obj/tools/cmo-panel/rules/*.o | awk '$2 ~ /^dt_/ { print $2 }' |
		sort -u >used
	has used '^dt_path$'
	same "$(grep -vE '^dt_(path|locate|timing_names)$' used || true)" ''
}

run_tests
