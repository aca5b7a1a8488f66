#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# boot.sh KERNEL SCENARIO DIR [OPTION]...: run a scenario in the lab, and print
# what it prints. The options are those of dts/board.dts, and the scenario finds
# them in its environment. DIR gets the console's log and what the guest exports.
# Whatever is in DIR/root beforehand is added to the guest.

. "$(dirname "$0")/lib.sh"

kernel=$CACHE/kernel/$1
initramfs=$BUILD/lab/$1/initramfs
scenario=$2
dir=$(realpath -m "$3")
shift 3

defines=() environment=()
[ -t 1 ] && [ -z "${NO_COLOR:-}" ] || environment+=(NO_COLOR=1)
for option; do
	[[ $option = *=* ]] || option+='=1'
	defines+=("-D$option")
	environment+=("$option")
done

mkdir -p "$dir/root"
cp "$scenario" "$dir/root/scenario"
cpp -nostdinc -undef -x assembler-with-cpp "${defines[@]}" "$TOP/qemu/dts/board.dts" |
	dtc -q -o "$dir/board.dtb"
cat "$initramfs" <(pack "$dir/root") >"$dir/initramfs"

# Time is counted in instructions, so it repeats whatever the machine's load,
# and a sleeping guest skips ahead.
cd "$dir"
status=0
timeout "${LAB_TIMEOUT:-1800}" qemu-system-aarch64 -M virt -cpu cortex-a53 -m 512 -no-reboot \
	-icount shift=0,sleep=off -nodefaults -display none -serial file:console.raw \
	-semihosting-config enable=on,userspace=on \
	-kernel "$kernel/Image" -dtb board.dtb -initrd initramfs \
	-append "console=ttyAMA0 loglevel=1 panic=-1 oops=panic panic_on_warn=1 nokaslr cma=32M \
		cryptomgr.notests vt.global_cursor_default=0 suspend.pm_test_delay=0 \
		initcall_blacklist=tracer_init_tracefs,trace_eval_init ${environment[*]}" \
	</dev/null || status=$?
tr -d '\r' <console.raw >console
rm -r console.raw initramfs root

sed -n 's/.*lab-edge: //p' console >final.edges
grep -vE 'lab-edge: |^LAB-SUCCESS|reboot: ' console || true

[ "$status" != 124 ] || die "the guest timed out"
[ "$status" = 0 ] || die "QEMU failed"
! grep -qE 'Kernel panic|WARNING:|BUG:|Oops' console || die "the guest's kernel warned or crashed"
grep -qx LAB-SUCCESS console || die "the scenario did not succeed"
