#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# 'cmo-panel sequence' on the supplies and the inverter, and on probes that mislead
# shellcheck disable=SC2016 # awk's fields

# shellcheck source=tests/fixtures/captures/board.sh
. "$(dirname "$0")/../fixtures/captures/board.sh"

# leg FROM TO IDLE: make LVDS one leg of the clock, whose PHY is on between these seconds.
leg() {
	edit "seed = (NR == 2 ? 1 : seed) * 16807 % 2147483647
		\$3 = \$3 ? 1.03 + 0.34 * (seed > 2 ^ 30) : \$1 >= $1 && \$1 < $2 ? $3 : 0"
}

test_a_leg_is_on_only_while_it_toggles() {
	local idle
	for idle in 1.03 1.2 1.37; do
		board step=0.2 lvds=400:1050 backlight=950:960
		leg 0.12 1.18 $idle
		judge 1
		failing 't2 t3 t6'
		check t2 '(.value - 300 | fabs) < .uncertainty and .uncertainty < 8' true
		has out 'taken for one leg'
	done
	board step=0.2
	leg 0.11 1.19 1.2
	judge 0
	verdicts 'unknown pass pass unknown pass pass'
}

test_a_leg_that_never_toggles_is_no_enable_signal() {
	board volts=12 level=1.2 noise=0.02
	judge 2
	verdicts 'pass unknown unknown unknown unknown unknown'
	has out 'give --lvds-enable'
	judge 0 --lvds-enable
	verdicts 'pass pass pass unknown pass pass'
	board volts=12 level=1.8 noise=0.02
	judge 0
	has out 'taken for an enable signal'
}

test_a_receiver_that_idles_high_for_a_moment_does_not_pass_for_the_clock() {
	board step=0.2 clock=1 lvds=220:1180 backlight=800:1000
	edit 'if ($1 >= 0.12 && $1 < 0.22) $3 = 1'
	judge 1
	failing t2
}

# Vcc decays with 200 ms, so it is at 10 % 460.5 ms after 1.2 s, and T4 is 470 ms.
test_an_offset_does_not_move_t4() {
	local offset
	for offset in -0.3 0.3; do
		board volts=12 end=2400 vcc='100:1200 2130:9999' lvds='120:1190 2150:9999'
		edit "if (\$1 > 1.2 && \$1 < 2.13) \$2 = 12 * exp((1.2 - \$1) / 0.2); \$2 += $offset"
		judge 1
		failing t4
		json '.results[1].checks[3] | (.value - 470 | fabs) <= .uncertainty and .uncertainty < 3' true
		has out "Vcc rests at ${offset}0 V"
	done
}

test_an_ac_coupled_channel_is_named() {
	local column
	for column in 2 4; do
		board volts=12 level=3.3
		edit "mean += (\$$column - mean) / 20; \$$column -= mean"
		refused 'AC-coupled'
	done
	board volts=12 end=600
	edit 'mean += ($2 - mean) / 20; $2 -= mean'
	refused "channel 'vcc' only peaks and decays: it is AC-coupled"
}

test_vcc_over_its_range_fails_and_under_it_warns() {
	board volts=12.7
	judge 1
	failing vcc
	board volts=5
	judge 0
	check vcc '.verdict, .value' 'warn 5'
	board volts=120
	judge 0
	check vcc .verdict unknown
	has out "ten times off is taken for the probe's attenuation"
}

test_an_overshoot_fails_where_no_ripple_limit_would_catch_it() {
	board volts=12
	edit 'if ($1 >= 0.105 && $1 < 0.111) $2 = 14'
	cmo 1 sequence --panel v260b3 --json capture
	check vcc '.verdict, .value' 'fail 14'
	check ripple .verdict ''
}

test_one_sample_over_the_absolute_maximum_fails_and_one_under_it_does_not() {
	local at
	for at in 0.05 0.5 1.35; do
		board volts=12 step=0.2 noise=0.02
		edit "if (\$1 == $at) \$2 = 13.8"
		cmo 1 sequence --panel v260b3 --json capture
		failing vcc
		has out 'absolute maximum, 13.50 V'
	done
	board volts=12 step=0.2 noise=0.02
	edit 'if ($1 == 0.5) $2 = 13.45'
	cmo 0 sequence --panel v260b3 --json capture
	check vcc .verdict pass
}

# stir FROM TO VOLTS: two good cycles, with that on Vcc between them
stir() {
	board volts=12 step=0.2 noise=0.02 end=2400 vcc='100:1200 2100:9999' lvds='120:1180 2120:9999'
	edit "if (\$1 >= $1 && \$1 < $2) \$2 = $3"
}

