// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/ladder.h"

/* Two rungs make a factor of two. The least swing is the third: LVDS has 250 to 450 mV. */
static const s64 thresholds_uv[LADDER_RUNGS] = {
	125000, 175000, 250000, 350000, 500000, 700000, 1000000, 1400000, 2000000, 2800000,
	4000000, 5600000, 8000000, 11200000,
};

#define HALF	2

void ladder_add(struct ladder *ladder, const struct timebase *timebase, s64 value_uv,
		const struct change *change)
{
	while (ladder->height < LADDER_RUNGS && value_uv >= thresholds_uv[ladder->height])
		comparator_flip(&ladder->rungs[ladder->height++], timebase, change);
	while (ladder->height && value_uv < thresholds_uv[ladder->height - 1])
		comparator_flip(&ladder->rungs[--ladder->height], timebase, change);
}

const struct comparator *ladder_pick(struct ladder *ladder, const struct timebase *timebase,
				     s64 *threshold_uv)
{
	s64 spike_ns = larger(NS_PER_MS, 3 * timebase->period_ns);
	int reached = 0, held = 0;

	for (int i = 0; i < LADDER_RUNGS; i++) {
		comparator_stop(&ladder->rungs[i], timebase, timebase->end_ns);
		if (ladder->rungs[i].count)
			reached = i;
		if (ladder->rungs[i].high_ns > spike_ns)
			held = i;
	}

	/* A spike sets the swing only where nothing else does. */
	if (held < HALF)
		held = reached;
	if (held < HALF) {
		*threshold_uv = thresholds_uv[HALF];
		return NULL;
	}

	*threshold_uv = thresholds_uv[held - HALF];

	return &ladder->rungs[held - HALF];
}

void ladder_free(struct ladder *ladder)
{
	for (int i = 0; i < LADDER_RUNGS; i++)
		free(ladder->rungs[i].runs);
}
