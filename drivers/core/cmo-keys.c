// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties of a description. Their bounds are wide enough for any LVDS
 * panel, but narrow enough to catch a wrong unit and to keep the arithmetic in range.
 */

#include <linux/stddef.h>

#include "cmo-description.h"

#define CMO_SPEC(member)	offsetof(struct cmo_description, spec.member)
#define CMO_INVERTER(member)	offsetof(struct cmo_description, inverter.member)

#define CMO_INTERVAL(which, least_us) \
	CMO_KEY_INTERVAL, CMO_SPEC(interval[which].min_us), 2, least_us, 10000000, "microseconds"
#define CMO_PORCH(which, in) \
	.kind = CMO_KEY_RANGE, .offset = CMO_SPEC(porch[which]), .count = 3, .max = 4096, .unit = in
#define CMO_LEVEL(member) \
	.kind = CMO_KEY_LEVEL, .offset = CMO_SPEC(member), .count = 1, .max = 1, \
	.unit = "(low or high)"

#define CMO_SECTION(which) \
	.kind = CMO_KEY_TEXT, .offset = CMO_SPEC(section[which]), .count = CMO_SECTION_SIZE

const struct cmo_key cmo_keys[] = {
	{ "model", CMO_KEY_TEXT, CMO_SPEC(name), CMO_NAME_SIZE, .required = true },
	{ "active-pixels", CMO_KEY_NUMBERS, CMO_SPEC(hactive), 2, 64, 4096, "pixels",
	  .required = true },
	{ "active-mm", CMO_KEY_NUMBERS, CMO_SPEC(width_mm), 2, 20, 4000, "millimetres" },
	{ "links", CMO_KEY_NUMBERS, CMO_SPEC(links), 1, 1, 2, "LVDS links",
	  "four links are not supported" },
	{ "bits", CMO_KEY_NUMBERS, CMO_SPEC(bits), 1, 6, 8, "bits for each colour",
	  "ten bits are not supported" },
	{ "vcc-microvolt", CMO_KEY_RANGE, CMO_SPEC(vcc_mv), 3, 1500000, 30000000, "microvolts",
	  .microvolts = true },
	{ "vcc-absolute-max-microvolt", CMO_KEY_NUMBERS, CMO_SPEC(vcc_abs_max_mv), 1,
	  1500000, 60000000, "microvolts", .microvolts = true },
	{ "vcc-ripple-microvolt", CMO_KEY_NUMBERS, CMO_SPEC(ripple_mv), 1, 5000, 3000000,
	  "microvolts", .microvolts = true },

	{ "clock-khz", CMO_KEY_RANGE, CMO_SPEC(clock_khz), 3, 5000, 340000, "kHz",
	  .required = true },
	{ "line-pixels", CMO_KEY_RANGE, CMO_SPEC(th), 3, 64, CMO_MAX_TOTAL, "pixels",
	  .required = true },
	{ "frame-lines", CMO_KEY_RANGE, CMO_SPEC(tv), 3, 64, CMO_MAX_TOTAL, "lines",
	  .required = true },
	{ "hfront-porch", CMO_PORCH(CMO_HFRONT, "pixels") },
	{ "hsync-len", CMO_PORCH(CMO_HSYNC, "pixels") },
	{ "hback-porch", CMO_PORCH(CMO_HBACK, "pixels") },
	{ "vfront-porch", CMO_PORCH(CMO_VFRONT, "lines") },
	{ "vsync-len", CMO_PORCH(CMO_VSYNC, "lines") },
	{ "vback-porch", CMO_PORCH(CMO_VBACK, "lines") },
	{ "hsync-active", CMO_LEVEL(hsync_active.level) },
	{ "vsync-active", CMO_LEVEL(vsync_active.level) },
	{ "de-active", CMO_LEVEL(de_active.level) },
	{ "frame-rate-millihertz", CMO_KEY_WINDOWS, CMO_SPEC(rate_millihz),
	  2 * CMO_MAX_RATE_WINDOWS, CMO_MIN_RATE_MILLIHZ, CMO_MAX_RATE_MILLIHZ, "millihertz" },
	{ "typical-frame-rate-millihertz", CMO_KEY_TYPICALS, CMO_SPEC(rate_millihz),
	  CMO_MAX_RATE_WINDOWS, CMO_MIN_RATE_MILLIHZ, CMO_MAX_RATE_MILLIHZ, "millihertz" },
	{ "line-rate-hz", CMO_KEY_WINDOWS, CMO_SPEC(line_rate_hz), 2, 5000, 500000, "Hz" },
	{ "clock-jitter-ps", CMO_KEY_NUMBERS, CMO_SPEC(jitter_ps), 1, 10, 10000, "picoseconds" },
	{ "spread-spectrum-ppm", CMO_KEY_NUMBERS, CMO_SPEC(spread_ppm), 1, 100, 100000,
	  "parts per million" },
	{ "spread-spectrum-hz", CMO_KEY_NUMBERS, CMO_SPEC(spread_hz), 1, 5000, 5000000, "Hz" },

	{ "vcc-rise-us", CMO_INTERVAL(CMO_T1, 10), .may_be_0 = true },
	{ "vcc-to-signals-us", CMO_INTERVAL(CMO_T2, 100), .may_be_0 = true },
	{ "signals-to-vcc-off-us", CMO_INTERVAL(CMO_T3, 100), .may_be_0 = true },
	{ "vcc-off-us", CMO_INTERVAL(CMO_T4, 10000) },
	{ "signals-to-light-us", CMO_INTERVAL(CMO_T5, 5000), .may_be_0 = true },
	{ "dark-to-signals-off-us", CMO_INTERVAL(CMO_T6, 5000), .may_be_0 = true },
	{ "vcc-to-reset-us", CMO_INTERVAL(CMO_VCC_TO_RESET, 1), .may_be_0 = true },
	{ "reset-to-signals-us", CMO_INTERVAL(CMO_RESET_TO_LVDS, 1), .may_be_0 = true },

	{ "sellvds-jeida-level", CMO_LEVEL(sellvds_jeida) },
	{ "jeida-only", CMO_KEY_FLAG, CMO_SPEC(jeida_only) },
	{ "odsel-50hz-level", CMO_LEVEL(odsel_50hz) },
	{ "rpf-turned-level", CMO_LEVEL(rpf_turned) },
	{ "lamp-hz", CMO_KEY_RANGE, CMO_SPEC(lamp_hz), 3, 10000, 500000, "Hz" },

	{ "inverter-microvolt", CMO_KEY_RANGE, CMO_INVERTER(vbl_mv), 3, 3000000, 60000000,
	  "microvolts", .inverter_needs = true, .microvolts = true },
	{ "inverter-ramp-ms", CMO_KEY_NUMBERS, CMO_INVERTER(vbl_ramp_ms), 1, 1, 999,
	  "milliseconds" },
	{ "inverter-to-light-ms", CMO_KEY_NUMBERS, CMO_INVERTER(ton_ms), 1, 0, 5000,
	  "milliseconds", .inverter_needs = true },
	{ "dark-to-inverter-off-ms", CMO_KEY_NUMBERS, CMO_INVERTER(toff_ms), 1, 0, 5000,
	  "milliseconds", .inverter_needs = true },
	{ "pwm-delay-ms", CMO_KEY_WINDOWS, CMO_INVERTER(pwm_delay_ms), 2, 1, 5000, "milliseconds",
	  .may_be_0 = true },
	{ "dimming-hz", CMO_KEY_RANGE, CMO_SPEC(dimming_hz), 3, 50, 100000, "Hz",
	  .inverter_needs = true, .may_lack_typical = true },
	{ "least-duty-percent", CMO_KEY_NUMBERS, CMO_SPEC(least_duty_pct), 1, 1, 99, "percent",
	  .inverter_needs = true },
	{ "has-sel", CMO_KEY_FLAG, CMO_INVERTER(has_sel) },
	{ "has-err", CMO_KEY_FLAG, CMO_INVERTER(has_err) },

	{ "active-section", CMO_SECTION(CMO_SECTION_ACTIVE) },
	{ "ratings-section", CMO_SECTION(CMO_SECTION_RATINGS) },
	{ "supply-section", CMO_SECTION(CMO_SECTION_SUPPLY) },
	{ "pins-section", CMO_SECTION(CMO_SECTION_PINS) },
	{ "timing-section", CMO_SECTION(CMO_SECTION_TIMING) },
	{ "sequence-section", CMO_SECTION(CMO_SECTION_SEQUENCE) },
	{ "lamps-section", CMO_SECTION(CMO_SECTION_LAMPS) },
	{ "inverter-section", CMO_SECTION(CMO_SECTION_INVERTER) },
	{ "inverter-sequence-section", CMO_SECTION(CMO_SECTION_INVERTER_SEQUENCE) },
	{ }
};

