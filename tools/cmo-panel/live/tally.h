/* SPDX-License-Identifier: GPL-2.0-only */
/* The results of many power cycles, summed up in constant memory */

#ifndef LIVE_TALLY_H
#define LIVE_TALLY_H

#include "report/result.h"

#define MAX_TALLIED_MODES	32
#define MAX_TALLIED_INTERVALS	(CHECK_PWM_DELAY - CHECK_T1 + 1)

/* Zero it to start. */
struct tally {
	struct mode_tally {
		struct cmo_mode mode;
		char name[NUMBER_SIZE];
		unsigned long cycles, passed;
		enum cmo_verdict worst;
	} modes[MAX_TALLIED_MODES];
	unsigned int num_modes;

	struct interval_tally {
		struct check worst;
		s64 least, greatest;	/* or NONE */
	} intervals[MAX_TALLIED_INTERVALS];
	unsigned int num_intervals;
};

/* Returns false if there is no room for it. */
bool tally_add_mode(struct tally *tally, const struct cmo_mode *mode);
/* Returns whether this is the mode's worst cycle so far, and no pass. */
bool tally_cycle(struct tally *tally, unsigned int mode, const struct result *result);
/* Add a row for each mode and each interval. They repeat earlier results, and count for nothing. */
void tally_sum_up(const struct tally *tally, struct result *result);

#endif
