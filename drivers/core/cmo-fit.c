// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fitter. A rate and a clock bound the pixels in a frame, which leaves each
 * Tv a short run of Th to try. At a fixed clock only two of those can be best.
 */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "cmo-fit.h"

/* A rate further off than one part in this many is no answer: 0.02 % */
#define CMO_GIVE_UP	5000
/* A rate this close is the same to three decimals. */
#define CMO_PRECISE_UHZ	499

/* What makes one mode worse than another. The first counts most. */
enum cmo_cost {
	CMO_COST_RATE,
	CMO_COST_CLOCK,
	CMO_COST_PORCH,
	CMO_COST_LAMPS,
	CMO_COST_PRECISION,
	CMO_COST_MARGIN,
	CMO_COST_TIE,
	CMO_NUM_COSTS
};

struct cmo_search {
	const struct cmo_spec *spec;
	const struct cmo_fit_request *request;
	u32 min_khz, max_khz;
	u32 parity;	/* of Th */
	u32 reach;	/* how far from the middle of its run a quick search tries Th */
	bool found;
	u32 cost[CMO_NUM_COSTS];
	struct cmo_timing timing;
	struct cmo_fit *best;
};

/* The upper bound wins if the two cross. */
static u32 cmo_clamp(u64 value, u64 min, u32 max)
{
	return value > max || min > max ? max : (u32)max_t(u64, value, min);
}

static u64 cmo_div_up(u64 dividend, u64 divisor)
{
	return div64_u64(dividend + divisor - 1, divisor);
}

/* How far a value is from the middle of its window: 0 there, 1000 at a limit */
static u32 cmo_off_centre(u32 value, const struct cmo_range *range)
{
	if (range->min == range->max)
		return 0;

	return (u32)cmo_distance(2ULL * value, range->min + range->max) * 1000 /
	       (range->max - range->min);
}

/* The tightest margin counts, and the others break a tie. */
static u32 cmo_margin_cost(const struct cmo_spec *spec, const struct cmo_timing *timing)
{
	u32 offs[] = {
		cmo_off_centre(timing->clock_khz, &spec->clock_khz),
		cmo_off_centre(timing->th, &spec->th),
		cmo_off_centre(timing->tv, &spec->tv),
		cmo_off_centre(timing->clock_khz * 1000 / timing->th, &spec->line_rate_hz),
	};
	u32 worst = 0, sum = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(offs); i++) {
		worst = max_t(u32, worst, offs[i]);
		sum += offs[i];
	}

	return worst * 10000 + sum;
}

static bool cmo_is_better(const struct cmo_search *search, const u32 cost[CMO_NUM_COSTS])
{
	unsigned int i;

	for (i = 0; search->found && i < CMO_NUM_COSTS; i++)
		if (cost[i] != search->cost[i])
			return cost[i] < search->cost[i];

	return !search->found;
}

static void cmo_keep_if_better(struct cmo_search *search, const struct cmo_timing *timing,
			       u32 rate_cost, bool precise)
{
	const struct cmo_fit_request *request = search->request;
	u32 cost[CMO_NUM_COSTS] = { [CMO_COST_RATE] = rate_cost };
	const struct cmo_spec *spec = search->spec;
	u32 pixels = timing->th * timing->tv, near_khz = request->near_clock_khz;

	cost[CMO_COST_CLOCK] = near_khz ? (u32)cmo_distance(timing->clock_khz, near_khz) : 0;
	cost[CMO_COST_PORCH] = timing->th > spec->hactive + CMO_MAX_HBLANK ||
			       timing->tv > spec->vactive + CMO_MAX_VBLANK;
	cost[CMO_COST_LAMPS] = !!cmo_lamp_harmonic(spec, timing->clock_khz, timing->th);
	cost[CMO_COST_PRECISION] = request->precise && !precise;
	cost[CMO_COST_MARGIN] = cmo_margin_cost(spec, timing);
	cost[CMO_COST_TIE] = timing->th << 16 | timing->tv;
	if (!cmo_is_better(search, cost))
		return;

	search->found = true;
	search->timing = *timing;
	memcpy(search->cost, cost, sizeof(cost));
	*search->best = (struct cmo_fit) {
		.rate_uhz = (u32)div64_u64(timing->clock_khz * CMO_RATE_SCALE + pixels / 2, pixels),
		.exact = !cost[CMO_COST_RATE],
		.flaw = (u64)search->parity << 34 | (u64)cost[CMO_COST_RATE] << 2 |
			cost[CMO_COST_PORCH] << 1 | cost[CMO_COST_LAMPS],
	};
}

