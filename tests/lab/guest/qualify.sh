# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# cmo-panel qualify, on a V315B1 behind a gated transmitter

# shellcheck source=tests/lab/guest.sh
. /guest.sh

# The summary's row for each mode
rates() {
	awk '$3 == "Hz:" { print $2, $4 "/" $6, $1 }' out | xargs
}

test_a_good_board_passes_in_every_mode_and_gets_its_display_back() {
	load_gated max_khz=75000
	before=$(md5sum <$LAB/host/frame)
	cmo 0 qualify --strict --cycles 2 --junit report.xml
	same "$(rates)" '60.000 2/2 pass 59.940 2/2 pass 50.000 2/2 pass 47.952 2/2 pass'
	has out '^  t2 +12\.[0-9]+ to 12\.[0-9]+ ms +0 to 50 .* pass$'
	has out '^  t6 +100\.[0-9]+ to 100\.[0-9]+ ms .* pass$'
	has out "pruned the driver's mode 76.000"
	has out '^  note: board: linux,dummy-virt'
	same "$(cat err)" ''
	same "$(grep -c 'name="lamps"><system-out>pass' report.xml)" 8

	settle
	is_lit
	same "$(rises vcc) $(rises backlight) $(md5sum <$LAB/host/frame)" "10 10 $before"
	holds
}

test_a_fault_in_any_cycle_fails() {
	load_gated fbdev=0
	(sleep 8 && echo 1 >$LAB/err && sleep 3 && echo 0 >$LAB/err) &
	cmo 1 qualify
	has out '^  lamps +ERR high .* fail$'
	has out '^  pass +60.000 Hz: 1 of 1 cycles pass'
	has out '^  fail +[0-9.]+ Hz: 0 of 1 cycles pass'
	is_off
}

test_a_wrong_clock_and_a_slow_host_fail() {
	load_gated fbdev=0 pll_ppm=200000 slow_ms=70 max_khz=75000
	cmo 1 qualify --json
	for name in measured-clock t2 t3; do
		same "$(grep '"mode": {' out | grep -c "\"name\": \"$name\", \"verdict\": \"fail\"")" 4
	done
}

test_a_mode_that_cannot_be_set_fails() {
	load_gated fbdev=0 refuse_th=1800
	cmo 1 qualify
	has out '^  modeset: the host refuses the mode'
	same "$(rates)" '60.000 1/1 pass 60.444 1/1 pass 59.940 1/1 pass 50.000 0/1 fail 47.952 1/1 pass'
}

test_an_interrupted_run_writes_its_report_and_does_not_pass() {
	load_gated
	cmo-panel qualify --cycles 100 --json --junit report.xml >out 2>err &
	sleep 5
	kill $!
	status=0
	wait $! || status=$?
	same $status 2
	has out '"errors": \[ "the run did not finish: it was interrupted" \].*"verdict": "unknown"}$'
	has report.xml '^</testsuites>$'
	settle
	is_lit
	holds
}

test_it_names_the_program_that_holds_the_display() {
	load_gated
	kms rate 60 run '! cmo-panel qualify 2>err'
	has err 'another DRM master, lab-kms \(pid [0-9]+\); stop it'
}

test_a_terminal_shows_the_progress() {
	load_gated fbdev=0 max_khz=75000
	mkdir -p /dev/pts
	mount -t devpts devpts /dev/pts
	lab-terminal cmo-panel qualify >out
	has out 'power cycle 2 of 4, at 59.940 Hz; about 0 min 1?[0-9] s left'
}

run_tests
