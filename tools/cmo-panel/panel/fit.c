// SPDX-License-Identifier: GPL-2.0-only
/* There are at most some 60,000 pairs of Th and Tv, so each is simply tried. */

#include "base/fixed.h"
#include "panel/fit.h"

/* kHz times this, over the pixels in a frame, is the rate in uHz. */
#define RATE_SCALE 1000000000ULL

struct search {
	const struct cmo_spec *spec;
	u64 rate_uhz;
	u32 clock_khz;		/* the only clock allowed, or 0 */
	u32 near_clock_khz;	/* if not 0, closeness to it comes before margin */
	bool any_rate;
	bool found;
	u64 cost[3];		/* of the best so far; the first counts most */
	struct fit *best;
};

/* How far a value is from the middle of its window: 0 there, 1000 at a limit */
static u64 off_centre(u32 value, const struct cmo_range *range)
{
	return distance(2ULL * value, (u64)range->min + range->max) * 1000 /
	       (range->max - range->min);
}

/* The tightest margin counts, and the other two break a tie. */
static u64 margin_cost(const struct cmo_spec *spec, const struct cmo_timing *timing)
{
	u64 clock = off_centre(timing->clock_khz, &spec->clock_khz);
	u64 th = off_centre(timing->th, &spec->th), tv = off_centre(timing->tv, &spec->tv);
	u64 worst = clock > th ? clock : th;

	return (tv > worst ? tv : worst) * 10000 + clock + th + tv;
}

static bool is_better(const struct search *search, const u64 cost[3])
{
	for (size_t i = 0; search->found && i < ARRAY_SIZE(search->cost); i++)
		if (cost[i] != search->cost[i])
			return cost[i] < search->cost[i];

	return !search->found;
}

static void consider(struct search *search, const struct cmo_timing *timing)
{
	u64 pixels = (u64)timing->th * timing->tv;
	u64 error = distance(timing->clock_khz * RATE_SCALE, search->rate_uhz * pixels);
	bool exact = error <= FIT_AIM_UHZ * pixels;
	struct cmo_finding findings[CMO_NUM_LIMITS];
	struct cmo_mode mode;
	u64 cost[3];

	if (!search->any_rate && error > search->rate_uhz * pixels / FIT_GIVE_UP)
		return;

	cost[0] = exact ? 0 : error / pixels;
	cost[1] = search->near_clock_khz ? distance(timing->clock_khz, search->near_clock_khz) : 0;
	cost[2] = margin_cost(search->spec, timing);
	if (!is_better(search, cost))
		return;

	cmo_make_mode(search->spec, timing, &mode);
	if (cmo_check_mode(search->spec, &mode, findings) != CMO_PASS)
		return;

	search->found = true;
	for (size_t i = 0; i < ARRAY_SIZE(cost); i++)
		search->cost[i] = cost[i];
	*search->best = (struct fit) {
		.mode = mode,
		.rate_uhz = div_nearest(timing->clock_khz * RATE_SCALE, pixels),
		.exact = exact,
	};
}

static u64 clamp(u64 value, u64 min, u64 max)
{
	return value < min ? min : value > max ? max : value;
}

/* Try the clocks on both sides of the ideal one, as far as a rate window allows. */
static void consider_clocks(struct search *search, u32 th, u32 tv, const struct cmo_range *hz)
{
	const struct cmo_range *window = &search->spec->clock_khz;
	u64 pixels = (u64)th * tv;
	u64 ideal_khz = search->rate_uhz * pixels / RATE_SCALE;

	for (u64 khz = ideal_khz; hz->max && khz <= ideal_khz + 1; khz++) {
		u64 allowed = clamp(khz, (hz->min * pixels + 999) / 1000, hz->max * pixels / 1000);
		u32 clock_khz = (u32)clamp(allowed, window->min, window->max);

		consider(search, &(struct cmo_timing){ clock_khz, th, tv });
	}
}

static void scan(struct search *search, u32 parity)
{
	const struct cmo_spec *spec = search->spec;

	for (u32 th = spec->th.min + (spec->th.min + parity) % 2; th <= spec->th.max; th += 2) {
		for (u32 tv = spec->tv.min; tv <= spec->tv.max; tv++) {
			if (search->clock_khz) {
				consider(search, &(struct cmo_timing){ search->clock_khz, th, tv });
			} else {
				consider_clocks(search, th, tv, &spec->rate60_hz);
				consider_clocks(search, th, tv, &spec->rate50_hz);
			}
		}
	}
}

static bool run(struct search search)
{
	search.rate_uhz = clamp(search.rate_uhz, 0, FIT_MAX_RATE_UHZ);

	/* Some hosts need an even Th, so an odd one is the last resort. */
	scan(&search, 0);
	if (!search.found)
		scan(&search, 1);

	return search.found;
}

bool fit_rate(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit)
{
	return run((struct search){ .spec = spec, .rate_uhz = rate_uhz, .clock_khz = clock_khz,
				    .best = fit });
}

bool fit_closest_rate(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit)
{
	return run((struct search){ .spec = spec, .rate_uhz = rate_uhz, .clock_khz = clock_khz,
				    .any_rate = true, .best = fit });
}

bool fit_closest_clock(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit)
{
	return run((struct search){ .spec = spec, .rate_uhz = rate_uhz,
				    .near_clock_khz = clock_khz, .best = fit });
}

bool fit_nearest(const struct cmo_spec *spec, u32 clock_khz, u64 rate_millihz,
		 struct cmo_mode *mode)
{
	u64 rate_uhz = clamp(rate_millihz, 0, FIT_MAX_RATE_UHZ / 1000) * 1000;
	const struct cmo_range *hz = &spec->rate60_hz;
	struct fit fit;

	if (rate_uhz && spec->rate50_hz.max &&
	    rate_uhz < (spec->rate50_hz.max + hz->min) * 500000ULL)
		hz = &spec->rate50_hz;
	/* The edge of a window is no advice, as the real clock is never exact. */
	if (rate_uhz < hz->min * 1000000ULL || rate_uhz > hz->max * 1000000ULL)
		rate_uhz = hz->typ * 1000000ULL;

	if (!(clock_khz && fit_rate(spec, rate_uhz, clock_khz, &fit)) &&
	    !fit_closest_rate(spec, rate_uhz, 0, &fit))
		return false;

	*mode = fit.mode;

	return true;
}
