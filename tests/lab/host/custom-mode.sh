#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'fit --format modetest', on Debian 13's modetest: Debian 12's takes no custom mode.

. "$(dirname "$0")/../../lib.sh"

test_modetest_sets_the_mode_that_fit_printed_to_the_khz() {
	new=$("$TOP/qemu/scripts/fetch.sh" trixie arm64 libdrm-tests libdrm2 libc6)
	mkdir -p run/root/new
	cp "$new"/usr/{bin/modetest,lib/aarch64-linux-gnu/{ld-*,lib{c,m,drm}.so.?}} run/root/new
	lab "$KERNEL" run PANEL=v420h1 <<-'END'
		load fbdev=0
		for wanted in 60:148.5 59.94:147.123 47.952:121.042 62.5:159.499; do
			mode=$(cmo-panel fit --panel v420h1 --rate ${wanted%:*} --clock ${wanted#*:} --format modetest)
			cmo-panel check -- /new/ld-linux-aarch64.so.1 --library-path /new \
				/new/modetest -M lab-host -s "$(connector_id):$mode"
		done
	END
	same "$(awk '$1 == "clock" { print $2 }' run/console | xargs)" '148.500 147.123 121.042 159.499'
}

run_tests
