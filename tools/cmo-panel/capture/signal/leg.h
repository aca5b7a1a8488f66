/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One leg of an LVDS clock pair. It rests between 1.0 and 1.4 V while the PHY is
 * on without a clock, so no fixed threshold tells when the clock runs. Its swings do.
 */

#ifndef CAPTURE_SIGNAL_LEG_H
#define CAPTURE_SIGNAL_LEG_H

#include "capture/signal/bursts.h"

#define NUM_SWINGS 3

/* Follows the swings of one least size */
struct swing_detector {
	struct comparator swings;	/* each is a pulse of no length */
	u64 count, count_while_off;
	bool rising;
	s64 extreme_uv;
	struct change fall;
};

/* Zero it to start. */
struct leg {
	struct swing_detector detectors[NUM_SWINGS];
	s64 value_uv, since_ns;
	double driven_ns, driven_uv_ns;
};

void leg_add(struct leg *leg, const struct timebase *timebase, s64 value_uv,
	     const struct change *change);
/* Whether the channel has the level of a leg while it is driven. Call it once, at the end. */
bool leg_has_level(struct leg *leg, const struct timebase *timebase, s64 *level_uv);
/* The swings that stand clear of the noise, or NULL if the leg never toggles */
const struct comparator *leg_swings(const struct leg *leg);
void leg_free(struct leg *leg);

#endif
