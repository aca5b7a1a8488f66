#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# shell.sh MODEL KERNEL HOST [FRAGMENT]: boot the lab to a prompt, on a board with
# the device-tree fragment added.

. "$(dirname "$0")/lib.sh"

dir=$BUILD/shell
model=$("$BUILD/cmo-panel" show "$1" | sed -n '1s/.*(cmo,\(.*\)-.*/\1/p')
[ -n "$model" ] || die "PANEL is '$1'; use one from 'cmo-panel list', and describe any other in DTS"
options=("PANEL=$model")
if "$BUILD/cmo-panel" show "$1" | grep VBL >/dev/null; then
	options+=(INVERTER)
fi

# Unlike the demo, this takes the hosts that break the datasheet too.
hosts=$(socs_of "$2" | awk -v links="$([ "$model" = v420h1 ] && echo 2 || echo 1)" \
	'$3 >= links { print $1 }' | xargs echo lab)
[[ " $hosts " = *" $3 "* ]] || die "HOST is '$3'; for this panel on Linux $2, use one of: $hosts"
[ "$3" = lab ] || options+=("SOC=$3")

[ -z "${4:-}" ] || [ -f "$4" ] || die "DTS is '$4', which is not a file"

rm -rf "$dir"
LAB_INTERACTIVE=1 LAB_DTS=${4:-} exec "$TOP/qemu/scripts/boot.sh" "$2" \
	"$TOP/qemu/guest/shell.sh" "$dir" "${options[@]}"
