// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>

#include "capture/read/csv-spacing.h"

/* Fewer rows than this can be evenly spaced by chance. */
#define MANY_ROWS	16

void spacing_start(struct spacing *spacing, const struct csv_layout *layout,
		   struct timebase *timebase)
{
	*spacing = (struct spacing) {
		.layout = layout,
		.exponent = INT_MIN,
		.least_step_ns = INT64_MAX / 2,
	};

	if (layout->period_ns > 0) {
		timebase->period_ns = (s64)(layout->period_ns + 0.999);
		timebase->resolution_ns = larger(timebase->period_ns, 1);
	}
}

/* Saleae writes both kinds under one header, so only the rows can tell. */
static bool looks_sampled(const struct spacing *spacing, const struct timebase *timebase)
{
	if (spacing->most_step_ns <= 2 * spacing->least_step_ns)
		return spacing->rows >= MANY_ROWS || spacing->idle_rows >= 2;

	return spacing->idle_rows >= MANY_ROWS &&
	       spacing->idle_ns > (timebase->end_ns - timebase->start_ns) / 2;
}

void spacing_finish(const struct spacing *spacing, struct timebase *timebase)
{
	const struct csv_layout *layout = spacing->layout;
	struct decimal digit = { .digits = 1, .place = (int)smaller(spacing->place, 0) };
	s64 digit_ns = 0;

	/* A file that drops the rows that repeat has a time column. */
	if (layout->period_ns > 0) {
		timebase->sampled = !layout->format->drops_repeats || !layout->has_time ||
				    looks_sampled(spacing, timebase);
		return;
	}

	decimal_to_fixed(&digit, -9, &digit_ns);
	timebase->resolution_ns = larger(digit_ns, 1);
	timebase->sampled = looks_sampled(spacing, timebase);
	if (!timebase->sampled)
		timebase->period_ns = 0;
	else if (!timebase->period_ns)
		timebase->period_ns = spacing->most_step_ns;
}
