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

#define CMO_NS_PER_S		1000000000U

/* No panel has more pixels in a line or lines in a frame, or a frame rate outside these. */
#define CMO_MAX_TOTAL		8192
#define CMO_MIN_RATE_MILLIHZ	10000
#define CMO_MAX_RATE_MILLIHZ	250000

/* The longest porch that every host takes */
#define CMO_MAX_PORCH		255
/* The most blanking that keeps a sync and two porches within CMO_MAX_PORCH */
#define CMO_MAX_HBLANK		763
#define CMO_MAX_VBLANK		765

/* What is allowed from Vcc disabled to Vcc discharged, where T4 starts */
#define CMO_DISCHARGE_US	50000

#define CMO_NAME_SIZE		32
#define CMO_SECTION_SIZE	12
#define CMO_MAX_RATE_WINDOWS	8
/* The four broadcast rates and the typical timing */
#define CMO_MAX_OFFERS		5

/**
 * struct cmo_range - the window of a limit; all zeros if the limit is not given
 * @min: the least value
 * @typ: the typical one, or 0 if the window has none
 * @max: the greatest
 * @assumed: the window is not from the datasheet
 * @typical_only: no window is known, so @min and @max only repeat @typ
 * @given_as_0: the limit is given, although its numbers are 0
 */
struct cmo_range {
	u32 min, typ, max;
	bool assumed, typical_only, given_as_0;
};

static inline bool cmo_range_given(const struct cmo_range *range)
{
	return range->max || range->given_as_0;
}

/* Whether a value outside the window only warns */
static inline bool cmo_range_warns(const struct cmo_range *range)
{
	return range->assumed || range->typical_only;
}

/* The level at which a signal is active, or a strap pin selects the setting that it is named for */
enum cmo_level {
	CMO_NO_PIN,
	CMO_NO_LEVEL = CMO_NO_PIN,	/* of a signal: it is not given */
	CMO_LOW,
	CMO_HIGH,
};

/* A line's blanking and a frame's, each in the order in which it is sent */
enum cmo_porch {
	CMO_HFRONT,
	CMO_HSYNC,
	CMO_HBACK,
	CMO_VFRONT,
	CMO_VSYNC,
	CMO_VBACK,
	CMO_NUM_PORCHES
};

/**
 * struct cmo_polarity - the level at which a panel needs a timing signal to be active
 * @level: CMO_NO_LEVEL if it is not given
 * @assumed: it is not from the datasheet
 */
