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
#define CMO_MAX_PORCH		255
/* The least blanking that has room for a sync and two porches */
#define CMO_MIN_HBLANK		6
#define CMO_MIN_VBLANK		3
/* The most that keeps all three within CMO_MAX_PORCH */
#define CMO_MAX_HBLANK		763
#define CMO_MAX_VBLANK		765

/* What is allowed from Vcc disabled to Vcc discharged, where T4 starts */
#define CMO_DISCHARGE_US	50000

#define CMO_NAME_SIZE		32
#define CMO_SECTION_SIZE	12
#define CMO_MAX_RATE_WINDOWS	8
/* The four broadcast rates and the typical timing */
#define CMO_MAX_OFFERS		5

struct cmo_range {
	u32 min, typ, max;
};

/* The level at which a strap pin selects the setting that it is named for */
enum cmo_level {
	CMO_NO_PIN,
	CMO_LOW,
	CMO_HIGH,
};

/* The parts of a datasheet that limits come from */
enum cmo_section {
	CMO_SECTION_ACTIVE,
	CMO_SECTION_RATINGS,	/* the absolute maximum ones */
	CMO_SECTION_SUPPLY,
	CMO_SECTION_PINS,
	CMO_SECTION_TIMING,
	CMO_SECTION_SEQUENCE,
	CMO_SECTION_LAMPS,
	CMO_SECTION_INVERTER,	/* VBL and dimming */
	CMO_SECTION_INVERTER_SEQUENCE,
	CMO_NUM_SECTIONS
};

enum cmo_interval {
	CMO_T1,		/* Vcc rising from 10 % to 90 % */
	CMO_T2,		/* Vcc at 90 % to LVDS on */
	CMO_T3,		/* LVDS off to Vcc off */
	CMO_T4,		/* Vcc discharged to Vcc on again */
	CMO_T5,		/* LVDS on to backlight on */
	CMO_T6,		/* backlight off to LVDS off */
	CMO_VCC_TO_RESET,	/* Vcc at 90 % to the release of reset */
	CMO_RESET_TO_LVDS,
	CMO_NUM_INTERVALS,

	/* The inverter's, whose limits are in its own spec */
	CMO_VBL_RISE = CMO_NUM_INTERVALS,
	CMO_VBL_FALL,
	CMO_TON,
	CMO_TOFF,
	CMO_VBL_TO_PWM,
	CMO_PWM_TO_LIGHT,
	CMO_PWM_TO_VBL_OFF,
	CMO_NUM_DELAYS
};

/**
 * struct cmo_interval_spec - the window of an interval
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
 * struct cmo_inverter_spec - a built-in CCFL inverter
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
 * struct cmo_spec - one panel's datasheet, from the table or from a description
 * @name: the model, as on its label
 * @section: where the datasheet gives each kind of limit; see cmo_section()
 * @hactive: active pixels in a line
 * @vactive: active lines
 * @width_mm: width of the active area; this and the next are 0 if not given
 * @height_mm: height of the active area
 * @links: number of LVDS links
 * @vcc_mv: the supply
 * @vcc_abs_max_mv: the voltage past which the panel is damaged; 0 if none is given
 * @ripple_mv: the most ripple on Vcc; 0 if none is given
 * @clock_khz: the DRM pixel clock, so summed over the links
 * @th: pixels in a whole line
 * @tv: lines in a whole frame
 * @rate_millihz: the frame rate's windows, rising and apart; see cmo_next_rate()
 * @line_rate_hz: the line rate's window, without a typical value; zeros if there is none
 * @lamp_hz: the frequency that drives the lamps; zeros if none is given
 * @jitter_ps: the most cycle-to-cycle jitter of a link's clock; 0 if none is given
 * @spread_ppm: how far spread spectrum may move that clock either way; 0 if not given
 * @spread_hz: how fast it may do so; 0 if not given
 * @rate_assumed: the datasheet gives only a typical frame rate
 * @mapping_assumed: the datasheet does not show the mapping
 * @jeida_only: the panel has no SELLVDS, and its mapping is JEIDA
 * @sellvds_jeida: the SELLVDS level for JEIDA; without the pin it is VESA, or @jeida_only
 * @odsel_50hz: the ODSEL level for rates around 50 Hz
 * @rpf_turned: the RPF level that turns the picture by 180 degrees
 * @interval: the power sequence
 * @inverter: NULL if there is none, or the datasheet gives no interface
 * @offers: the driver's modes, the preferred one first; unused ones have a zero clock
 */
