#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only

. "$(dirname "$0")/../../lib.sh"

test_it_runs_the_whole_path_for_every_panel() {
	# A build directory of its own keeps the user's last demo as it is.
	mkdir build
	ln -s "$BUILD/lab-panel" "$BUILD/lab" "$CMO_PANEL" build
	for model in V296W1-L01 cmo,v260b3-p02 v315b1 v320b1 V420H1; do
		BUILD=$PWD/build expect 0 "$TOP/qemu/scripts/demo.sh" $model "$KERNEL" imx8mp
		same "$(grep -o '^verdict: [a-z]*' out | xargs)" 'verdict: pass verdict: fail verdict: pass'
		same "$(grep -Ec '^  T[1-6] .* ok$' out)" 6
		lacks out $'\e'
		pngtopam build/demo/picture.png >picture.ppm
		has build/demo/sequence.svg '</svg>'
	done
}

test_a_host_that_cannot_run_is_refused_with_those_that_can() {
	expect 1 "$TOP/qemu/scripts/demo.sh" v420h1 "$KERNEL" vc4
	has err "HOST is 'vc4'.* lab imx8mp sn65dsi84"
}

run_tests
