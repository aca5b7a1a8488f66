// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "capture/signal/thresholds.h"

/* Two steps make a factor of two. The least swing is the third: LVDS has 250 to 450 mV. */
static const s64 thresholds_uv[NUM_THRESHOLDS] = {
	125000, 175000, 250000, 350000, 500000, 700000, 1000000, 1400000, 2000000, 2800000,
	4000000, 5600000,
};

#define HALF		2
/* How many thresholds a logic 1 reaches, and the one that stands for them until a voltage comes */
#define LOGIC_REACH	7
#define LOGIC_INDEX	4

static void *duplicate(const void *array, size_t count, size_t room, size_t size)
{
	return array ? memcpy(grow(NULL, room, size), array, count * size) : NULL;
}

static void use_all(struct thresholds *thresholds)
{
	const struct threshold *logic = &thresholds->list[LOGIC_INDEX];

	for (struct threshold *copy = thresholds->list; copy < &thresholds->list[LOGIC_REACH];
	     copy++) {
		if (copy == logic)
			continue;

		*copy = *logic;
		copy->comparator.runs = duplicate(logic->comparator.runs, logic->comparator.count,
						  logic->comparator.room, sizeof(struct run));
		copy->pulses.groups = duplicate(logic->pulses.groups, logic->pulses.count,
						MAX_PULSE_GROUPS, sizeof(struct pulse_group));
	}
	thresholds->num_high = logic->comparator.high ? LOGIC_REACH : 0;
	thresholds->all_in_use = true;
}

static void flip(struct thresholds *thresholds, unsigned int index,
		 const struct timebase *timebase, const struct change *change)
{
	struct threshold *threshold = &thresholds->list[index];

	comparator_flip(&threshold->comparator, timebase, change);
	if (thresholds->log_pulses)
		pulse_log_edge(&threshold->pulses, timebase, threshold->comparator.high,
			       change->at_ns);
}

void thresholds_add(struct thresholds *thresholds, const struct timebase *timebase, s64 value_uv,
		    const struct change *change)
{
	if (!thresholds->all_in_use && (!value_uv || value_uv == LOGIC_HIGH_UV)) {
		flip(thresholds, LOGIC_INDEX, timebase, change);
		return;
	}

	if (!thresholds->all_in_use)
		use_all(thresholds);
	while (thresholds->num_high < NUM_THRESHOLDS &&
	       value_uv >= thresholds_uv[thresholds->num_high])
		flip(thresholds, thresholds->num_high++, timebase, change);
	while (thresholds->num_high && value_uv < thresholds_uv[thresholds->num_high - 1])
		flip(thresholds, --thresholds->num_high, timebase, change);
}

const struct threshold *thresholds_pick(struct thresholds *thresholds,
					const struct timebase *timebase, s64 *threshold_uv)
{
	int reached = 0, held = 0;

	for (int i = 0; i < NUM_THRESHOLDS; i++) {
		struct comparator *comparator = &thresholds->list[i].comparator;

		comparator_stop(comparator, timebase, timebase->end_ns);
		if (comparator->count)
			reached = i;
		if (comparator->high_ns > spike_ns(timebase))
			held = i;
	}
	if (!thresholds->all_in_use)
		return &thresholds->list[LOGIC_INDEX];

	/* A spike sets the swing only where nothing else does. */
	if (held < HALF)
		held = reached;
	if (held < HALF) {
		*threshold_uv = thresholds_uv[HALF];
		return NULL;
	}

	*threshold_uv = thresholds_uv[held - HALF];

	return &thresholds->list[held - HALF];
}

void thresholds_free(struct thresholds *thresholds)
{
	for (int i = 0; i < NUM_THRESHOLDS; i++) {
		free(thresholds->list[i].comparator.runs);
		free(thresholds->list[i].pulses.groups);
	}
}
