/* SPDX-License-Identifier: GPL-2.0-only */
/* One stretch of time for which a channel is on */

#ifndef CAPTURE_SIGNAL_STRETCH_H
#define CAPTURE_SIGNAL_STRETCH_H

#include "capture/signal/bursts.h"

/* Where a supply crosses 10 % and 90 % of its swing. For a signal, both are the same edge. */
enum point {
	DISCHARGED,	/* the last fall to 10 % before the stretch */
	RISE10,
	RISE90,
	FALL90,
	FALL10,
	NUM_POINTS
};

struct stretch {
	s64 on_ns, off_ns;	/* at half the level */
	struct edge edges[NUM_POINTS];
	bool toggles;
	bool jumps;		/* the capture shows no ramp on the way up */
	bool drops;		/* nor on the way down */
	bool undischarged;	/* it stayed over 10 % since the last stretch */
	bool sags;		/* it went under 80 % and came back */
};

struct stretches {
	struct stretch *list;
	size_t count;
	unsigned long glitches;
};

#endif
