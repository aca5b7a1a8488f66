// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties of a description. Their bounds are wide enough for any LVDS
 * panel, but narrow enough to catch a wrong unit and to keep the arithmetic in range.
 */

#include <linux/stddef.h>

#include "cmo-description.h"

#define CMO_SPEC(member)	offsetof(struct cmo_description, spec.member)
#define CMO_INVERTER(member)	offsetof(struct cmo_description, inverter.member)

#define CMO_DELAY(which, least_us) \
	CMO_KEY_INTERVAL, CMO_SPEC(interval[which].min_us), 2, least_us, 10000000, "microseconds"
#define CMO_INTERVAL(which, least_us) CMO_DELAY(which, least_us), .required = true

#define CMO_SECTION(which) \
	.kind = CMO_KEY_TEXT, .offset = CMO_SPEC(section[which]), .count = CMO_SECTION_SIZE

const struct cmo_key cmo_keys[] = {
	{ "model", CMO_KEY_TEXT, CMO_SPEC(name), CMO_NAME_SIZE, .required = true },
	{ "active-pixels", CMO_KEY_NUMBERS, CMO_SPEC(hactive), 2, 200, 4096, "pixels",
	  .required = true },
	{ "active-mm", CMO_KEY_NUMBERS, CMO_SPEC(width_mm), 2, 20, 4000, "millimetres" },
	{ "links", CMO_KEY_NUMBERS, CMO_SPEC(links), 1, 1, 2, "LVDS links", .required = true },
	{ "vcc-microvolt", CMO_KEY_RANGE, CMO_SPEC(vcc_mv), 3, 1500000, 30000000, "microvolts",
	  .required = true, .microvolts = true },
	{ "vcc-absolute-max-microvolt", CMO_KEY_NUMBERS, CMO_SPEC(vcc_abs_max_mv), 1,
	  1500000, 60000000, "microvolts", .microvolts = true },
	{ "vcc-ripple-microvolt", CMO_KEY_NUMBERS, CMO_SPEC(ripple_mv), 1, 5000, 3000000,
	  "microvolts", .microvolts = true },

	{ "clock-khz", CMO_KEY_RANGE, CMO_SPEC(clock_khz), 3, 10000, 340000, "kHz",
	  .required = true },
	{ "line-pixels", CMO_KEY_RANGE, CMO_SPEC(th), 3, 200, 8192, "pixels", .required = true },
	{ "frame-lines", CMO_KEY_RANGE, CMO_SPEC(tv), 3, 200, 8192, "lines", .required = true },
	{ "frame-rate-millihertz", CMO_KEY_WINDOWS, CMO_SPEC(rate_millihz),
	  2 * CMO_MAX_RATE_WINDOWS, 10000, 250000, "millihertz", .required = true },
	{ "typical-frame-rate-millihertz", CMO_KEY_TYPICALS, CMO_SPEC(rate_millihz),
	  CMO_MAX_RATE_WINDOWS, 10000, 250000, "millihertz" },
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
	{ "vcc-to-reset-us", CMO_DELAY(CMO_VCC_TO_RESET, 1), .may_be_0 = true },
	{ "reset-to-signals-us", CMO_DELAY(CMO_RESET_TO_LVDS, 1), .may_be_0 = true },

	{ "sellvds-jeida-level", CMO_KEY_LEVEL, CMO_SPEC(sellvds_jeida), 1, 0, 1, "(low or high)" },
	{ "jeida-only", CMO_KEY_FLAG, CMO_SPEC(jeida_only) },
	{ "odsel-50hz-level", CMO_KEY_LEVEL, CMO_SPEC(odsel_50hz), 1, 0, 1, "(low or high)" },
	{ "rpf-turned-level", CMO_KEY_LEVEL, CMO_SPEC(rpf_turned), 1, 0, 1, "(low or high)" },
	{ "lamp-hz", CMO_KEY_RANGE, CMO_SPEC(lamp_hz), 3, 10000, 500000, "Hz" },

	{ "inverter-microvolt", CMO_KEY_RANGE, CMO_INVERTER(vbl_mv), 3, 3000000, 60000000,
	  "microvolts", .required = true, .microvolts = true },
	{ "inverter-ramp-ms", CMO_KEY_NUMBERS, CMO_INVERTER(vbl_ramp_ms), 1, 1, 999,
	  "milliseconds" },
	{ "inverter-to-light-ms", CMO_KEY_NUMBERS, CMO_INVERTER(ton_ms), 1, 0, 5000,
	  "milliseconds", .required = true },
	{ "dark-to-inverter-off-ms", CMO_KEY_NUMBERS, CMO_INVERTER(toff_ms), 1, 0, 5000,
	  "milliseconds", .required = true },
	{ "pwm-delay-ms", CMO_KEY_WINDOWS, CMO_INVERTER(pwm_delay_ms), 2, 1, 5000, "milliseconds",
	  .may_be_0 = true },
	{ "dimming-hz", CMO_KEY_RANGE, CMO_INVERTER(dimming_hz), 3, 50, 100000, "Hz",
	  .required = true },
	{ "least-duty-percent", CMO_KEY_NUMBERS, CMO_INVERTER(least_duty_pct), 1, 1, 99, "percent",
	  .required = true },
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

const struct cmo_assumption cmo_assumptions[] = {
	{ "frame-rate", CMO_SPEC(rate_assumed) },
	{ "mapping", CMO_SPEC(mapping_assumed) },
	{ "vcc-rise-min", CMO_SPEC(interval[CMO_T1].min_assumed) },
	{ "vcc-rise-max", CMO_SPEC(interval[CMO_T1].max_assumed) },
	{ "vcc-to-signals-min", CMO_SPEC(interval[CMO_T2].min_assumed) },
	{ "vcc-to-signals-max", CMO_SPEC(interval[CMO_T2].max_assumed) },
	{ "signals-to-vcc-off-min", CMO_SPEC(interval[CMO_T3].min_assumed) },
	{ "signals-to-vcc-off-max", CMO_SPEC(interval[CMO_T3].max_assumed) },
	{ "vcc-off-min", CMO_SPEC(interval[CMO_T4].min_assumed) },
	{ "signals-to-light-min", CMO_SPEC(interval[CMO_T5].min_assumed) },
	{ "dark-to-signals-off-min", CMO_SPEC(interval[CMO_T6].min_assumed) },
	{ "vcc-to-reset-min", CMO_SPEC(interval[CMO_VCC_TO_RESET].min_assumed) },
	{ "vcc-to-reset-max", CMO_SPEC(interval[CMO_VCC_TO_RESET].max_assumed) },
	{ "reset-to-signals-min", CMO_SPEC(interval[CMO_RESET_TO_LVDS].min_assumed) },
	{ "reset-to-signals-max", CMO_SPEC(interval[CMO_RESET_TO_LVDS].max_assumed) },
	{ }
};
