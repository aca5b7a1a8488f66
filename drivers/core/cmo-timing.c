// SPDX-License-Identifier: GPL-2.0-only
/* Make modes for a panel, and check any mode against its datasheet. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "cmo-spec.h"

/* The syncs of a mode made here, where the datasheet leaves them free */
#define CMO_HSYNC_PIXELS	32
#define CMO_VSYNC_LINES		4

/* The parts of one axis's blanking, from its front porch */
enum { CMO_FRONT, CMO_SYNC, CMO_BACK, CMO_NUM_PARTS };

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

/* The frame-rate window that holds a rate, or else is nearest to it; zeros if there is none */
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

static void cmo_check_value(struct cmo_finding *finding, u64 value, bool known,
			    const struct cmo_range *window)
{
	finding->value = known ? value : 0;
	finding->min = window->min;
	finding->max = window->max;
	finding->assumed |= window->assumed;
	finding->typical_only = window->typical_only;
	finding->absent = !cmo_range_given(window);

	if (finding->absent || (known && value >= window->min && value <= window->max))
		finding->verdict = CMO_PASS;
	else if (!known)
		finding->verdict = CMO_UNKNOWN;
	else
		finding->verdict = finding->assumed || finding->typical_only ? CMO_WARN : CMO_FAIL;
}

static void cmo_check_range(struct cmo_finding *finding, u64 value, const struct cmo_range *window)
{
	cmo_check_value(finding, value, value, window);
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

	cmo_check_range(finding, value, window);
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

	cmo_check_quotient(finding, th ? div64_u64(2 * clock_hz, th) : 0,
			   th ? div64_u64(clock_hz + th - 1, th) : 0, &spec->line_rate_hz);
}

static void cmo_check_porches(const struct cmo_spec *spec, const struct cmo_mode *mode,
			      struct cmo_finding findings[CMO_NUM_PORCHES])
{
	const u32 from[CMO_NUM_PORCHES] = {
		mode->hdisplay, mode->hsync_start, mode->hsync_end,
		mode->vdisplay, mode->vsync_start, mode->vsync_end,
	};
	const u32 to[CMO_NUM_PORCHES] = {
		mode->hsync_start, mode->hsync_end, mode->htotal,
		mode->vsync_start, mode->vsync_end, mode->vtotal,
	};
	unsigned int i;

	for (i = 0; i < CMO_NUM_PORCHES; i++) {
		cmo_check_value(&findings[i], to[i] - from[i], from[i] && to[i] >= from[i],
				&spec->porch[i]);
		if (!findings[i].absent && to[i] && to[i] < from[i]) {
			findings[i].verdict = CMO_FAIL;
			findings[i].why = "it ends before it starts";
		}
	}
}

static void cmo_check_polarity(struct cmo_finding *finding, enum cmo_level level,
			       const struct cmo_polarity *wanted)
{
	cmo_check_range(finding, level, &(struct cmo_range) {
		wanted->level, wanted->level, wanted->level, .assumed = wanted->assumed
	});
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
		[CMO_FIRST_PORCH + CMO_HFRONT] = { .name = "hfront-porch", .unit = "pixels" },
		[CMO_FIRST_PORCH + CMO_HSYNC] = { .name = "hsync-len", .unit = "pixels" },
		[CMO_FIRST_PORCH + CMO_HBACK] = { .name = "hback-porch", .unit = "pixels" },
		[CMO_FIRST_PORCH + CMO_VFRONT] = { .name = "vfront-porch", .unit = "lines" },
		[CMO_FIRST_PORCH + CMO_VSYNC] = { .name = "vsync-len", .unit = "lines" },
		[CMO_FIRST_PORCH + CMO_VBACK] = { .name = "vback-porch", .unit = "lines" },
		[CMO_HSYNC_ACTIVE] = { .name = "hsync-active" },
		[CMO_VSYNC_ACTIVE] = { .name = "vsync-active" },
	};
	enum cmo_verdict worst = CMO_PASS;
	unsigned int i;

	for (i = 0; i < CMO_NUM_LIMITS; i++)
		findings[i] = blank[i];

	cmo_check_active(spec, mode, &findings[CMO_ACTIVE]);
	cmo_check_range(&findings[CMO_CLOCK], mode->clock_khz, &spec->clock_khz);
	cmo_check_range(&findings[CMO_TH], mode->htotal, &spec->th);
	cmo_check_range(&findings[CMO_TV], mode->vtotal, &spec->tv);
	cmo_check_rate(spec, mode, &findings[CMO_FRAME_RATE]);
	cmo_check_line_rate(spec, mode, &findings[CMO_LINE_RATE]);
	cmo_check_porches(spec, mode, &findings[CMO_FIRST_PORCH]);
	cmo_check_polarity(&findings[CMO_HSYNC_ACTIVE], mode->hsync_active, &spec->hsync_active);
	cmo_check_polarity(&findings[CMO_VSYNC_ACTIVE], mode->vsync_active, &spec->vsync_active);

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

/* Dual-link hosts halve each horizontal value. */
static u32 cmo_step(enum cmo_porch front)
{
	return front == CMO_HFRONT ? 2 : 1;
}

