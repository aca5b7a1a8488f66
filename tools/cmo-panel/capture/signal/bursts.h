/* SPDX-License-Identifier: GPL-2.0-only */
/* When a signal is on: steadily high, or toggling as a clock or PWM does */

#ifndef CAPTURE_SIGNAL_BURSTS_H
#define CAPTURE_SIGNAL_BURSTS_H

#include "base/number.h"

#define MAX_RUNS	8192
/* Over three periods of the slowest dimming, 150 Hz */
#define MIN_HOLD_NS	(25 * NS_PER_MS)
#define MAX_HOLD_NS	(250 * NS_PER_MS)
/* An aliased clock is like a tossed coin: this many equal samples mean that it has stopped. */
#define HOLD_SAMPLES	32

/* How well a capture knows its times */
struct timebase {
	s64 start_ns, end_ns;
	s64 resolution_ns;	/* the timescale, last printed digit or stated sample period */
	s64 period_ns;		/* of the samples; 0 while rows seem to come only on change */
	bool sampled;		/* nothing is known between two rows */
};

static inline s64 sample_ns(const struct timebase *timebase)
{
	return larger(timebase->period_ns, timebase->resolution_ns);
}

/* The longest gap within toggling */
static inline s64 hold_ns(const struct timebase *timebase)
{
	return smaller(larger(HOLD_SAMPLES * sample_ns(timebase), MIN_HOLD_NS), MAX_HOLD_NS);
}

/* A voltage that is held for no longer than this, in all, is no level. */
static inline s64 spike_ns(const struct timebase *timebase)
{
	return larger(NS_PER_MS, 3 * timebase->period_ns);
}

enum edge_state {
	ABSENT,
	SEEN,
	EARLIER,	/* than at_ns, where the capture stops showing it */
	LATER,
};

struct edge {
	enum edge_state state;
	s64 at_ns;
	s64 width_ns;	/* of the span, centred on at_ns, in which the edge lies */
};

struct burst {
	struct edge on, off;
	bool toggles;
};

struct bursts {
	struct burst *list;
	size_t count;
	unsigned long glitches;	/* lone pulses and dropouts that were taken for noise */
	bool rests_high;	/* a clock was high, and so counted as off, while stopped */
};

/* A change of level, and how long before it the level was last known */
struct change {
	s64 at_ns;
	s64 step_ns;	/* since the previous row; counts only in a sampled capture */
	s64 unknown_ns;	/* for which the capture itself said "unknown" */
};

/* One long pulse, or a train of short ones */
struct run {
	struct edge on, off;
	s64 on_step_ns, off_step_ns;
	u64 pulses;
	u32 first_gap_ns, last_gap_ns, longest_gap_ns, second_gap_ns;
	u32 first_pulse_ns, last_pulse_ns;
	s64 high_ns;
	bool steady;
};

/* Folds a stream of level changes into runs. Zero it to start. */
struct comparator {
	struct run *runs;
	size_t count, room;
	bool high, overflowed;
	struct change rise;
	s64 high_ns;
};

enum signal_kind {
	SIGNAL_LEVEL,
	SIGNAL_CLOCK,	/* may be far too fast for the capture */
	SIGNAL_PWM,
	SIGNAL_SWINGS,	/* a clock, as a pulse of no length for each of its swings */
};

void comparator_flip(struct comparator *comparator, const struct timebase *timebase,
		     const struct change *change);
/* End a pulse that is still high at end_ns. */
void comparator_stop(struct comparator *comparator, const struct timebase *timebase, s64 end_ns);
/* Whether it toggles for too long to be the chatter of an edge */
bool carries_clock(const struct comparator *comparator);
/* Join the runs of a stopped comparator. The timebase's ends are those of this channel. */
void find_bursts(const struct comparator *comparator, const struct timebase *timebase,
		 enum signal_kind kind, struct bursts *bursts);

#endif
