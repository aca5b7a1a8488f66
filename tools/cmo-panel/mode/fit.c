// SPDX-License-Identifier: GPL-2.0-only

#include "mode/fit.h"

bool fit_rate(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz, struct cmo_fit *fit)
{
	return cmo_fit(spec, &(struct cmo_fit_request){ rate_uhz, clock_khz }, fit);
}

bool fit_closest_rate(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz,
		      struct cmo_fit *fit)
{
	return cmo_fit(spec, &(struct cmo_fit_request){ rate_uhz, clock_khz, .any_rate = true },
		       fit);
}

bool fit_closest_clock(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz,
		       struct cmo_fit *fit)
{
	return cmo_fit(spec, &(struct cmo_fit_request){ rate_uhz, .near_clock_khz = clock_khz },
		       fit);
}

/* The edge of a window is no advice, as the real clock is never exact. */
static u32 usual_rate_millihz(const struct cmo_range *window, u64 near_millihz)
{
	bool has_50 = window->min <= 50000 && window->max >= 50000;
	bool has_60 = window->min <= 60000 && window->max >= 60000;

	if (has_50 && (!has_60 || near_millihz < 55000))
		return 50000;

	return has_60 ? 60000 : (window->min + window->max) / 2;
}

bool fit_nearest(const struct cmo_spec *spec, u32 clock_khz, u64 rate_millihz,
		 struct cmo_mode *mode)
{
	u64 near_millihz = rate_millihz ? rate_millihz : 60000;
	const struct cmo_range *window = cmo_nearest_rates(spec, near_millihz);
	bool inside = rate_millihz >= window->min && rate_millihz <= window->max;
	u32 millihz = inside ? (u32)rate_millihz : usual_rate_millihz(window, near_millihz);
	u32 rate_uhz = millihz * 1000;
	struct cmo_fit fit;

	/* No other rate than the typical one is known to be safe. */
	if (!cmo_has_rate_window(spec))
		return cmo_offered_mode(spec, 0, mode);

	if (!(clock_khz && fit_rate(spec, rate_uhz, clock_khz, &fit)) &&
	    !fit_rate(spec, rate_uhz, 0, &fit) && !fit_closest_rate(spec, rate_uhz, 0, &fit))
		return false;

	*mode = fit.mode;

	return true;
}
