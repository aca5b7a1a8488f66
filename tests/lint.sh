#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# lint.sh [CHECK]...: static checks. Several of the kernel's exit 0 on findings,
# so any output from a check is a failure.

. "$(dirname "$0")/../qemu/scripts/lib.sh"

export BUILD
cd "$TOP"

files() {
	find drivers tools tests qemu debian .ci -type f \( "$@" \) ! -path 'tests/fixtures/*' | sort
}

kernel_sources() {
	files -name '*.[ch]' | grep -E '^(drivers|qemu/modules)/'
}

user_sources() {
	files -name '*.[ch]' | grep -vE '^(drivers|qemu/modules)/'
}

# It leaves a cache in its working directory.
checkpatch() {
	mkdir -p "$BUILD/lint"
	sed "s|^|$TOP/|" | env -C "$BUILD/lint" xargs -d '\n' -n 10 -P "$JOBS" \
		"$(linux_source)/scripts/checkpatch.pl" --no-tree --strict --terse --no-summary \
		--show-types -f "$@"
}

lint_checkpatch() {
	local versions='compat\.h$|^qemu/modules/'
	kernel_sources | grep -vE "$versions" | checkpatch
	# These must tell kernels apart. Without a tree, the kernel's own names count as CamelCase.
	kernel_sources | grep -E "$versions" |
		checkpatch --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON,CAMELCASE
	# The style holds for programs too, but not the advice to use the kernel's own API.
	user_sources | checkpatch --ignore "$(printf %s CAMELCASE,NEW_TYPEDEFS,PREFER_KERNEL_TYPES, \
		PREFER_DEFINED_ATTRIBUTE_MACRO,VOLATILE,ARRAY_SIZE,STRCPY,STRNCPY,MACRO_ARG_REUSE)"
}

# Linux 7.3 skips Debian 12's sparse as too old. The lab has compiled this one already.
lint_sparse() {
	qemu/scripts/modules.sh 6.12 "$BUILD/lab/6.12" C=2
	grep -q 'CHECK .*cmo-power.c' "$BUILD/lab/6.12/driver.log" || echo "sparse did not run"
}

lint_warnings() {
	make -s -j"$JOBS" O="$BUILD/lint/werror" CFLAGS='-O2 -Werror' tools unit-tests lab-panel
	tools/packaging/cross.sh arm64 O="$BUILD/lint/arm64" CFLAGS='-O2 -Werror' lab-guest
	tools/packaging/cross.sh armhf O="$BUILD/lint/armhf" CFLAGS='-O2 -Werror' tools
}

# tidy TARGET: the files on standard input, with the flags that this target of make prints
tidy() {
	local flags
	read -ra flags < <(make -s O="$BUILD" "$1")
	xargs -I{} -P "$JOBS" clang-tidy --quiet {} -- "${flags[@]}" 2> >(grep -v 'warnings\? generated')
}

lint_tidy() {
	# export.c holds arm64 assembly.
	{ user_sources && echo drivers/core/*.c; } | xargs -n 1 | grep '\.c$' |
		grep -vE 'qemu/guest/export.c|^tests/sequence/' | tidy print-flags &&
		printf '%s\n' tests/sequence/*.c | tidy print-sequence-flags
}

lint_shellcheck() {
	files -name '*.sh' -o -name init -o -name run -o -name '*.bash' |
		xargs shellcheck -f gcc
}

lint_binding() {
	tests/kernel/binding.sh | sed '/^ok /d; /^1\.\.[1-9]/d'
}

[ $# != 0 ] || set -- checkpatch sparse warnings tidy shellcheck binding
linux_source >/dev/null
say_stand_in
for download in 'kernel.sh 6.12' 'sysroot.sh arm64' 'sysroot.sh armhf' dtschema.sh; do
	# shellcheck disable=SC2086 # a script and its argument
	qemu/scripts/$download >/dev/null
done

failed=0
for check; do
	if output=$("lint_$check" 2>&1) && [ -z "$output" ]; then
		echo "lint: $check is clean"
	else
		printf '%s\nlint: %s FAILED\n' "$output" "$check"
		failed=1
	fi
done
exit "$failed"
