/* SPDX-License-Identifier: GPL-2.0-only */
/* Vcc's level, and where it crosses 10 % and 90 % of it */

#ifndef CAPTURE_SUPPLY_H
#define CAPTURE_SUPPLY_H

#include "capture/trace.h"

/* One stretch of Vcc being on. On a logic channel, 10 % and 90 % are the same edge. */
struct power {
	s64 on_ns, off_ns;		/* at half the level */
	struct edge discharged;		/* the last fall to 10 % before it */
	struct edge rise10, rise90, fall90, fall10;
	bool jumps;			/* the capture shows no ramp on the way up */
	bool undischarged;		/* Vcc stayed over 10 % since the last stretch */
	bool sags;			/* it went under 80 % and came back */
};

struct supply {
	struct power *list;
	size_t count;
	s64 level_uv;		/* 100 % */
	bool settled;		/* that level is measured, and not the nominal one */
	unsigned long glitches;
};

void supply_from_logic(const struct bursts *bursts, const struct timebase *timebase,
		       struct supply *supply);
/* False if the trace toggles too much to be a supply */
bool supply_from_trace(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
		       struct supply *supply);

#endif