/* A part that the datasheet leaves free is still never empty, as that hangs some hosts. */
static struct cmo_range cmo_part(const struct cmo_spec *spec, enum cmo_porch front,
				 unsigned int part)
{
	const struct cmo_range *window = &spec->porch[front + part];
	u32 usual_sync = front == CMO_HFRONT ? CMO_HSYNC_PIXELS : CMO_VSYNC_LINES;

	if (cmo_range_given(window))
		return *window;

	return (struct cmo_range) {
		cmo_step(front), part == CMO_SYNC ? usual_sync : cmo_step(front), CMO_MAX_TOTAL
	};
}

/* The least and the most blanking that the porches and the sync of one axis can add up to */
struct cmo_range cmo_blanking(const struct cmo_spec *spec, enum cmo_porch front)
{
	struct cmo_range sum = { 0 };
	unsigned int i;

	for (i = 0; i < CMO_NUM_PARTS; i++) {
		sum.min += cmo_part(spec, front, i).min;
		sum.max += cmo_part(spec, front, i).max;
	}

	return sum;
}

/*
 * The panel ignores how blanking is split, but hosts do not: the SN65DSI84 has 8 bits
 * for a porch. So the porches are equal, and the sync takes what they cannot hold,
 * up to the 8 bits that other hosts have for it.
 */
static void cmo_split_freely(u32 blanking, u32 step, u32 parts[CMO_NUM_PARTS])
{
	u32 most = CMO_MAX_PORCH / step * step, sync = parts[CMO_SYNC];

	if (blanking > 3 * most)
		sync = most;
	else if (blanking > 2 * most + sync)
		sync = (blanking - 2 * most) / step * step;
	else if (blanking < sync + 2 * step)
		sync = blanking / 3 / step * step;

	parts[CMO_FRONT] = (blanking - sync) / 2 / step * step;
	parts[CMO_SYNC] = sync;
}

/* Move a part by whole steps and within its window, to bring the parts' sum toward @blanking. */
static u32 cmo_move(u32 part, const struct cmo_range *window, u32 step, u32 sum, u32 blanking)
{
	if (sum > blanking)
		return part - min_t(u32, sum - blanking, part - window->min) / step * step;
	if (part < window->max)
		return part + min_t(u32, blanking - sum, window->max - part) / step * step;

	return part;
}

/*
 * Move the parts from their typical values until they add up. The free ones move
 * first, and what suits every host is given up last.
 */
static void cmo_split_in_windows(const struct cmo_spec *spec, enum cmo_porch front, u32 blanking,
				 u32 parts[CMO_NUM_PARTS])
{
	static const unsigned int order[] = { CMO_BACK, CMO_FRONT, CMO_SYNC };
	enum { FREE_PARTS, ALL_PARTS, LONG_PARTS, ODD_PARTS };
	unsigned int pass, i;

	for (pass = FREE_PARTS; pass <= ODD_PARTS; pass++) {
		u32 step = pass < ODD_PARTS ? cmo_step(front) : 1;

		for (i = 0; i < CMO_NUM_PARTS; i++) {
			u32 sum = parts[CMO_FRONT] + parts[CMO_SYNC] + parts[CMO_BACK];
			unsigned int part = order[i];
			struct cmo_range window = cmo_part(spec, front, part);

			if (pass < LONG_PARTS)
				window.max = min_t(u32, window.max, CMO_MAX_PORCH);
			if (pass > FREE_PARTS || !cmo_range_given(&spec->porch[front + part]))
				parts[part] = cmo_move(parts[part], &window, step, sum, blanking);
		}
	}
}

static void cmo_split_blanking(const struct cmo_spec *spec, enum cmo_porch front, u32 active,
			       u32 total, u32 *start, u32 *end)
{
	u32 parts[CMO_NUM_PARTS];
	bool has_window = false;
	unsigned int i;

	for (i = 0; i < CMO_NUM_PARTS; i++) {
		parts[i] = cmo_part(spec, front, i).typ;
		has_window |= cmo_range_given(&spec->porch[front + i]);
	}

	if (has_window)
		cmo_split_in_windows(spec, front, total - active, parts);
	else
		cmo_split_freely(total - active, cmo_step(front), parts);

	*start = active + parts[CMO_FRONT];
	*end = *start + parts[CMO_SYNC];
}

/* Where a mode leaves a polarity open, it gets the datasheet's, if there is one. */
void cmo_fill_polarities(const struct cmo_spec *spec, struct cmo_mode *mode)
{
	if (!mode->hsync_active)
		mode->hsync_active = spec->hsync_active.level;
	if (!mode->vsync_active)
		mode->vsync_active = spec->vsync_active.level;
}

/* The totals must leave as much blanking as cmo_blanking() allows. */
void cmo_make_mode(const struct cmo_spec *spec, const struct cmo_timing *timing,
		   struct cmo_mode *mode)
{
	*mode = (struct cmo_mode) {
		.clock_khz = timing->clock_khz,
		.hdisplay = spec->hactive,
		.htotal = timing->th,
		.vdisplay = spec->vactive,
		.vtotal = timing->tv,
		.hsync_active = spec->hsync_active.level == CMO_LOW ? CMO_LOW : CMO_HIGH,
		.vsync_active = spec->vsync_active.level == CMO_LOW ? CMO_LOW : CMO_HIGH,
	};

	cmo_split_blanking(spec, CMO_HFRONT, spec->hactive, timing->th,
			   &mode->hsync_start, &mode->hsync_end);
	cmo_split_blanking(spec, CMO_VFRONT, spec->vactive, timing->tv,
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
