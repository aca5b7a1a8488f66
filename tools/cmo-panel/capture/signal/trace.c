// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/trace.h"

#define MAX_SEGMENTS		131072
#define FIRST_TOLERANCE_UV	1000
/* Rows that come only on change are one ramp while they are this close. */
#define RAMP_STEP_NS		(100 * NS_PER_MS)

static bool merge(struct segment *segment, const struct segment *next, const struct trace *trace)
{
	s64 min_uv = smaller(segment->min_uv, next->min_uv);
	s64 max_uv = larger(segment->max_uv, next->max_uv);

	if (max_uv - min_uv > trace->tolerance_uv ||
	    (max_uv > min_uv && next->last_ns - segment->first_ns > trace->longest_ns))
		return false;

	segment->last_ns = next->last_ns;
	segment->last_uv = next->last_uv;
	segment->min_uv = (int32_t)min_uv;
	segment->max_uv = (int32_t)max_uv;

	return true;
}

/* Small steps: a tolerance well over the noise would join a ramp's start to the plateau. */
static void coarsen(struct trace *trace)
{
	s64 length_ns = trace->segments[trace->count - 1].last_ns - trace->segments->first_ns;

	/* A plateau in one segment could not be told from the ends of its ramps. */
	trace->longest_ns = length_ns / (MAX_SEGMENTS / 16);
	while (trace->count > MAX_SEGMENTS / 4 * 3) {
		size_t last = 0;

		trace->tolerance_uv = larger(trace->tolerance_uv * 5 / 4, FIRST_TOLERANCE_UV);
		for (size_t i = 1; i < trace->count; i++)
			if (!merge(&trace->segments[last], &trace->segments[i], trace))
				trace->segments[++last] = trace->segments[i];
		trace->count = last + 1;
	}
}

/* A converter's step shows as noise that goes there and back, or as a stair in a slow ramp. */
static void note_step(struct trace *trace, s64 step_uv)
{
	if (!step_uv) {
		trace->repeats++;
		return;
	}

	if ((step_uv == -trace->last_step_uv && trace->repeats < HOLD_SAMPLES) ||
	    (step_uv == trace->last_step_uv && trace->repeats))
		if (llabs(step_uv) < trace->converter_step_uv || !trace->converter_step_uv)
			trace->converter_step_uv = llabs(step_uv);
	trace->last_step_uv = step_uv;
	trace->repeats = 0;
}

void trace_add(struct trace *trace, s64 at_ns, s64 value_uv)
{
	int32_t uv = (int32_t)value_uv;
	struct segment segment = { at_ns, at_ns, uv, uv, uv, uv };

	if (trace->count) {
		struct segment *last = &trace->segments[trace->count - 1];

		note_step(trace, value_uv - last->last_uv);
		if (merge(last, &segment, trace))
			return;
	}

	if (!trace->segments)
		trace->segments = grow(NULL, MAX_SEGMENTS, sizeof(segment));
	if (trace->count == MAX_SEGMENTS)
		coarsen(trace);
	trace->segments[trace->count++] = segment;
}

/* The segment after the last that begins inside the span */
static size_t span_end(const struct trace *trace, struct span span)
{
	return trace_find(trace, larger(span.to_ns - 1, span.from_ns)) + 1;
}

/* A segment's voltage holds until the next segment. */
static inline s64 time_in_span(const struct trace *trace, size_t index, struct span span)
{
	s64 end_ns = index + 1 < trace->count ? trace->segments[index + 1].first_ns : span.to_ns;

	return larger(smaller(end_ns, span.to_ns) -
		      larger(trace->segments[index].first_ns, span.from_ns), 0);
}

/* Also gives the trace's nearest voltages on either side of the floor. */
static s64 split_at(const struct trace *trace, s64 floor_uv, struct span span, s64 *under_uv,
		    s64 *over_uv)
{
	s64 sum_ns = 0, under = INT32_MIN, over = INT32_MAX;
	size_t end = span_end(trace, span);

	for (size_t i = trace_find(trace, span.from_ns); i < end; i++) {
		s64 uv = segment_uv(&trace->segments[i]);
		bool above = uv >= floor_uv;

		sum_ns += above * time_in_span(trace, i, span);
		over = smaller(over, above ? uv : INT32_MAX);
		under = larger(under, above ? INT32_MIN : uv);
	}
	*under_uv = under;
	*over_uv = over;

	return sum_ns;
}

s64 trace_time_above(const struct trace *trace, s64 floor_uv, struct span span)
{
	s64 under_uv, over_uv;

	return split_at(trace, floor_uv, span, &under_uv, &over_uv);
}

s64 trace_level_held(const struct trace *trace, s64 time_ns, struct span span)
{
	s64 low_uv = INT32_MIN, high_uv = INT32_MAX, under_uv, over_uv;

	time_ns = larger(smaller(time_ns, span.to_ns - span.from_ns), 1);
	while (low_uv < high_uv) {
		s64 middle_uv = low_uv + (high_uv - low_uv + 1) / 2;

		if (split_at(trace, middle_uv, span, &under_uv, &over_uv) >= time_ns)
			low_uv = over_uv;
		else
			high_uv = under_uv;
	}

	return low_uv;
}

struct summary trace_summary(const struct trace *trace, struct span span)
{
	struct summary summary = { INT32_MAX, 0, INT32_MIN };
	size_t end = span_end(trace, span);
	double sum_uv_ns = 0;

	for (size_t i = trace_find(trace, span.from_ns); i < end; i++) {
		const struct segment *segment = &trace->segments[i];

		sum_uv_ns += (double)segment_uv(segment) * (double)time_in_span(trace, i, span);
		summary.min_uv = smaller(summary.min_uv, segment->min_uv);
		summary.max_uv = larger(summary.max_uv, segment->max_uv);
	}
	summary.mean_uv = (s64)(sum_uv_ns / (double)(span.to_ns - span.from_ns));
	summary.mean_uv = smaller(larger(summary.mean_uv, summary.min_uv), summary.max_uv);

	return summary;
}

size_t trace_find(const struct trace *trace, s64 at_ns)
{
	size_t low = 0, high = trace->count;

	while (high - low > 1) {
		size_t middle = (low + high) / 2;

		if (trace->segments[middle].first_ns <= at_ns)
			low = middle;
		else
			high = middle;
	}

	return low;
}

static s64 step_ns(const struct segment *segment)
{
	return segment->first_ns - segment[-1].last_ns;
}

static s64 step_uv(const struct segment *segment)
{
	return (s64)segment->first_uv - segment[-1].last_uv;
}

/* How long the step into a segment would take at the slope of the step into its neighbour */
static s64 at_slope_of(const struct segment *segment, const struct segment *neighbour)
{
	s64 own_uv = step_uv(segment), other_uv = step_uv(neighbour);

	if (own_uv * other_uv <= 0 || step_ns(neighbour) > RAMP_STEP_NS)
		return 0;

	return smaller(step_ns(neighbour) * own_uv / other_uv, 16 * step_ns(neighbour));
}

s64 trace_move_ns(const struct trace *trace, const struct timebase *timebase, size_t index)
{
	const struct segment *segment = &trace->segments[index];
	s64 move_ns = 0;

	if (timebase->sampled)
		return step_ns(segment);

	/* No row marks the end of a flat stretch, so the ramp's own slope must tell. */
	if (index > 1)
		move_ns = at_slope_of(segment, segment - 1);
	if (index + 1 < trace->count)
		move_ns = larger(move_ns, at_slope_of(segment, segment + 1));

	return step_ns(segment) <= 2 * move_ns ? step_ns(segment) : move_ns;
}
