/* SPDX-License-Identifier: GPL-2.0-only */
/* T1 to T6 of each power cycle in a capture */

#ifndef CAPTURE_CYCLES_H
#define CAPTURE_CYCLES_H

#include "capture/capture.h"
#include "core/cmo-spec.h"

struct interval {
	struct edge from, to;
	const char *why;	/* it is not measured, or what else the reader should know */
	bool others_cut;	/* it recurs in its cycle, not always inside the capture */
};

/* Bursts first up to, but without, end */
struct range {
	size_t first, end;
};

/* Zero it for the first call of next_cycle(). */
struct cycle {
	size_t number;		/* from 1 */
	bool powered;		/* else it is what came on after Vcc's last fall */
	struct power power;
	struct range lvds, backlight;
	struct interval intervals[CMO_NUM_INTERVALS];
};

bool next_cycle(const struct capture *capture, struct cycle *cycle);

/* What the capture shows of an interval */
enum extent { NOTHING, WHOLE, AT_LEAST, AT_MOST };

enum extent interval_extent(const struct interval *interval);

static inline s64 interval_ns(const struct interval *interval)
{
	return interval->to.at_ns - interval->from.at_ns;
}

static inline s64 interval_uncertainty_ns(const struct interval *interval)
{
	return (interval->from.width_ns + interval->to.width_ns + 1) / 2;
}

#endif