struct cmo_polarity {
	enum cmo_level level;
	bool assumed;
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
 * @given_as_0: the interval is given, although its only limit is a minimum of 0
 */
struct cmo_interval_spec {
	u32 min_us, max_us;
	bool min_assumed, max_assumed, given_as_0;
};

static inline bool cmo_interval_given(const struct cmo_interval_spec *window)
{
	return window->min_us || window->max_us || window->given_as_0;
}

/**
 * struct cmo_inverter_spec - a built-in CCFL inverter
 * @vbl_mv: its supply, VBL
 * @vbl_ramp_ms: least time for VBL to rise and to fall, or 0 if none is given
 * @ton_ms: least time from VBL on to BLON on
 * @toff_ms: least time from BLON off to VBL off
 * @pwm_delay_ms: VBL on to PWM on, and PWM on to BLON on; zeros if unlimited
 * @has_sel: it has the SEL input, which selects E_PWM when high
 * @has_err: it has the ERR output
 * @ramp_assumed: @vbl_ramp_ms is not from the datasheet
 * @ton_assumed: nor is @ton_ms
 * @toff_assumed: nor is @toff_ms
 */
struct cmo_inverter_spec {
	struct cmo_range vbl_mv;
	u32 vbl_ramp_ms;
	u32 ton_ms, toff_ms;
	struct cmo_range pwm_delay_ms;
	bool has_sel, has_err;
	bool ramp_assumed, ton_assumed, toff_assumed;
};

/* The porches follow from the totals and the panel, so this is a whole timing. */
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
 * @bits: bits for each colour, 6 or 8
 * @vcc_mv: the supply
 * @vcc_abs_max_mv: the voltage past which the panel is damaged; 0 if none is given
 * @ripple_mv: the most ripple on Vcc; 0 if none is given
 * @clock_khz: the DRM pixel clock, so summed over the links
 * @th: pixels in a whole line
 * @tv: lines in a whole frame
 * @porch: the windows of the porches and the syncs, in pixels over all links and in lines
 * @hsync_active: the polarity of the horizontal sync
 * @vsync_active: that of the vertical one
 * @de_active: that of DE
 * @rate_millihz: the frame rate's windows, if any, rising and apart; see cmo_next_rate()
 * @line_rate_hz: the line rate's window, without a typical value; zeros if there is none
 * @lamp_hz: the frequency that drives the lamps; zeros if none is given
 * @dimming_hz: the frequency of the backlight's PWM; an inverter always has it
 * @least_duty_pct: below this duty the backlight may not stay lit; 0 if none is given
 * @jitter_ps: the most cycle-to-cycle jitter of a link's clock; 0 if none is given
 * @spread_ppm: how far spread spectrum may move that clock either way; 0 if not given
 * @spread_hz: how fast it may do so; 0 if not given
 * @abs_max_assumed: @vcc_abs_max_mv is not from the datasheet
 * @ripple_assumed: nor is @ripple_mv
 * @jitter_assumed: nor is @jitter_ps
 * @spread_ppm_assumed: nor is @spread_ppm
 * @spread_hz_assumed: nor is @spread_hz
 * @rate_assumed: nor are the windows in @rate_millihz
 * @duty_assumed: nor is @least_duty_pct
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
	u32 links, bits;
	struct cmo_range vcc_mv;
	u32 vcc_abs_max_mv, ripple_mv;
	struct cmo_range clock_khz, th, tv;
	struct cmo_range porch[CMO_NUM_PORCHES];
	struct cmo_polarity hsync_active, vsync_active, de_active;
	struct cmo_range rate_millihz[CMO_MAX_RATE_WINDOWS];
	struct cmo_range line_rate_hz, lamp_hz, dimming_hz;
	u32 least_duty_pct;
	u32 jitter_ps, spread_ppm, spread_hz;
	bool abs_max_assumed, ripple_assumed, jitter_assumed, spread_ppm_assumed, spread_hz_assumed;
	bool rate_assumed, duty_assumed, mapping_assumed, jeida_only;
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

/* Whether the frame rate has a window, in which other rates than the typical one are safe */
static inline bool cmo_has_rate_window(const struct cmo_spec *spec)
{
	return spec->rate_millihz[0].max && !spec->rate_millihz[0].typical_only;
}

/* A mode in DRM's terms. A number or a polarity that is 0 is not known. */
struct cmo_mode {
	u32 clock_khz;
	u32 hdisplay, hsync_start, hsync_end, htotal;
	u32 vdisplay, vsync_start, vsync_end, vtotal;
	u32 vscan;
	bool interlace, doublescan;
	enum cmo_level hsync_active, vsync_active;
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
	CMO_FIRST_PORCH,	/* one for each enum cmo_porch */
	CMO_HSYNC_ACTIVE = CMO_FIRST_PORCH + CMO_NUM_PORCHES,
	CMO_VSYNC_ACTIVE,
	CMO_NUM_LIMITS
};

/**
 * struct cmo_finding - how a mode stands against one limit
 * @name: the limit's name in logs and reports
 * @unit: the unit of the numbers, or NULL if each is an enum cmo_level
 * @milli: the numbers are in thousandths of @unit
 * @assumed: the window is not from the datasheet, so breaking it only warns
 * @typical_only: the window is only a typical value, so leaving it only warns
 * @absent: the panel has no such limit, so every mode passes it
 * @verdict: from exact arithmetic, whatever the rounding of @value
 * @value: 0 if unknown, and for CMO_ACTIVE, which is no single number
 * @min: the least value, inclusive
 * @max: the greatest value, inclusive
 * @why: the cause of a failure that the numbers do not show, or NULL
 */
struct cmo_finding {
	const char *name, *unit;
	bool milli, assumed, typical_only, absent;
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
struct cmo_range cmo_blanking(const struct cmo_spec *spec, enum cmo_porch front);
void cmo_fill_polarities(const struct cmo_spec *spec, struct cmo_mode *mode);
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

/* The least off-on-delay-us with which a regulator holds T4 by itself; 0 without a T4 */
static inline u32 cmo_off_on_us(const struct cmo_spec *spec)
{
	return spec->interval[CMO_T4].min_us ? CMO_DISCHARGE_US + spec->interval[CMO_T4].min_us : 0;
}

/* The period to dim at: the typical one, or else the middle of the window, which must be given */
static inline u32 cmo_dimming_period_ns(const struct cmo_spec *spec)
{
	const struct cmo_range *hz = &spec->dimming_hz;

	return CMO_NS_PER_S / (hz->typ ? hz->typ : (hz->min + hz->max) / 2);
}

/* Whether Vcc may not stay on without signals, as T2 or T3 has a maximum */
static inline bool cmo_needs_vcc_switch(const struct cmo_spec *spec)
{
	return spec->interval[CMO_T2].max_us || spec->interval[CMO_T3].max_us;
}

static inline const char *cmo_level_name(enum cmo_level level)
{
	return level == CMO_HIGH ? "high" : "low";
}

/* Whether a strap pin is high, given whether its named setting is wanted */
static inline bool cmo_strap_high(enum cmo_level level, bool wanted)
{
	return wanted == (level == CMO_HIGH);
}

#endif /* __CMO_SPEC_H__ */
