#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# boot.sh BLOB DIR: boot an unmodified i.MX6 tree on Debian's Linux 6.12, and say what became of
# its LVDS output. DIR gets what the kernel printed. The exit status is 0 if the panel is lit at
# its mode's clock, 1 if it is not, and 2 if that could not be found out.

. "$(dirname "$0")/../scripts/lib.sh"

cannot() {
	say "${0##*/}: $*"
	exit 2
}

[ -n "${1:-}" ] || cannot "name a compiled tree, as in 'make boot DTB=board.dtb'"
[ -f "$1" ] || cannot "$1 is not a file"
machine=$(fdtget -- "$1" / compatible 2>/dev/null) || cannot "$1 is not a board's compiled tree"
[[ " $machine " =~ \ fsl,imx6(q|dl|qp)\  ]] ||
	cannot "cannot boot $1 ($machine): QEMU can stand in only for an i.MX6 Solo, DualLite, Dual or Quad"

guest=$("$TOP/qemu/imx6/guest.sh")
kernel=$CACHE/kernel/armhf
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$1" "$work/board.dtb"
mkdir -p "$2" "$work/root/modules"
dir=$(realpath "$2")
cd "$work"
dtc -q -f -O dts -o "$dir/board.dts" board.dtb 2>/dev/null || cannot "dtc cannot read $1"

# As udev would load them, each after what it needs
stock_modules() {
	local names
	names=$(sed -nE 's/^\s*compatible = "(.*)";/\1/p' "$dir/board.dts" |
		sed -E 's/\\0|", "/\n/g' | sed 'p; s/.*,//' |
		awk 'NR == FNR { used[$0]; next } $1 in used { print $2 }' - "$guest/drivers" | sort -u)
	# shellcheck disable=SC2086 # a list of names
	modprobe -C /dev/null -d "$kernel" -S "$(ls "$kernel/lib/modules")" -aD drm_kms_helper $names |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }'
}

# The guest is slow at unpacking a module and at checking its signature and types.
add_module() {
	local name=${1##*/}
	name=${name%.xz}
	if [ ! -e "$guest/modules/$name" ]; then
		xzcat -f "$1" >"$name"
		arm-linux-gnueabihf-strip --strip-debug -R .BTF -o "$guest/modules/$name.$$" "$name"
		mv "$guest/modules/$name.$$" "$guest/modules/$name"
	fi
	cp "$guest/modules/$name" root/modules
	echo "$name" >>root/order
}

for module in lab-imx6.ko $(stock_modules) panel-lvds.ko panel-cmo-lvds.ko; do
	add_module "$module"
done
# The console would set a mode before modetest does.
sed -i 's/^drm_kms_helper.ko$/& fbdev_emulation=0/' root/order
cat "$guest/initramfs" <(pack root) >initramfs

qemu=(qemu-system-arm -M sabrelite -m 256 -icount 'shift=2,sleep=off' -nic none -display none
	-semihosting-config 'enable=on,userspace=on' -kernel "$guest/uImage" -dtb board.dtb -initrd initramfs
	-append "earlycon=ec_imx6q,0x2020000 console=none loglevel=1 mem=240M cma=48M cpuidle.off=1 log_buf_len=1M \
		$QUICKER_BOOT,init_kprobe_trace,imx_pcie_init")

# offset_of PATTERN: of each match in the saved machine
offset_of() {
	LC_ALL=C grep -obUaP "$1" state | cut -d : -f 1
}

# overwrite OFFSET BYTES
overwrite() {
	printf '%b' "$2" | dd of=state bs=1 seek="$1" conv=notrunc status=none
}

# QEMU reports silicon revision 1.0, on which the kernel refuses PLL5 for LVDS. The register is
# read-only, so the machine is saved before its first instruction, and resumed as revision 1.5.
printf '%s\n' 'migrate_set_parameter max-bandwidth 10G' 'migrate "exec:cat >state"' quit |
	quietly "$dir/qemu.log" "${qemu[@]}" -S -serial null -monitor stdio
ccm=$(offset_of '\x08imx6\.ccm' | tail -n 1)
revision=$(offset_of '\x00\x63\x00\x00' | awk -v ccm="$ccm" '$1 > ccm && !found++')
overwrite $((revision + 3)) '\05'
overwrite "$(offset_of prelaunch | tail -n 1)" 'running\0\0'

timeout "${LAB_TIMEOUT:-300}" "${qemu[@]}" -incoming 'exec:cat state' -monitor none -serial file:console \
	</dev/null >"$dir/qemu.log" 2>&1 || true
cp console "$dir"
[ -s seen.tar ] || cannot "the guest did not finish; see $dir/console and $dir/qemu.log"

rm -f "$dir"/{alone,together}.*
# The guest's clock can be ahead, and tar would complain of each file.
tar --touch -xf seen.tar -C "$dir"
cd "$dir"
touch {alone,together}.{state,clocks}
awk -f "$TOP/qemu/imx6/report.awk" board.dts connectors {alone,together}.{state,clocks} devices links \
	pin-states pads deferred log
