#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# demo.sh MODEL KERNEL HOST: the whole path for one panel, with its picture and its power sequence

. "$(dirname "$0")/lib.sh"

dir=$BUILD/demo
model=$("$BUILD/cmo-panel" show "$1" | sed -n '1s/.*(cmo,\(.*\)-.*/\1/p')
options=("PANEL=$model")
if "$BUILD/cmo-panel" show "$1" | grep VBL >/dev/null; then
	options+=(INVERTER)
fi

# The other real hosts break the datasheet or do not work, which the tests show.
hosts=$(socs_of "$2" | awk -v kernel="$2" -v links="$([ "$model" = v420h1 ] && echo 2 || echo 1)" '
	$3 >= links && $1 != "sun4i-lvds" && $1 != (kernel ~ /^6/ ? "am65" : "rk3288") { print $1 }' |
	xargs echo lab)
[[ " $hosts " = *" $3 "* ]] || die "HOST is '$3'; for this panel on Linux $2, use one of: $hosts"
[ "$3" = lab ] || options+=("SOC=$3")

rm -rf "$dir"
"$TOP/qemu/scripts/boot.sh" "$2" "$TOP/qemu/guest/demo.sh" "$dir" "${options[@]}"

cd "$dir"
"$BUILD/lab-panel" "$model" shown demo.lanes <demo.edges | pnmtopng >picture.png
"$BUILD/lab-panel" "$model" vcd <sequence.edges >sequence.vcd
quietly "$dir/sequence.txt" "$BUILD/cmo-panel" sequence --panel "$model" --svg sequence.svg \
	sequence.vcd
rm demo.{lanes,frame} ./*.edges

printf '\n== Left in %s\n' "$(realpath --relative-base="$TOP" "$dir")"
echo "  picture.png   what the simulated panel showed of 'cmo-panel pattern'"
echo "  sequence.svg  what 'cmo-panel sequence' made of the capture, sequence.vcd"