test_a_vcc_that_stirs_between_cycles_starts_t4_again() {
	stir 2.04 2.05 5
	judge 1
	json '.results[1].checks[3] | .verdict, (.value | floor)' 'fail 50'
	stir 1.4 2.0 1.6
	judge 1
	json '.results[1].checks[3] | .verdict, (.value | floor)' 'fail 100'
	stir 1.4 1.5 4
	judge 0
	json '.results[1].checks[3] | .verdict, (.value | floor)' 'pass 600'
	for harmless in '1.4 2.0 1.0' '2.04 2.0403 5'; do
		# shellcheck disable=SC2086
		stir $harmless
		judge 0
		json '.results[1].checks[3].value > 850' true
	done
}

test_an_interval_that_the_capture_cuts_says_how_much_of_it_shows() {
	board
	judge 0
	check t4 .note 'the capture shows only 99.500 ms of it'
}

test_a_long_pause_of_lvds_with_vcc_on_fails() {
	board lvds='120:300 360:1180' backlight=900:1000
	judge 1
	failing vcc-idle
	check vcc-idle '.value, .unit' '60 ms'
	board lvds='120:300 340:1180' backlight=900:1000
	judge 0
	check vcc-idle .verdict pass
	board lvds='10:20 120:1180'
	judge 1
	check vcc-idle .verdict ''
}

test_a_supply_over_the_scopes_range_cannot_pass() {
	board volts=12
	edit 'if ($1 == 0.5) $2 = "9.9E37"'
	judge 0
	json '.results[].checks[6,7].verdict' 'unknown unknown'
	edit 'if ($2 > 11) $2 = "∞"'
	refused "over the instrument's range"
}

test_ripple_is_told_from_the_scopes_noise() {
	board volts=12 step=0.5 noise=0.07
	judge 0
	check ripple .verdict pass
	edit 'if ($2 > 11.9) $2 += 0.15 * sin(NR)'
	judge 1
	failing ripple
	board volts=12 step=0.5 noise=0.3
	judge 0
	check ripple .verdict unknown
}

test_a_running_board_with_no_edges_still_fails_on_its_voltage() {
	board volts=18 vcc=-50:9999 lvds=0:9999 backlight=0:9999
	judge 1
	failing vcc
}

test_a_good_inverter_passes() {
	inverter
	judge 0
	json '.results[].checks[8:][] | "\(.name) \(.value | round) \(.verdict)"' \
		'vbl 24 pass ton 455 pass toff 355 pass pwm-delay 255 pass dimming 180 pass duty 50 pass'
}

test_each_fault_of_the_inverter_fails_its_own_check() {
	local fault
	for fault in vbl_volts=26/vbl vbl_ramp=20/vbl vbl=200:1250/toff hz=220/dimming duty=10/duty \
		'vbl=370:1350 epwm=550:1001/ton' epwm=300:1001/pwm-delay epwm=500:900/duty \
		'vbl=120:1350/pwm-delay' 'epwm=500:1400/pwm-delay' 'epwm=800:1001/pwm-delay duty' \
		'vbl=800:1350/ton pwm-delay' 'vbl=2000:2100/ton pwm-delay'; do
		# shellcheck disable=SC2086 # several settings
		inverter step=0.5 ${fault%/*}
		judge 1
		failing "${fault#*/}"
	done
}

test_a_dim_moment_fails_only_while_lit() {
	inverter
	cp capture good
	edit 'if ($1 > 0.8 && $1 < 0.85 && last) { last = $6; $6 = 0 } else last = $6'
	judge 1
	failing duty
	mv good capture
	edit 'if ($1 > 0.55 && $1 < 0.6 && last) { last = $6; $6 = 0 } else last = $6'
	judge 0
}

test_the_order_holds_for_an_inverter_without_a_pwm_delay() {
	inverter volts=18 vbl=600:1350 vbl_ramp=5
	cmo 1 sequence --panel v420h1 --json capture
	failing 'pwm-delay dimming'
	check pwm-delay '(.value + 104.5 | fabs) <= .uncertainty' true
}

test_ton_and_toff_each_have_their_own_limit() {
	"$CMO_PANEL" show v315b1 --format dts | sed -E 's/(dark-to-inverter-off-ms = )<[0-9]+>/\1<400>/' >panel.dts
	inverter
	judge 1 --panel panel.dts
	failing toff
	json '.results[].checks[] | select(.name == "ton" or .name == "toff").min' '300 400'
}

test_a_vbl_that_is_always_on_keeps_ton_and_toff() {
	inverter volts=5 vbl=-100:9999 epwm= end=1600
	cmo 0 sequence --panel v320b1 --json capture
	json '.results[].checks[8:][] | .name, .verdict' 'vbl pass ton pass toff pass'
}

test_a_channel_named_pwm_may_be_the_backlight() {
	board
	sed -i 1s/backlight/pwm/ capture
	judge 0 --backlight pwm
	json '.results[].checks | length' 8
}

test_a_panel_without_an_inverter_has_none_judged() {
	inverter hz=500
	cmo 0 sequence --panel v260b3 --json capture
	has out 'PWM is not judged'
}

run_tests