/* Most timings are too far from the rate, and are dropped here at little cost. */
static void cmo_consider(struct cmo_search *search, const struct cmo_timing *timing)
{
	u64 pixels = (u64)timing->th * timing->tv, wanted = search->request->rate_uhz * pixels;
	u64 error = cmo_distance(timing->clock_khz * CMO_RATE_SCALE, wanted);
	u32 cost = 0;

	if (error > CMO_AIM_UHZ * pixels) {
		cost = cmo_clamp(div64_u64(error, pixels), 0, U32_MAX);
		if (search->found && cost > search->cost[CMO_COST_RATE])
			return;
		if (!search->request->any_rate && error > div64_u64(wanted, CMO_GIVE_UP))
			return;
	}

	cmo_keep_if_better(search, timing, cost, error <= CMO_PRECISE_UHZ * pixels);
}

/* Try the clocks on both sides of the ideal one, or only the nearer, as the windows allow. */
static void cmo_try_clocks(struct cmo_search *search, u32 th, u32 tv, const struct cmo_range *rates)
{
	const struct cmo_range *line_hz = &search->spec->line_rate_hz;
	u64 pixels = (u64)th * tv;
	bool quick = search->request->quick;
	u64 ideal = div64_u64(search->request->rate_uhz * pixels + (quick ? CMO_RATE_SCALE / 2 : 0),
			      CMO_RATE_SCALE);
	u64 min = max_t(u64, cmo_div_up(rates->min * pixels, 1000000), search->min_khz);
	u32 max = cmo_clamp(div64_u64(rates->max * pixels, 1000000), 0, search->max_khz);

	if (line_hz->max) {
		min = max_t(u64, min, cmo_div_up((u64)line_hz->min * th, 1000));
		max = cmo_clamp(div64_u64((u64)line_hz->max * th, 1000), 0, max);
	}
	if (min > max)
		return;

	cmo_consider(search, &(struct cmo_timing){ cmo_clamp(ideal, min, max), th, tv });
	if (!quick && ideal >= min && ideal < max)
		cmo_consider(search, &(struct cmo_timing){ (u32)ideal + 1, th, tv });
}

/* Try a Tv with the Th from @first to @last, of which @ideal suits a fixed clock best. */
static void cmo_try_lines(struct cmo_search *search, u32 tv, u32 first, u32 last, u32 ideal,
			  const struct cmo_range *rates)
{
	bool fixed = search->min_khz == search->max_khz;
	u32 th;

	if (first > last)
		return;

	if (fixed) {
		th = cmo_clamp(ideal, first, last);
		first = max_t(u32, first, th - 1);
		last = min_t(u32, last, th + 2);
	} else if (search->request->quick) {
		/* The middle of the run, or of the part of it whose porches are short enough */
		th = cmo_clamp(search->spec->hactive + CMO_MAX_HBLANK, first, last);
		th = (first + th) / 2;
		first = max_t(u32, first, th - search->reach);
		last = min_t(u32, last, th + search->reach + 1);
	}

	first += (first ^ search->parity) & 1;
	for (th = first; th <= last; th += 2) {
		if (fixed)
			cmo_consider(search, &(struct cmo_timing){ search->min_khz, th, tv });
		else
			cmo_try_clocks(search, th, tv, rates);
	}
}

