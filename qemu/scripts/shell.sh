#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shell.sh MODEL|FILE KERNEL HOST [FRAGMENT]: boot the lab to a prompt, on a board with
# the device-tree fragment added.

. "$(dirname "$0")/lib.sh"

dir=$BUILD/shell
choose_board "$1" "$2" "$3"
[ -z "${4:-}" ] || [ -f "$4" ] || die "DTS is '$4', which is not a file"

rm -rf "$dir"
LAB_INTERACTIVE=1 LAB_DTS=${4:-} exec "$TOP/qemu/scripts/boot.sh" "$2" \
	"$TOP/qemu/guest/shell.sh" "$dir" "${options[@]}"
