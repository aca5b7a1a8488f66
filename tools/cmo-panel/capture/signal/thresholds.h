/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A signal's threshold depends on its swing, which is known only at the end of
 * a stream that cannot be read twice. So a comparator follows each of several
 * thresholds, and one of them is picked afterwards.
 */

#ifndef CAPTURE_SIGNAL_THRESHOLDS_H
#define CAPTURE_SIGNAL_THRESHOLDS_H

#include "capture/signal/pulses.h"

#define NUM_THRESHOLDS	12
#define LOGIC_HIGH_UV	1000000

struct threshold {
	struct comparator comparator;
	struct pulse_log pulses;
};

/* Zero it to start. */
struct thresholds {
	bool log_pulses;
	struct threshold list[NUM_THRESHOLDS];
	unsigned int num_high;
	bool all_in_use;	/* logic levels need only one */
};

/* Take a value that differs from the last, which at first is 0. */
void thresholds_add(struct thresholds *thresholds, const struct timebase *timebase, s64 value_uv,
		    const struct change *change);
/* Stop the comparators, and return the one near half the swing; NULL if there was no swing. */
const struct threshold *thresholds_pick(struct thresholds *thresholds,
					const struct timebase *timebase, s64 *threshold_uv);
void thresholds_free(struct thresholds *thresholds);

#endif