static void cmo_try_window(struct cmo_search *search, const struct cmo_range *rates)
{
	const struct cmo_spec *spec = search->spec;
	const struct cmo_range *line_hz = &spec->line_rate_hz;
	u32 rate_uhz = search->request->rate_uhz, slack_uhz = rate_uhz / CMO_GIVE_UP + 1;
	u32 min_uhz = rates->min * 1000, max_uhz = rates->max * 1000;
	struct cmo_range hblank = cmo_blanking(spec, CMO_HFRONT);
	struct cmo_range vblank = cmo_blanking(spec, CMO_VFRONT);
	u32 min_th = max_t(u32, spec->th.min, spec->hactive + hblank.min);
	u32 min_tv = max_t(u32, spec->tv.min, spec->vactive + vblank.min);
	u32 max_th = min_t(u32, spec->th.max, spec->hactive + hblank.max);
	u32 max_tv = min_t(u32, spec->tv.max, spec->vactive + vblank.max);
	u32 all = max_th * max_tv + 1;
	u32 least, ideal, most;	/* pixels in a frame */
	u32 tv;

	if (!search->request->any_rate) {
		min_uhz = max_t(u32, min_uhz, rate_uhz - slack_uhz);
		max_uhz = min_t(u32, max_uhz, rate_uhz + slack_uhz);
	}
	if (min_uhz > max_uhz)
		return;

	/* The line rate is the clock over Th, and also the frame rate times Tv. */
	if (line_hz->max) {
		min_tv = max_t(u32, min_tv, line_hz->min * 1000 / (max_uhz / 1000 + 1));
		max_tv = min_t(u32, max_tv, line_hz->max * 1000 / (min_uhz / 1000));
		min_th = max_t(u32, min_th, search->min_khz * 1000 / line_hz->max);
		max_th = min_t(u32, max_th, search->max_khz * 1000 / line_hz->min);
		min_th += (u64)min_th * line_hz->max < search->min_khz * 1000ULL;
	}
	if (min_th > max_th || !min_tv)
		return;

	least = cmo_clamp(cmo_div_up(search->min_khz * CMO_RATE_SCALE, max_uhz), 0, all);
	most = cmo_clamp(div64_u64(search->max_khz * CMO_RATE_SCALE, min_uhz), 0, all);
	ideal = cmo_clamp(div64_u64(search->min_khz * CMO_RATE_SCALE, rate_uhz), 0, all);

	max_tv = min_t(u32, max_tv, most / min_th);
	for (tv = max_t(u32, min_tv, least / max_th); tv <= max_tv; tv++) {
		/* From here on a porch is too long, so no mode can beat a good one. */
		if (tv > spec->vactive + CMO_MAX_VBLANK && search->found &&
		    !search->cost[CMO_COST_RATE] && !search->cost[CMO_COST_CLOCK] &&
		    !search->cost[CMO_COST_PORCH])
			break;

		cmo_try_lines(search, tv, max_t(u32, min_th, (least + tv - 1) / tv),
			      min_t(u32, max_th, most / tv), ideal / tv, rates);
	}
}

static void cmo_try_windows(struct cmo_search *search, u32 parity, u32 reach)
{
	static const struct cmo_range any = { CMO_MIN_RATE_MILLIHZ, 0, CMO_MAX_RATE_MILLIHZ };
	const struct cmo_range *rates = NULL;

	search->parity = parity;
	search->reach = reach;
	if (!cmo_next_rate(search->spec, NULL))
		cmo_try_window(search, &any);
	while ((rates = cmo_next_rate(search->spec, rates)))
		cmo_try_window(search, rates);
}

/*
 * Find the mode that is closest to a rate. Among those within 0.004 Hz, prefer one
 * whose porches suit any host, then one that is clear of the lamps, then margin.
 */
bool cmo_fit(const struct cmo_spec *spec, const struct cmo_fit_request *request,
	     struct cmo_fit *fit)
{
	struct cmo_search search = {
		.spec = spec,
		.request = request,
		.min_khz = request->clock_khz ? request->clock_khz : spec->clock_khz.min,
		.max_khz = request->clock_khz ? request->clock_khz : spec->clock_khz.max,
		.best = fit,
	};
	u32 parity;

	if (!request->rate_uhz || search.min_khz < spec->clock_khz.min ||
	    search.max_khz > spec->clock_khz.max)
		return false;

	/* Some hosts need an even Th, so an odd one is the last resort. */
	for (parity = 0; parity < (spec->links == 1 ? 2 : 1) && !search.found; parity++) {
		cmo_try_windows(&search, parity, 0);
		/* A window of a single rate needs totals that give a whole number of kHz. */
		if (!search.found && request->quick && !request->clock_khz)
			cmo_try_windows(&search, parity, 25);
	}

	if (!search.found)
		return false;

	/* The search keeps inside the windows, so the full check is needed only once. */
	cmo_make_mode(spec, &search.timing, &fit->mode);

	return cmo_mode_passes(spec, &fit->mode);
}