struct cmo_spec {
	char name[CMO_NAME_SIZE];
	char section[CMO_NUM_SECTIONS][CMO_SECTION_SIZE];
	u32 hactive, vactive;
	u32 width_mm, height_mm;
	u32 links;
	struct cmo_range vcc_mv;
	u32 vcc_abs_max_mv, ripple_mv;
	struct cmo_range clock_khz, th, tv;
	struct cmo_range rate_millihz[CMO_MAX_RATE_WINDOWS];
	struct cmo_range line_rate_hz, lamp_hz;
	u32 jitter_ps, spread_ppm, spread_hz;
	bool rate_assumed, mapping_assumed, jeida_only;
	enum cmo_level sellvds_jeida, odsel_50hz, rpf_turned;
	struct cmo_interval_spec interval[CMO_NUM_INTERVALS];
	const struct cmo_inverter_spec *inverter;
	struct cmo_timing offers[CMO_MAX_OFFERS];
};

/* The entries' data is a struct cmo_spec, up to the first entry without data. */
extern const struct of_device_id cmo_of_match[];

/* A section's number, such as "6.1", or NULL if the panel's description gives none */
static inline const char *cmo_section(const struct cmo_spec *spec, enum cmo_section section)
{
	return spec->section[section][0] ? spec->section[section] : NULL;
}

/* The frame-rate window after this one: the first after NULL, and NULL after the last */
static inline const struct cmo_range *cmo_next_rate(const struct cmo_spec *spec,
						    const struct cmo_range *window)
{
	window = window ? window + 1 : spec->rate_millihz;

	return window < spec->rate_millihz + CMO_MAX_RATE_WINDOWS && window->max ? window : NULL;
}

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
	CMO_LINE_RATE,
	CMO_NUM_LIMITS
};

/**
 * struct cmo_finding - how a mode stands against one limit
 * @name: the limit's name in logs and reports
 * @unit: the unit of the numbers
 * @milli: the numbers are in thousandths of @unit
 * @assumed: the window is not from the datasheet, so breaking it only warns
 * @absent: the panel has no such limit, so every mode passes it
 * @verdict: from exact arithmetic, whatever the rounding of @value
 * @value: 0 if unknown, and for CMO_ACTIVE, which is no single number
 * @min: the least value, inclusive
 * @max: the greatest value, inclusive
 * @why: the cause of a failure that the numbers do not show, or NULL
 */
struct cmo_finding {
	const char *name, *unit;
	bool milli, assumed, absent;
	enum cmo_verdict verdict;
	u64 value;
	u32 min, max;
	const char *why;
};

enum cmo_verdict cmo_check_mode(const struct cmo_spec *spec, const struct cmo_mode *mode,
				struct cmo_finding findings[CMO_NUM_LIMITS]);
bool cmo_mode_passes(const struct cmo_spec *spec, const struct cmo_mode *mode);
const struct cmo_range *cmo_nearest_rates(const struct cmo_spec *spec, u64 rate_millihz);
u32 cmo_lamp_harmonic(const struct cmo_spec *spec, u32 clock_khz, u32 th);
bool cmo_is_50hz(const struct cmo_spec *spec, const struct cmo_mode *mode);
void cmo_make_mode(const struct cmo_spec *spec, const struct cmo_timing *timing,
		   struct cmo_mode *mode);
bool cmo_offered_mode(const struct cmo_spec *spec, unsigned int index, struct cmo_mode *mode);

/*
 * The most that a linear ramp inside T1 takes from Vcc's switch to 90 %, and a little more.
 * Where T1 has no maximum, the ramp is taken to last at most 10 ms more than its minimum.
 */
static inline u32 cmo_rise_us(const struct cmo_spec *spec)
{
	const struct cmo_interval_spec *t1 = &spec->interval[CMO_T1];
	u32 t1_us = t1->max_us ? t1->max_us : t1->min_us + 10000;

	return t1_us + t1_us / 5;
}

/* How much of T2 the minima on either side of the reset's release take */
static inline u32 cmo_reset_us(const struct cmo_spec *spec)
{
	return spec->interval[CMO_VCC_TO_RESET].min_us + spec->interval[CMO_RESET_TO_LVDS].min_us;
}

/* The least off-on-delay-us with which a regulator holds T4 by itself */
static inline u32 cmo_off_on_us(const struct cmo_spec *spec)
{
	return CMO_DISCHARGE_US + spec->interval[CMO_T4].min_us;
}

/* Whether a strap pin is high, given whether its named setting is wanted */
static inline bool cmo_strap_high(enum cmo_level level, bool wanted)
{
	return wanted == (level == CMO_HIGH);
}

#endif /* __CMO_SPEC_H__ */
