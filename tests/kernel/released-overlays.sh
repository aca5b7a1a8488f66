#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# released-overlays.sh COMMIT: that release's overlays, on the kernel's own trees for their boards

# shellcheck source=tests/kernel/mainline-lib.sh
. "$(dirname "$0")/mainline-lib.sh"

RELEASE=${1:?usage: released-overlays.sh COMMIT}

test_no_released_overlay_is_one_that_probe_would_refuse() {
	local overlay base
	env -u GIT_CONFIG_GLOBAL -u GIT_CONFIG_SYSTEM git -C "$TOP" archive "$RELEASE" dt-bindings/boards | tar -x
	for overlay in dt-bindings/boards/*.dtso; do
		base=$(sed -n 's/^ \* Base: //p' "$overlay")
		DTC=$MAINLINE_DTC cmo 0 check --verbose --overlay "$overlay" "$LINUX/$base"
		has out '^  pass +power-supply: '
	done
}

need_mainline
run_kernel_tests
