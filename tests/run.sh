#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# run.sh SUITE...: run test programs side by side, and add up their lines of TAP.
#
#   tool	unit and command-line tests
#   lab:KERNEL	the lab's scenarios for that kernel
#   lab+:KERNEL	those, and the ones that are too slow for 'make test'
#   whole:KERNEL	those, and the ones that 'make test-all' runs on 6.12 only
#   release	the tool beside the last release
#   cross	32-bit and static builds
#   ship	installation, packages, overlays, real boards and the patch series
#   samples:DIR	files from other people's machines
#
# With RESUME=1, what the last run covered is counted again, but not repeated.

. "$(dirname "$0")/../qemu/scripts/lib.sh"

export BUILD
cd "$TOP"
logs=$BUILD/logs
RELEASES=(7db2605)

# list_lab lab|lab+|whole KERNEL: the plans' rows for this kernel; see lab/plan
list_lab() {
	awk -v suite="$1" -v kernel="$2" '{
			slow = sub(/^\+/, "", $1) || ($1 ~ /^any/ && kernel != "6.12")
			any = kernel == "6.12" || (suite == "whole" && kernel != "debug" && kernel != "5.10")
		}
		(suite != "lab" || !slow) && (index("," $1 ",", "," kernel ",") || ($1 ~ /^any/ && any)) {
			if ($2 ~ /^host\//) {
				print "KERNEL=" kernel, "tests/lab/" $2 ".sh"
			} else {
				$1 = kernel
				print "tests/lab/run.sh", $0
			}
		}' tests/lab/*plan
}

list_jobs() {
	local source
	case $1 in
	tool)
		for source in tests/{sequence,unit}/test-*.c; do
			printf '%q\n' "$BUILD/sanitized/unit/$(basename "$source" .c)"
		done
		printf '%s\n' tests/cli/*.sh
		;;
	lab:* | lab+:* | whole:*)
		qemu/scripts/initramfs.sh "${1#*:}"
		list_lab "${1%:*}" "${1#*:}"
		;;
	release) printf 'tests/release.sh %s\n' "${RELEASES[@]}" ;;
	cross) echo tests/ship/cross.sh ;;
	ship)
		# One after the other, as they share a kernel tree
		# shellcheck disable=SC2016
		echo 'tests/kernel/series.sh; a=$?; tests/kernel/boards.sh && exit $a'
		printf '%s\n' tests/imx6/{boards,mutants,edits}.sh
		echo tests/kernel/mainline.sh
		echo tests/kernel/sources.sh
		printf 'tests/kernel/released-overlays.sh %s\n' "${RELEASES[@]}"
		echo tests/kernel/describe.sh
		echo tests/kernel/edits.sh
		find tests/ship -name '*.sh' ! -name lib.sh ! -name cross.sh | sort
		;;
	samples:*) printf "%s ${1#samples:}\n" tests/samples/*.sh ;;
	*) die "no suite is called '$1'" ;;
	esac
}

# A program that dies, tests nothing or falls short of its plan is a failure of its own.
run_job() {
	local log ran status=0
	log=$(mktemp "$logs/XXXXXX.tap")
	bash -c "$1" >"$log" 2>&1 </dev/null || status=$?
	ran=$(grep -c '^ok ' "$log")
	if ! grep -q '^not ok ' "$log" && ! [[ $status = 0 && $ran != 0 &&
		$ran = "$(awk -F '[.][.]' '/^1[.][.][0-9]+$/ { n += $2 } END { print n }' "$log")" ]]; then
		echo "not ok - $1: exit status $status after $ran tests" >>"$log"
	fi

	if grep -q '^not ok ' "$log"; then
		printf 'FAIL %s\n%s\n' "$1" "$(grep -v '^ok ' "$log")"
	else
		printf '%4d in %3d s  %s\n' "$ran" $SECONDS "${1#"$TOP/"}"
	fi
}

[ -n "${RESUME:-}" ] || rm -f "$logs"/{*.tap,ran}
mkdir -p "$logs"
touch "$logs/ran"
for suite; do
	list_jobs "$suite"
done >"$logs/wanted"
grep -vxFf "$logs/ran" "$logs/wanted" >"$logs/jobs" || true
cat "$logs/jobs" >>"$logs/ran"

export logs TOP
export -f run_job
# shellcheck disable=SC2016 # for the inner shell
xargs -r -a "$logs/jobs" -d '\n' -n 1 -P "$JOBS" bash -c 'run_job "$1"' -

say_stand_in
awk '/^ok .*# SKIP/ { skipped++; next } /^ok / { passed++ } /^not ok / { failed++ }
	END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
	      exit failed || !passed }' "$logs"/*.tap
