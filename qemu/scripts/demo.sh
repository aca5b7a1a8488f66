#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# demo.sh MODEL|FILE KERNEL HOST: the whole path for one panel, with its picture and its power sequence

. "$(dirname "$0")/lib.sh"

dir=$BUILD/demo
choose_board "$1" "$2" "$3"

rm -rf "$dir"
"$TOP/qemu/scripts/boot.sh" "$2" "$TOP/qemu/guest/demo.sh" "$dir" "${options[@]}"
[ "$order" != lost ] || exit 0

cd "$dir"
"$BUILD/lab-panel" "$model" shown demo.lanes <demo.edges | pnmtopng >picture.png
"$BUILD/lab-panel" "$model" vcd <sequence.edges >sequence.vcd
quietly "$dir/sequence.txt" "$BUILD/cmo-panel" sequence --panel "$model" --svg sequence.svg sequence.vcd
rm demo.{lanes,frame} ./*.edges

printf '\n== Left in %s\n' "$(realpath --relative-base="$TOP" "$dir")"
echo "  picture.png   what the simulated panel showed of 'cmo-panel pattern'"
echo "  sequence.svg  what 'cmo-panel sequence' made of the capture, sequence.vcd"
