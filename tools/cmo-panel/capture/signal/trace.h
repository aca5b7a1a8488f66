/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An analogue waveform in bounded memory. Samples that stay within a tolerance
 * share a segment. The tolerance starts at zero and grows only when the segments run
 * out, so it settles at about the noise, and ramps keep their detail.
 */

#ifndef CAPTURE_SIGNAL_TRACE_H
#define CAPTURE_SIGNAL_TRACE_H

#include "capture/signal/bursts.h"

struct segment {
	s64 first_ns, last_ns;
	int32_t first_uv, last_uv, min_uv, max_uv;
};

/* Zero it to start, and free its segments. */
struct trace {
	struct segment *segments;
	size_t count;
	s64 tolerance_uv;
	s64 longest_ns;		/* of a segment that is not flat */
	s64 converter_step_uv;	/* of the instrument, or 0 if it does not show */
	s64 last_step_uv;
	u64 repeats;		/* of the last sample */
};

struct span {
	s64 from_ns, to_ns;
};

struct summary {
	s64 min_uv, mean_uv, max_uv;
};

void trace_add(struct trace *trace, s64 at_ns, s64 value_uv);

/* The time for which the trace is at or above a voltage */
s64 trace_time_above(const struct trace *trace, s64 floor_uv, struct span span);
/* The voltage that it stays at or above for this long in all */
s64 trace_level_held(const struct trace *trace, s64 time_ns, struct span span);
/* The span must not be empty. */
struct summary trace_summary(const struct trace *trace, struct span span);

/* The last segment that begins by this time, or the first */
size_t trace_find(const struct trace *trace, s64 at_ns);
/* How long the move into a segment, not the first, takes; 0 for a jump */
s64 trace_move_ns(const struct trace *trace, const struct timebase *timebase, size_t index);

static inline s64 segment_uv(const struct segment *segment)
{
	return ((s64)segment->min_uv + segment->max_uv) / 2;
}

/* value x numerator / denominator, for products that 64 bits cannot hold */
static inline s64 scale(s64 value, s64 numerator, s64 denominator)
{
	return (s64)((double)value * (double)numerator / (double)denominator);
}

#endif
