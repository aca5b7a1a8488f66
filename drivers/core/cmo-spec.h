/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The panels' datasheet limits, and the check of a mode against them.
 *
 * This core is also built into the cmo-panel tool, so it uses integers only,
 * allocates nothing and does no I/O.
 */

#ifndef __CMO_SPEC_H__
#define __CMO_SPEC_H__

#include <linux/mod_devicetable.h>
#include <linux/types.h>

/* The longest porch that every host takes */
#define CMO_MAX_PORCH	255

struct cmo_range {
	u32 min, typ, max;
};

/* The level at which a strap pin selects the setting that it is named for */
enum cmo_level {
	CMO_NO_PIN,
	CMO_LOW,
	CMO_HIGH,
};

enum cmo_interval {
	CMO_T1,		/* Vcc rising from 10 % to 90 % */
	CMO_T2,		/* Vcc at 90 % to LVDS on */
	CMO_T3,		/* LVDS off to Vcc off */
	CMO_T4,		/* Vcc discharged to Vcc on again */
	CMO_T5,		/* LVDS on to backlight on */
	CMO_T6,		/* backlight off to LVDS off */
	CMO_NUM_INTERVALS
};

/**
 * struct cmo_interval_spec - the window of one of T1 to T6
 * @min_us: the shortest time
 * @max_us: the longest time, or 0 if there is none
 * @min_assumed: the datasheet lacks @min_us
 * @max_assumed: the datasheet lacks @max_us
 */
struct cmo_interval_spec {
	u32 min_us, max_us;
	bool min_assumed, max_assumed;
};

/**
 * struct cmo_inverter_spec - a built-in CCFL inverter, datasheet section 3.2
 * @vbl_mv: its supply, VBL
 * @vbl_ramp_ms: least time for VBL to rise and to fall, or 0 if none is given
 * @dimming_hz: the frequency of E_PWM
 * @ton_ms: least time from VBL on to BLON on
 * @toff_ms: least time from BLON off to VBL off
 * @pwm_delay_ms: VBL on to PWM on, and PWM on to BLON on; zeros if unlimited
 * @least_duty_pct: below this duty the lamps are not guaranteed to stay lit
 * @has_sel: it has the SEL input, which selects E_PWM when high
 * @has_err: it has the ERR output
 */
struct cmo_inverter_spec {
	struct cmo_range vbl_mv;
	u32 vbl_ramp_ms;
	struct cmo_range dimming_hz;
	u32 ton_ms, toff_ms;
	struct cmo_range pwm_delay_ms;
	u32 least_duty_pct;
	bool has_sel, has_err;
};

/* The panels run on DE alone, so a clock and two totals are a whole timing. */
struct cmo_timing {
	u32 clock_khz, th, tv;
};

/**
 * struct cmo_spec - one panel's datasheet
 * @name: the model, as on its label
 * @hactive: active pixels in a line
 * @vactive: active lines
 * @width_mm: width of the active area
 * @height_mm: height of the active area
 * @size_section: the datasheet section that gives those four
 * @links: number of LVDS links
 * @vcc_mv: the supply, section 3.1
 * @vcc_abs_max_mv: the voltage past which the panel is damaged
 * @ripple_mv: the most ripple on Vcc, section 3.1; 0 if none is given
 * @clock_khz: the DRM pixel clock, so summed over the links; section 6.1
 * @th: pixels in a whole line
 * @tv: lines in a whole frame
 * @rate60_hz: the frame rates around 60 Hz
 * @rate50_hz: the frame rates around 50 Hz; zeros if the panel has none
 * @rate_assumed: the datasheet gives only a typical frame rate
 * @mapping_assumed: the datasheet does not show that the mapping is VESA
 * @sellvds_jeida: the SELLVDS level for JEIDA; without the pin it is VESA
 * @odsel_50hz: the ODSEL level for @rate50_hz
 * @rpf_turned: the RPF level that turns the picture by 180 degrees
 * @interval: the power sequence, section 6.2
 * @inverter: NULL if there is none, or the datasheet gives no interface
 * @offers: broadcast rates, the preferred one first, ended by a zero clock
 */
struct cmo_spec {
	const char *name;
	u32 hactive, vactive;
	u32 width_mm, height_mm;
	const char *size_section;
	u32 links;
	struct cmo_range vcc_mv;
	u32 vcc_abs_max_mv, ripple_mv;
	struct cmo_range clock_khz, th, tv;
	struct cmo_range rate60_hz, rate50_hz;
	bool rate_assumed, mapping_assumed;
	enum cmo_level sellvds_jeida, odsel_50hz, rpf_turned;
	struct cmo_interval_spec interval[CMO_NUM_INTERVALS];
	const struct cmo_inverter_spec *inverter;
	const struct cmo_timing *offers;
};

/* Every panel; each entry's data is its struct cmo_spec. */
extern const struct of_device_id cmo_of_match[];

/* A mode in DRM's terms. A clock, size or total of 0 is not known. */
struct cmo_mode {
	u32 clock_khz;
	u32 hdisplay, hsync_start, hsync_end, htotal;
	u32 vdisplay, vsync_start, vsync_end, vtotal;
	u32 vscan;
	bool interlace, doublescan;
};

/* Best first, so that the worst of two is the greater */
enum cmo_verdict {
	CMO_PASS,
	CMO_WARN,
	CMO_UNKNOWN,
	CMO_FAIL,
};

enum cmo_limit {
	CMO_ACTIVE,
	CMO_CLOCK,
	CMO_TH,
	CMO_TV,
	CMO_FRAME_RATE,
	CMO_NUM_LIMITS
};

/**
 * struct cmo_finding - how a mode stands against one limit
 * @name: the limit's name in logs and reports
 * @unit: the unit of the numbers
 * @milli: the numbers are in thousandths of @unit
 * @assumed: the window is not from the datasheet, so breaking it only warns
 * @verdict: from exact arithmetic, whatever the rounding of @value
 * @value: 0 if unknown, and for CMO_ACTIVE, which is no single number
 * @min: the least value, inclusive
 * @max: the greatest value, inclusive
 * @why: the cause of a failure that the numbers do not show, or NULL
 */
struct cmo_finding {
	const char *name, *unit;
	bool milli, assumed;
	enum cmo_verdict verdict;
	u64 value;
	u32 min, max;
	const char *why;
};

enum cmo_verdict cmo_check_mode(const struct cmo_spec *spec, const struct cmo_mode *mode,
				struct cmo_finding findings[CMO_NUM_LIMITS]);
bool cmo_is_50hz(const struct cmo_spec *spec, const struct cmo_mode *mode);
void cmo_make_mode(const struct cmo_spec *spec, const struct cmo_timing *timing,
		   struct cmo_mode *mode);
bool cmo_offered_mode(const struct cmo_spec *spec, unsigned int index, struct cmo_mode *mode);

/* The most that a linear ramp inside T1 takes from Vcc's switch to 90 %, and a little more */
static inline u32 cmo_rise_us(const struct cmo_spec *spec)
{
	u32 t1_us = spec->interval[CMO_T1].max_us;

	return t1_us + t1_us / 5;
}

/* Whether a strap pin is high, given whether its named setting is wanted */
static inline bool cmo_strap_high(enum cmo_level level, bool wanted)
{
	return wanted == (level == CMO_HIGH);
}

#endif /* __CMO_SPEC_H__ */
