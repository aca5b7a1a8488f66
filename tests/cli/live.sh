#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# The rules for a running board, on files that stand for its sysfs

# shellcheck source=tests/machine.sh
. "$(dirname "$0")/../machine.sh"

# live FINDINGS [REGEX] [ARGUMENT]...: all that does not pass, apart from the unmeasured clock
live() {
	cmo $((${#1} > 0)) check --strict --no-measure --json "${@:3}"
	json '[.results[].checks[] | select(.verdict != "pass" and .counted) | "\(.name)=\(.verdict)"] | join(" ")' "$1"
	has out "${2:-.}"
}

lamps() {
	put $DEVICES/panel lamps="$1"
	seen pwm_after_vbl_us=250000 blon_after_pwm_us=250000
}

test_a_good_board_passes_and_its_figures_are_shown_as_bounds() {
	machine
	live ''
	json '.results[].checks[] | select(.bound) | .name, .bound' 't2 upper t3 upper t4 lower t5 lower t6 lower'
	json '.system | .kernel, .model, .serial, .host_driver' '6.12.1-test Test board TB-0001 imx-lcdif'
	json '.system.time | fromdate - now | fabs < 600' true
	cmo 0 check --no-measure
	has out '^  t2 +at most 13.000 ms +0 to 50 +\+37.000 .* pass$'
	has out '^  measured-clock +not measured .* waived$'
}

test_t2_and_t3_pass_only_behind_a_host_that_is_in_order() {
	machine "$GATED"
	live ''
	machine "$UNGATED"
	live 't2=fail t3=unknown' 'powerdown-gpios'
	machine "$(host_is renesas,r8a77990-lvds)"
	live t3=unknown
	machine "$(host_is acme,lvds)"
	live 't2=unknown t3=unknown host=warn'
	cmo 0 check --no-measure --strict --waive t2 --waive t3 --waive host
}

test_a_bridged_host_passes_only_if_the_driver_says_that_it_kept_the_order() {
	machine "$(host_is ti,am65x-dss)"
	live ''
	seen early_signals=1
	live 't2=fail t3=unknown'
}

test_the_host_is_judged_for_the_running_kernel() {
	machine "$(host_is ti,am65x-dss)"
	seen early_signals=
	live 't2=fail t3=unknown'
	put root/proc/sys/kernel osrelease=7.3.8
	live ''
}

test_a_bound_near_the_limit_is_unknown_and_one_far_over_it_fails() {
	machine
	for row in t2_us=50000: t2_us=54000:t2=unknown t2_us=62001:t2=fail t2_us=13000: \
		t3_us=44000: t3_us=47000:t3=unknown t3_us=50001:t3=fail t3_us=0: \
		t4_us=499999:t4=fail t4_us=500000: t5_us=499999:t5=fail t5_us=500000: t6_us=99999:t6=fail; do
		seen "${row%:*}"
		live "${row#*:}"
	done
}

test_what_does_not_apply_yet_is_left_out_and_what_was_not_seen_is_not() {
	machine
	seen cycle=1 t3_us= t6_us=
	live ''
	lacks out '"t[36]"'
	seen cycle=2
	live t3=unknown
	machine
	seen t5_us=
	live t5=unknown 'did not come on'
	machine "$NO_INVERTER"
	live 't5=unknown t6=unknown backlight=warn' 'no backlight to switch'
}

test_a_vcc_that_the_driver_did_not_switch_is_reported_as_that() {
	machine
	seen t2_us= t4_us= vcc_on_by=boot
	live 't2=unknown t4=unknown gap=unknown' 'already on at boot.*no notice'
	seen gap_us=50000
	live 't2=unknown t4=unknown' 'already on at boot'
	seen gap_us=50001
	live 't2=unknown t4=unknown gap=unknown' 'paused at some time'
	seen vcc_on_by=other vcc_idle_us=5000000 vcc_off_us=900000
	live 't2=unknown vcc-idle=fail' 'another consumer had switched.*5000.000 ms'
	seen vcc_on_by=kept vcc_idle_us=300 vcc_off_us= t3_us=
	live 't2=unknown t3=unknown vcc-idle=fail' 'Vcc stayed on'
	machine
	seen vcc_idle_us=30000 vcc_off_us=53000
	live t4=fail 'another consumer ended it'
}

test_a_fault_of_the_tree_stops_a_live_pass() {
	machine '&host { fsl,data-mapping = "jeida"; };'
	live mapping=fail
}

test_an_unpowered_or_wrongly_lit_panel_fails() {
	machine
	seen stray_light=1
	live stray-light=fail
	seen state=failed
	live power=fail 'unpowered panel'
}

test_the_lamps_and_the_pwm_delay_count() {
	machine "$V315B1"
	lamps ok
	live ''
	seen pwm_after_vbl_us=429000
	live pwm-delay=warn '"value": 429.000'
	seen blon_after_pwm_us=301000
	live pwm-delay=fail
	seen pwm_after_vbl_us= blon_after_pwm_us=250000
	live pwm-delay=unknown
	lamps fault
	live lamps=fail
	lamps unknown
	seen t5_us=
	live 't5=unknown lamps=unknown'
}

test_the_sequence_is_unknown_behind_another_driver() {
	machine
	live 't2=unknown t3=unknown t4=unknown t5=unknown t6=unknown' 'names a V320B1' --panel v315b1
}

test_only_a_host_that_pads_its_lines_is_warned_about() {
	machine "$(host_is fsl,imx6q-ldb)"
	live host-width=warn '1368 pixels'
	put $DEVICES/panel/mode hdisplay=1368
	live active=fail
}

test_a_connector_with_a_vendors_name_is_found() {
	machine
	mv $CONNECTOR root/sys/class/drm/card0-LVDS-DUAL
	live '' card0-LVDS-DUAL --connector LVDS-DUAL
}

test_straps_get_the_level_for_the_mode() {
	machine '&panel { /delete-property/ odsel-gpios; /delete-property/ rpf-gpios; /delete-property/ sel-gpios; };'
	live '' 'ODSEL: strap it low for 60 Hz.*RPF: strap it low for an upright.*SEL: strap it high'
	put $DEVICES/panel/mode htotal=1800
	live '' 'ODSEL: strap it high for 50 Hz'
	machine "$V315B1" '&panel { /delete-property/ odsel-gpios; };'
	lamps ok
	live '' 'ODSEL: strap it high for 60 Hz'
}

test_an_assumed_interval_warns_but_fails_under_half_or_over_twice_its_limit() {
	local reading finding
	while read -r reading finding; do
		machine "$V260B3"
		seen t4_us=1000000 "$reading"
		live "$finding"
	done <<-'END'
		t4_us=1000000
		t4_us=500000 t4=warn
		t4_us=499999 t4=fail
		t4_us=20000 t4=fail
		t3_us=100000 t3=warn
		t3_us=100001 t3=fail
		t2_us=112000 t2=warn
		t2_us=113000 t2=fail
		vcc_idle_us=100000 vcc-idle=warn
		vcc_idle_us=100001 vcc-idle=fail
	END
}

test_a_command_that_never_takes_over_the_display_has_no_verdict() {
	machine
	cmo 2 check --no-measure -- true
	has out "'true' set no mode"
}

# steps STATUS FINDINGS [REGEX]: the steps of doctor that are not ok. No fake card has a vblank.
steps() {
	cmo "$1" doctor --json
	json '[.results[0].checks[] | select(.verdict != "pass") | "\(.name)=\(.verdict)"] | join(" ")' "$2"
	has out "${3:-.}"
}

test_doctor_does_not_call_ok_what_it_could_not_judge() {
	machine
	steps 0 signal=unknown 'could not be judged on measured-clock'
	cmo 1 doctor --strict
	has out '^  unknown +signal: '
	has out '^  pass +probe: '
	rm -r root/dev/dri/card0 root/dev/kmsg $BACKLIGHT
	steps 0 'signal=unknown ldb-clock=unknown backlight=unknown' 'no such device node'
}

test_doctor_names_the_first_broken_step() {
	local rest='modes=unknown signal=unknown backlight=unknown'
	machine
	put $BACKLIGHT brightness=0
	steps 1 'signal=unknown backlight=fail' 'brightness 0'
	put $CONNECTOR dpms=Off
	seen state=off
	steps 1 'signal=fail backlight=unknown' 'no mode is active'
	: >$CONNECTOR/modes
	steps 1 'modes=fail signal=fail backlight=unknown' 'pruned every mode'
	rm -r $CONNECTOR
	steps 1 "host=fail $rest" '/soc/bridge is bound, but no DRM card'
	cmo 2 doctor --waive host
	rm $DEVICES/bridge/driver
	steps 1 "host=fail $rest" '/soc/bridge has no driver bound'

	rest="host=unknown $rest"
	rm $DEVICES/panel/driver
	echo '3,7,9,-;panel-cmo-lvds panel: error -EINVAL: pwms: too slow' >root/dev/kmsg
	steps 1 "probe=fail $rest" 'refused: pwms: too slow"'
	put root/sys/kernel/debug devices_deferred=$'panel\twaits for a pin'
	steps 1 "probe=fail $rest" 'deferred: waits for a pin"'
	rm $DEVICES/pwm/driver
	steps 1 "probe=fail $rest" 'deferred on pwms: /soc/pwm has no driver'
	rmdir $DRIVERS/panel-cmo-lvds
	steps 1 "module=fail probe=unknown $rest" modprobe
	rm -r root/sys/firmware
	cmo 2 doctor
	has err 'no device tree'
}

test_doctor_knows_a_compositor_that_is_asleep() {
	machine
	put $CONNECTOR dpms=Off
	seen state=off
	put root/proc/70 comm=seatd
	put root/proc/77 comm=weston
	mkdir root/proc/{70,77}/fd
	ln -s /dev/dri/card0 root/proc/70/fd/5
	ln -s /dev/dri/card0 root/proc/77/fd/9
	steps 0 'signal=unknown backlight=unknown' 'weston \(pid 77\).*asleep'
}

test_doctor_recognises_the_warning_of_the_ldbs_clock() {
	machine
	echo '4,8,9,-;fsl-ldb bridge: Configured LDB clock (346500000 Hz) does not match requested LVDS clock: 519750000 Hz' >root/dev/kmsg
	steps 1 'signal=unknown ldb-clock=fail' '346.500 MHz.*519.750 MHz that the active mode'
	echo '4,8,9,-;fsl-ldb bridge: Configured media_ldb clock (519750000 Hz) does not match requested LVDS clock: 532000000 Hz' >root/dev/kmsg
	steps 0 'signal=unknown ldb-clock=warn' 'an earlier mode'
}

test_doctor_recognises_a_bridge_whose_pll_did_not_lock() {
	machine "$(host_is ti,sn65dsi83)"
	cmo 0 doctor --json
	json '.results[].checks[] | select(.name == "bridge-pll").verdict' pass
	echo '3,8,9,-;sn65dsi83 1-002c: failed to lock PLL, ret=-110' >root/dev/kmsg
	cmo 1 doctor --json
	json '.results[].checks[] | select(.name == "bridge-pll").verdict' fail
}

test_doctor_judges_the_running_tree_too() {
	machine '&vcc { regulator-always-on; };'
	cmo 1 doctor
	has out '^  fail +supply: /regulator-vcc is always on'
	has out '^ +cure: remove regulator-always-on'
}

run_tests
