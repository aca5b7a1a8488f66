#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# boot.sh KERNEL SCENARIO DIR [OPTION]...: run a scenario in the lab, and print
# what it prints. The options are those of dts/board.dts, and the scenario finds
# them in its environment. DIR gets the console's log and what the guest exports.
# Whatever is in DIR/root beforehand is added to the guest. From the environment:
#
#   LAB_DATASHEET	for PANEL=described, what 'cmo-panel show --format dts' prints of it
#   LAB_DTS		a device-tree fragment, included after all the rest
#   LAB_DTB		a whole blob, in place of the one that the options describe
#   LAB_CPUS		1; with more, the guest runs in real time
#   LAB_MEMORY		512, in MB
#   LAB_ICOUNT_SHIFT	0; an instruction takes 2 to this power of nanoseconds
#   LAB_TIMEOUT		1800, in seconds
#   LAB_INTERACTIVE	if set, the console is this terminal, in real time and with no timeout

. "$(dirname "$0")/lib.sh"

kernel=$CACHE/kernel/$1
initramfs=("$BUILD/lab/$1/initramfs")
scenario=$2
dir=$(realpath -m "$3")
shift 3
cpus=${LAB_CPUS:-1}
[[ $cpus = [1-4] ]] || die "LAB_CPUS is '$cpus'; the lab has 1 to 4"

defines=("-DCPUS=$cpus" -I "$TOP/qemu/dts") environment=()
[ -z "${LAB_DTS:-}" ] || defines+=("-DFRAGMENT=\"$(realpath -e "$LAB_DTS")\"")
[ -t 1 ] && [ -z "${NO_COLOR:-}" ] || environment+=(NO_COLOR=1)
for option; do
	[[ $option = *=* ]] || option+='=1'
	defines+=("-D$option")
	environment+=("$option")
	[[ $option != SOC=* ]] || initramfs+=("${initramfs[0]}-socs")
done

mkdir -p "$dir/root"
cp "$scenario" "$dir/root/scenario"
if [ -n "${LAB_DATASHEET:-}" ]; then
	tee "$dir/datasheet.dtsi" "$dir/root/datasheet.dtsi" <<<"$LAB_DATASHEET" |
		awk -f "$TOP/qemu/scripts/described.awk" >"$dir/described.h"
	defines+=("-DDATASHEET=\"$dir/datasheet.dtsi\"" "-DDESCRIBED=\"$dir/described.h\"")
fi
if [ -n "${LAB_DTB:-}" ]; then
	cp "$LAB_DTB" "$dir/board.dtb"
else
	cpp -nostdinc -undef -x assembler-with-cpp "${defines[@]}" "$TOP/qemu/dts/board.dts" |
		dtc -q -o "$dir/board.dtb"
fi
cat "${initramfs[@]}" <(pack "$dir/root") >"$dir/initramfs"

# Time is counted in instructions, so it repeats whatever the machine's load,
# and a sleeping guest skips ahead. QEMU would then run the CPUs in turn, which hides races.
clock=(-icount "shift=${LAB_ICOUNT_SHIFT:-0},sleep=off")
[ "$cpus" = 1 ] || clock=()
limit=(timeout "${LAB_TIMEOUT:-1800}")
console=file,path=console.raw
if [ -n "${LAB_INTERACTIVE:-}" ]; then
	clock=() limit=() console=stdio,signal=off,logfile=console.raw
	environment+=(LAB_INTERACTIVE=1)
else
	exec </dev/null
fi

# Tracing each allocation is slow, and of use only to a scenario that looks for leaks.
grep -q kmemleak "$scenario" || environment+=(kmemleak=off)

cd "$dir"
status=0
"${limit[@]}" qemu-system-aarch64 -M virt -cpu cortex-a53 -smp "$cpus" -m "${LAB_MEMORY:-512}" \
	"${clock[@]}" -no-reboot -nodefaults -display none \
	-chardev "$console,id=console" -serial chardev:console \
	-semihosting-config enable=on,userspace=on \
	-kernel "$kernel/Image" -dtb board.dtb -initrd initramfs \
	-append "console=ttyAMA0 loglevel=1 panic=-1 oops=panic panic_on_warn=1 nokaslr cma=32M \
		vt.global_cursor_default=0 suspend.pm_test_delay=0 $QUICKER_BOOT ${environment[*]}" ||
	status=$?
tr -d '\r' <console.raw >console
rm -rf console.raw initramfs root described.h

sed -n 's/.*lab-edge: //p' console >final.edges
[ -n "${LAB_INTERACTIVE:-}" ] || grep -vE 'lab-edge: |^LAB-SUCCESS|reboot: ' console || true

[ "$status" != 124 ] || die "the guest timed out"
[ "$status" = 0 ] || die "QEMU failed"
! grep -qE 'Kernel panic|WARNING:|BUG:|Oops' console || die "the guest's kernel warned or crashed"
grep -qx LAB-SUCCESS console || die "the scenario did not succeed"
