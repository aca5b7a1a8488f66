// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/leg.h"

/* Under this, the PHY does not drive the leg. */
#define DRIVEN_UV	500000
/* The common mode is 1.2 V, and an enable signal has 1.8 V or more. */
#define LEAST_LEVEL_UV	750000
#define MOST_LEVEL_UV	1600000

/* A leg swings by 250 to 450 mV, less what the probe loses. */
static const s64 swings_uv[NUM_SWINGS] = { 120000, 170000, 240000 };

static void add_swing(struct swing_detector *detector, const struct timebase *timebase,
		      const struct change *change)
{
	comparator_flip(&detector->swings, timebase, change);
	comparator_flip(&detector->swings, timebase, change);
	detector->count++;
}

/* A fall counts only once a rise follows it, since the PHY switching off is a fall too. */
static void detect(struct swing_detector *detector, s64 swing_uv, const struct timebase *timebase,
		   s64 value_uv, const struct change *change)
{
	s64 back_uv = detector->rising ? detector->extreme_uv - value_uv :
					 value_uv - detector->extreme_uv;

	if (back_uv < 0)
		detector->extreme_uv = value_uv;
	if (back_uv < swing_uv)
		return;

	if (detector->rising) {
		detector->fall = *change;
	} else if (detector->extreme_uv >= DRIVEN_UV) {
		add_swing(detector, timebase, &detector->fall);
		add_swing(detector, timebase, change);
	} else if (value_uv < DRIVEN_UV) {
		detector->count_while_off++;
	}
	detector->rising = !detector->rising;
	detector->extreme_uv = value_uv;
}

static void add_level(struct leg *leg, s64 until_ns)
{
	double length_ns = (double)(until_ns - leg->since_ns);

	if (leg->value_uv >= DRIVEN_UV) {
		leg->driven_ns += length_ns;
		leg->driven_uv_ns += length_ns * (double)leg->value_uv;
	}
	leg->since_ns = until_ns;
}

void leg_add(struct leg *leg, const struct timebase *timebase, s64 value_uv,
	     const struct change *change)
{
	add_level(leg, change->at_ns);
	leg->value_uv = value_uv;
	for (int i = 0; i < NUM_SWINGS; i++)
		detect(&leg->detectors[i], swings_uv[i], timebase, value_uv, change);
}

bool leg_has_level(struct leg *leg, const struct timebase *timebase, s64 *level_uv)
{
	s64 true_uv;

	add_level(leg, timebase->end_ns);
	if (leg->driven_ns <= (double)spike_ns(timebase))
		return false;

	*level_uv = (s64)(leg->driven_uv_ns / leg->driven_ns);
	/* No enable signal has 7.5 V: that is a scope set for a 10:1 probe. */
	true_uv = *level_uv >= 10LL * LEAST_LEVEL_UV ? *level_uv / 10 : *level_uv;

	return true_uv >= LEAST_LEVEL_UV && true_uv <= MOST_LEVEL_UV;
}

/* The largest swing that finds most of the toggling is the one that noise reaches least. */
const struct comparator *leg_swings(const struct leg *leg)
{
	const struct swing_detector *best = NULL;
	u64 most = 0;

	for (int i = 0; i < NUM_SWINGS; i++) {
		const struct swing_detector *detector = &leg->detectors[i];

		if (detector->count_while_off > 2 || !carries_clock(&detector->swings))
			continue;
		if (!most)
			most = detector->count;
		if (detector->count >= most / 2)
			best = detector;
	}

	return best ? &best->swings : NULL;
}

void leg_free(struct leg *leg)
{
	for (int i = 0; i < NUM_SWINGS; i++)
		free(leg->detectors[i].swings.runs);
}
