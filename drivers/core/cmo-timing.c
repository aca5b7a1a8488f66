// SPDX-License-Identifier: GPL-2.0-only
/* Make modes for a panel, and check any mode against its datasheet. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "cmo-spec.h"

/* The usual syncs of a mode made here. The panels ignore them. */
#define CMO_HSYNC_PIXELS	32
#define CMO_VSYNC_LINES		4

/* How many times each line is sent */
static u64 cmo_scans(const struct cmo_mode *mode)
{
	u64 scans = mode->vscan ? mode->vscan : 1;

	return mode->doublescan ? 2 * scans : scans;
}

static bool cmo_has_rate(const struct cmo_mode *mode)
{
	return mode->clock_khz && mode->htotal && mode->vtotal;
}

/*
 * The rate in units of 1 / @per_hz Hz, rounded down or up. Dividing twice
 * rounds as one division would, and no product can overflow.
 */
static u64 cmo_rate(const struct cmo_mode *mode, u32 per_hz, bool up)
{
	u64 pixels = (u64)mode->htotal * mode->vtotal;
	u64 rate = (u64)mode->clock_khz * per_hz * (mode->interlace ? 2000 : 1000);

	return div64_u64(div64_u64(rate - up, pixels), cmo_scans(mode)) + up;
}

/* Whether the mode's rate is nearer to 50 Hz than to 60 Hz, on a panel that takes such rates */
bool cmo_is_50hz(const struct cmo_spec *spec, const struct cmo_mode *mode)
{
	return spec->rate_millihz[0].min < 55000 && cmo_has_rate(mode) &&
	       cmo_rate(mode, 1, false) < 55;
}

/* The frame-rate window that holds a rate, or else is nearest to it */
const struct cmo_range *cmo_nearest_rates(const struct cmo_spec *spec, u64 rate_millihz)
{
	const struct cmo_range *window = spec->rate_millihz, *next;

	while ((next = cmo_next_rate(spec, window)) &&
	       rate_millihz >= (window->max + next->min + 1) / 2)
		window = next;

	return window;
}

/* The least multiple of the line rate that is inside the lamps' range, or 0 if none is */
u32 cmo_lamp_harmonic(const struct cmo_spec *spec, u32 clock_khz, u32 th)
{
	u64 clock_hz = clock_khz * 1000ULL, harmonic;

	if (!spec->lamp_hz.max || !clock_khz || !th)
		return 0;

	harmonic = div64_u64((u64)spec->lamp_hz.min * th + clock_hz - 1, clock_hz);
	if (harmonic * clock_hz > (u64)spec->lamp_hz.max * th)
		return 0;

	return (u32)min_t(u64, harmonic, U32_MAX);
}

static void cmo_check_range(struct cmo_finding *finding, u64 value, u32 min, u32 max)
{
	finding->value = value;
	finding->min = min;
	finding->max = max;

	if (!value)
		finding->verdict = CMO_UNKNOWN;
	else if (value >= min && value <= max)
		finding->verdict = CMO_PASS;
	else
		finding->verdict = finding->assumed ? CMO_WARN : CMO_FAIL;
}

static void cmo_check_active(const struct cmo_spec *spec, const struct cmo_mode *mode,
			     struct cmo_finding *finding)
{
	if (mode->interlace)
		finding->why = "the panel cannot take interlace";
	else if (cmo_scans(mode) > 1)
		finding->why = "the panel cannot take doublescan";

	if (finding->why || (mode->hdisplay && mode->hdisplay != spec->hactive) ||
	    (mode->vdisplay && mode->vdisplay != spec->vactive))
		finding->verdict = CMO_FAIL;
	else if (!mode->hdisplay || !mode->vdisplay)
		finding->verdict = CMO_UNKNOWN;
}

/*
 * Judge a quotient, given twice its value rounded down, and its value rounded up.
 * Rounding must not bring it into the window, or make it unknown.
 */
static void cmo_check_quotient(struct cmo_finding *finding, u64 halves, u64 up,
			       const struct cmo_range *window)
{
	u64 value = (halves + 1) / 2;

	if (value == window->min && halves / 2 < window->min)
		value = halves / 2;
	else if (value == window->max || !value)
		value = up;

	cmo_check_range(finding, value, window->min, window->max);
}

static void cmo_check_rate(const struct cmo_spec *spec, const struct cmo_mode *mode,
			   struct cmo_finding *finding)
{
	u64 halves = cmo_has_rate(mode) ? cmo_rate(mode, 2000, false) : 0;
	u64 up = cmo_has_rate(mode) ? cmo_rate(mode, 1000, true) : 0;

	finding->assumed = spec->rate_assumed;
	cmo_check_quotient(finding, halves, up, cmo_nearest_rates(spec, up ? halves / 2 : 60000));
}

