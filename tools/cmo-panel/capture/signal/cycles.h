/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture's power cycles, and the intervals between the edges in each */

#ifndef CAPTURE_SIGNAL_CYCLES_H
#define CAPTURE_SIGNAL_CYCLES_H

#include "capture/signal/capture.h"

#define WHY_SIZE 128

/* A channel's stretches from first up to, but without, end */
struct range {
	size_t first, end;
};

/* Zero it for the first call of next_cycle(). */
struct cycle {
	size_t number;		/* from 1 */
	bool powered;		/* else it is what came on after Vcc's last fall */
	struct stretch power;
	struct range ranges[NUM_ROLES];
};

bool next_cycle(const struct capture *capture, struct cycle *cycle);

/* The first stretch that is on at this time or later, or the count */
size_t first_stretch_from(const struct stretches *on, s64 at_ns);

struct endpoint {
	enum role role;
	enum point point;
};

/*
 * Two edges of one channel, or the like edges of two channels, of which one should be on for
 * all the time that the other is.
 */
struct interval_ends {
	struct endpoint from, to;
	bool first_only;	/* the inner channel may come on again at any time */
};

struct interval {
	struct edge from, to;
	char why[WHY_SIZE];	/* it is not measured, or what else the reader should know */
};

typedef void (*interval_fn)(void *context, const struct interval *interval);

/* Call take() for each time that the interval occurs in the cycle, or once to say why not. */
void find_intervals(const struct capture *capture, const struct cycle *cycle,
		    const struct interval_ends *ends, interval_fn take, void *context);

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
