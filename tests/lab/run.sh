#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh KERNEL SCENARIO [OPTION]...: boot the lab, and run guest/SCENARIO.sh in it.
# With the option SHUTDOWN, the scenario leaves the panel lit, and the power-off is judged too.

. "$(dirname "$0")/../../qemu/scripts/lib.sh"

kernel=$1 scenario=$2
shift 2
name=$(IFS=,; echo "$scenario,linux-$kernel,${*//[A-Z]*=/}")
dir=$BUILD/lab/runs/$name

rm -rf "$dir"
mkdir -p "$dir/root"
cp "$TOP/tests/assert.sh" "$TOP/tests/lab/guest.sh" "$dir/root"
"$TOP/qemu/scripts/boot.sh" "$kernel" "$TOP/tests/lab/guest/$scenario.sh" "$dir" "$@" \
	SUITE="$name" ${ONLY:+ONLY="$ONLY"} ${SEED:+SEED="$SEED"}

[[ " $* " = *' SHUTDOWN '* ]] || exit 0
model=$(printf '%s\n' "$@" | sed -n 's/^PANEL=//p')
# The scenario has cleared the record, so this judges the power-off alone.
if "$BUILD/lab-panel" "$model" judge <"$dir/final.edges" >"$dir/judged" &&
	grep -q '^T3 ' "$dir/judged"; then
	echo "ok - $name: the sequence holds at shutdown"
else
	echo "not ok - $name: the sequence holds at shutdown"
	sed 's/^/#   /' "$dir/judged"
fi
