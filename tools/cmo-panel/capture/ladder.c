// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "capture/ladder.h"

/* Two rungs make a factor of two. The least swing is the third: LVDS has 250 to 450 mV. */
static const s64 thresholds_uv[LADDER_RUNGS] = {
	125000, 175000, 250000, 350000, 500000, 700000, 1000000, 1400000, 2000000, 2800000,
	4000000, 5600000,
};

#define HALF		2
/* The rungs under a logic 1, and the one that stands for them all until a voltage comes */
#define LOGIC_HEIGHT	7
#define LOGIC_RUNG	4

static void spread(struct ladder *ladder)
{
	const struct comparator *logic = &ladder->rungs[LOGIC_RUNG];

	for (int i = 0; i < LOGIC_HEIGHT; i++) {
		struct comparator *rung = &ladder->rungs[i];

		if (rung == logic)
			continue;

		*rung = *logic;
		rung->runs = grow(NULL, logic->room, sizeof(struct run));
		if (logic->count)
			memcpy(rung->runs, logic->runs, logic->count * sizeof(struct run));
	}
	ladder->height = logic->high ? LOGIC_HEIGHT : 0;
	ladder->spread = true;
}

void ladder_add(struct ladder *ladder, const struct timebase *timebase, s64 value_uv,
		const struct change *change)
{
	if (!ladder->spread && (!value_uv || value_uv == LOGIC_HIGH_UV)) {
		comparator_flip(&ladder->rungs[LOGIC_RUNG], timebase, change);
		return;
	}

	if (!ladder->spread)
		spread(ladder);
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

	if (!ladder->spread) {
		comparator_stop(&ladder->rungs[LOGIC_RUNG], timebase, timebase->end_ns);
		return &ladder->rungs[LOGIC_RUNG];
	}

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
