/* SPDX-License-Identifier: GPL-2.0-only */
/* What the spacing of a CSV capture's rows says about its sampling */

#ifndef CAPTURE_READ_CSV_SPACING_H
#define CAPTURE_READ_CSV_SPACING_H

#include <stdlib.h>

#include "capture/read/csv-layout.h"

struct spacing {
	const struct csv_layout *layout;
	u64 rows;

	/* The last printed digit of the times with the greatest exponent */
	int exponent, place;

	u64 logic;		/* a hash of where the last row has ones */
	u64 idle_rows;		/* with no logic change, and as far apart as the rows before */
	s64 idle_ns;
	s64 step_ns, least_step_ns, most_step_ns;
};

void spacing_start(struct spacing *spacing, const struct csv_layout *layout,
		   struct timebase *timebase);
void spacing_finish(const struct spacing *spacing, struct timebase *timebase);

/* Trailing zeros may be dropped, so the finest digit of any row counts. */
static inline void spacing_note_digit(struct spacing *spacing, const struct decimal *time,
				      int power)
{
	if (!time->digits || time->exponent < spacing->exponent)
		return;

	if (time->exponent > spacing->exponent || time->place + power < spacing->place)
		spacing->place = time->place + power;
	spacing->exponent = time->exponent;
}

/* Count a row, which has moved the timebase's end on from before_ns. */
static inline void spacing_note_row(struct spacing *spacing, struct timebase *timebase,
				    s64 before_ns, u64 logic)
{
	s64 step_ns = timebase->end_ns - before_ns;
	bool same = logic == spacing->logic;

	spacing->logic = logic;
	if (!spacing->rows++)
		return;

	if (same && step_ns && llabs(step_ns - spacing->step_ns) <= step_ns / 2) {
		spacing->idle_rows++;
		spacing->idle_ns += step_ns;
		if (spacing->layout->period_ns <= 0)
			timebase->period_ns = step_ns;
	}

	spacing->step_ns = step_ns;
	spacing->least_step_ns = smaller(spacing->least_step_ns, step_ns);
	spacing->most_step_ns = larger(spacing->most_step_ns, step_ns);
}

#endif