static void cmo_check_line_rate(const struct cmo_spec *spec, const struct cmo_mode *mode,
				struct cmo_finding *finding)
{
	u64 clock_hz = mode->clock_khz * 1000ULL, th = mode->htotal;

	finding->absent = !spec->line_rate_hz.max;
	if (!finding->absent)
		cmo_check_quotient(finding, th ? div64_u64(2 * clock_hz, th) : 0,
				   th ? div64_u64(clock_hz + th - 1, th) : 0, &spec->line_rate_hz);
}

/* Fill in a finding for every limit, and return the worst verdict. */
enum cmo_verdict cmo_check_mode(const struct cmo_spec *spec, const struct cmo_mode *mode,
				struct cmo_finding findings[CMO_NUM_LIMITS])
{
	static const struct cmo_finding blank[CMO_NUM_LIMITS] = {
		[CMO_ACTIVE] = { .name = "active", .unit = "pixels" },
		[CMO_CLOCK] = { .name = "clock", .unit = "MHz", .milli = true },
		[CMO_TH] = { .name = "th", .unit = "pixels" },
		[CMO_TV] = { .name = "tv", .unit = "lines" },
		[CMO_FRAME_RATE] = { .name = "frame-rate", .unit = "Hz", .milli = true },
		[CMO_LINE_RATE] = { .name = "line-rate", .unit = "kHz", .milli = true },
	};
	enum cmo_verdict worst = CMO_PASS;
	unsigned int i;

	for (i = 0; i < CMO_NUM_LIMITS; i++)
		findings[i] = blank[i];

	cmo_check_active(spec, mode, &findings[CMO_ACTIVE]);
	cmo_check_range(&findings[CMO_CLOCK], mode->clock_khz,
			spec->clock_khz.min, spec->clock_khz.max);
	cmo_check_range(&findings[CMO_TH], mode->htotal, spec->th.min, spec->th.max);
	cmo_check_range(&findings[CMO_TV], mode->vtotal, spec->tv.min, spec->tv.max);
	cmo_check_rate(spec, mode, &findings[CMO_FRAME_RATE]);
	cmo_check_line_rate(spec, mode, &findings[CMO_LINE_RATE]);

	if (mode->htotal % spec->links) {
		findings[CMO_TH].verdict = CMO_FAIL;
		findings[CMO_TH].why = "two links need an even Th";
	}

	for (i = 0; i < CMO_NUM_LIMITS; i++)
		if (findings[i].verdict > worst)
			worst = findings[i].verdict;

	return worst;
}

bool cmo_mode_passes(const struct cmo_spec *spec, const struct cmo_mode *mode)
{
	struct cmo_finding findings[CMO_NUM_LIMITS];

	return cmo_check_mode(spec, mode, findings) == CMO_PASS;
}

/*
 * The panel ignores how blanking is split, but hosts do not: zero porches hang
 * some, dual-link ones halve each value, and the SN65DSI84 has 8 bits for a
 * porch. So the porches are equal, and the sync takes what they cannot hold,
 * up to the 8 bits that other hosts have for it.
 */
static void cmo_split_blanking(u32 active, u32 total, u32 sync, u32 step, u32 *start, u32 *end)
{
	u32 blanking = total - active, most = CMO_MAX_PORCH / step * step;

	if (blanking > 3 * most)
		sync = most;
	else if (blanking > 2 * most + sync)
		sync = (blanking - 2 * most) / step * step;
	else if (blanking < sync + 2 * step)
		sync = blanking / 3 / step * step;

	*start = active + (blanking - sync) / 2 / step * step;
	*end = *start + sync;
}

void cmo_make_mode(const struct cmo_spec *spec, const struct cmo_timing *timing,
		   struct cmo_mode *mode)
{
	*mode = (struct cmo_mode) {
		.clock_khz = timing->clock_khz,
		.hdisplay = spec->hactive,
		.htotal = timing->th,
		.vdisplay = spec->vactive,
		.vtotal = timing->tv,
	};

	cmo_split_blanking(spec->hactive, timing->th, CMO_HSYNC_PIXELS, 2,
			   &mode->hsync_start, &mode->hsync_end);
	cmo_split_blanking(spec->vactive, timing->tv, CMO_VSYNC_LINES, 1,
			   &mode->vsync_start, &mode->vsync_end);
}

/* The modes on offer, the preferred one first; false past the last one */
bool cmo_offered_mode(const struct cmo_spec *spec, unsigned int index, struct cmo_mode *mode)
{
	if (index >= CMO_MAX_OFFERS || !spec->offers[index].clock_khz)
		return false;

	cmo_make_mode(spec, &spec->offers[index], mode);

	return true;
}
