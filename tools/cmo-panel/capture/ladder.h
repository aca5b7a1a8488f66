/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A signal's threshold depends on its swing, which is known only at the end of
 * a stream that cannot be read twice. So a ladder of comparators follows every
 * threshold at once, and one is picked afterwards.
 */

#ifndef CAPTURE_LADDER_H
#define CAPTURE_LADDER_H

#include "capture/bursts.h"

#define LADDER_RUNGS	12
#define LOGIC_HIGH_UV	1000000

/* Zero it to start. */
struct ladder {
	struct comparator rungs[LADDER_RUNGS];
	unsigned int height;	/* the number of rungs that are high */
	bool spread;		/* over all rungs; logic levels need only one */
};

/* Take a value that differs from the last, which at first is 0. */
void ladder_add(struct ladder *ladder, const struct timebase *timebase, s64 value_uv,
		const struct change *change);
/* Stop the comparators, and return the one near half the swing; NULL if there was no swing. */
const struct comparator *ladder_pick(struct ladder *ladder, const struct timebase *timebase,
				     s64 *threshold_uv);
void ladder_free(struct ladder *ladder);

#endif