#define CMO_MIN(which)	CMO_SPEC(interval[which].min_assumed)
#define CMO_MAX(which)	CMO_SPEC(interval[which].max_assumed)

/* Of two names for one limit, a description is written back with the first. */
const struct cmo_assumption cmo_assumptions[] = {
	{ "frame-rate", CMO_SPEC(rate_assumed) },
	{ "frame-rate-millihertz", CMO_SPEC(rate_assumed) },
	{ "mapping", CMO_SPEC(mapping_assumed) },
	{ "vcc-microvolt", CMO_SPEC(vcc_mv.assumed) },
	{ "vcc-absolute-max-microvolt", CMO_SPEC(abs_max_assumed) },
	{ "vcc-ripple-microvolt", CMO_SPEC(ripple_assumed) },
	{ "clock-khz", CMO_SPEC(clock_khz.assumed) },
	{ "line-pixels", CMO_SPEC(th.assumed) },
	{ "frame-lines", CMO_SPEC(tv.assumed) },
	{ "hfront-porch", CMO_SPEC(porch[CMO_HFRONT].assumed) },
	{ "hsync-len", CMO_SPEC(porch[CMO_HSYNC].assumed) },
	{ "hback-porch", CMO_SPEC(porch[CMO_HBACK].assumed) },
	{ "vfront-porch", CMO_SPEC(porch[CMO_VFRONT].assumed) },
	{ "vsync-len", CMO_SPEC(porch[CMO_VSYNC].assumed) },
	{ "vback-porch", CMO_SPEC(porch[CMO_VBACK].assumed) },
	{ "hsync-active", CMO_SPEC(hsync_active.assumed) },
	{ "vsync-active", CMO_SPEC(vsync_active.assumed) },
	{ "de-active", CMO_SPEC(de_active.assumed) },
	{ "line-rate-hz", CMO_SPEC(line_rate_hz.assumed) },
	{ "clock-jitter-ps", CMO_SPEC(jitter_assumed) },
	{ "spread-spectrum-ppm", CMO_SPEC(spread_ppm_assumed) },
	{ "spread-spectrum-hz", CMO_SPEC(spread_hz_assumed) },
	{ "vcc-rise-min", CMO_MIN(CMO_T1) },
	{ "vcc-rise-max", CMO_MAX(CMO_T1) },
	{ "vcc-rise-us", CMO_MIN(CMO_T1), .and_next = true },
	{ "vcc-to-signals-min", CMO_MIN(CMO_T2) },
	{ "vcc-to-signals-max", CMO_MAX(CMO_T2) },
	{ "vcc-to-signals-us", CMO_MIN(CMO_T2), .and_next = true },
	{ "signals-to-vcc-off-min", CMO_MIN(CMO_T3) },
	{ "signals-to-vcc-off-max", CMO_MAX(CMO_T3) },
	{ "signals-to-vcc-off-us", CMO_MIN(CMO_T3), .and_next = true },
	{ "vcc-off-min", CMO_MIN(CMO_T4) },
	{ "vcc-off-max", CMO_MAX(CMO_T4) },
	{ "vcc-off-us", CMO_MIN(CMO_T4), .and_next = true },
	{ "signals-to-light-min", CMO_MIN(CMO_T5) },
	{ "signals-to-light-max", CMO_MAX(CMO_T5) },
	{ "signals-to-light-us", CMO_MIN(CMO_T5), .and_next = true },
	{ "dark-to-signals-off-min", CMO_MIN(CMO_T6) },
	{ "dark-to-signals-off-max", CMO_MAX(CMO_T6) },
	{ "dark-to-signals-off-us", CMO_MIN(CMO_T6), .and_next = true },
	{ "vcc-to-reset-min", CMO_MIN(CMO_VCC_TO_RESET) },
	{ "vcc-to-reset-max", CMO_MAX(CMO_VCC_TO_RESET) },
	{ "vcc-to-reset-us", CMO_MIN(CMO_VCC_TO_RESET), .and_next = true },
	{ "reset-to-signals-min", CMO_MIN(CMO_RESET_TO_LVDS) },
	{ "reset-to-signals-max", CMO_MAX(CMO_RESET_TO_LVDS) },
	{ "reset-to-signals-us", CMO_MIN(CMO_RESET_TO_LVDS), .and_next = true },
	{ "lamp-hz", CMO_SPEC(lamp_hz.assumed) },
	{ "dimming-hz", CMO_SPEC(dimming_hz.assumed) },
	{ "inverter-microvolt", CMO_INVERTER(vbl_mv.assumed) },
	{ "inverter-ramp-ms", CMO_INVERTER(ramp_assumed) },
	{ "inverter-to-light-ms", CMO_INVERTER(ton_assumed) },
	{ "dark-to-inverter-off-ms", CMO_INVERTER(toff_assumed) },
	{ "pwm-delay-ms", CMO_INVERTER(pwm_delay_ms.assumed) },
	{ "least-duty-percent", CMO_SPEC(duty_assumed) },
	{ }
};
