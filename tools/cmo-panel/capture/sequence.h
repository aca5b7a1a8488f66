/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules for a power cycle in a capture */

#ifndef CAPTURE_SEQUENCE_H
#define CAPTURE_SEQUENCE_H

#include "capture/signal/cycles.h"
#include "report/result.h"

#define MAX_CYCLE_CHECKS 16

/* What a check is about, and where in the capture */
struct subject {
	const char *title, *meaning;
	bool has_edges;
	s64 from_ns, to_ns;
};

/* Set the capture and the result, which has its spec, and zero the rest. */
struct judgement {
	const struct capture *capture;
	struct result *result;
	const struct cycle *cycle;
	struct subject subjects[MAX_CYCLE_CHECKS];	/* one for each check */
	bool timed;					/* some interval was judged */
};

/* Add the checks, t1 to t6 first, and the notes. */
void judge_cycle(struct judgement *judgement, const struct cycle *cycle);

#endif
