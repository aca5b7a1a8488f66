// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/trace.h"

#define MAX_SPANS		131072
#define FIRST_TOLERANCE_UV	1000
/* Rows that come only on change are one ramp while they are this close. */
#define RAMP_STEP_NS		(100 * NS_PER_MS)

static bool absorb(struct span *span, const struct span *next, s64 tolerance_uv)
{
	s64 min_uv = smaller(span->min_uv, next->min_uv);
	s64 max_uv = larger(span->max_uv, next->max_uv);

	if (max_uv - min_uv > tolerance_uv)
		return false;

	span->last_ns = next->last_ns;
	span->last_uv = next->last_uv;
	span->min_uv = (int32_t)min_uv;
	span->max_uv = (int32_t)max_uv;

	return true;
}

/* Small steps: a tolerance well over the noise would join a ramp's start to the plateau. */
static void squeeze(struct trace *trace)
{
	while (trace->count > MAX_SPANS / 4 * 3) {
		size_t last = 0;

		trace->tolerance_uv = larger(trace->tolerance_uv * 5 / 4, FIRST_TOLERANCE_UV);
		for (size_t i = 1; i < trace->count; i++)
			if (!absorb(&trace->spans[last], &trace->spans[i], trace->tolerance_uv))
				trace->spans[++last] = trace->spans[i];
		trace->count = last + 1;
	}
}

void trace_add(struct trace *trace, s64 at_ns, s64 value_uv)
{
	int32_t uv = (int32_t)value_uv;
	struct span span = { at_ns, at_ns, uv, uv, uv, uv };

	if (trace->count && absorb(&trace->spans[trace->count - 1], &span, trace->tolerance_uv))
		return;

	if (!trace->spans)
		trace->spans = grow(NULL, MAX_SPANS, sizeof(span));
	if (trace->count == MAX_SPANS)
		squeeze(trace);
	trace->spans[trace->count++] = span;
}

s64 trace_time_above(const struct trace *trace, s64 floor_uv, s64 end_ns)
{
	s64 sum_ns = 0;

	for (size_t i = trace->count; i--; end_ns = trace->spans[i].first_ns)
		if (span_uv(&trace->spans[i]) >= floor_uv)
			sum_ns += end_ns - trace->spans[i].first_ns;

	return sum_ns;
}

s64 trace_level_held(const struct trace *trace, s64 time_ns, s64 end_ns)
{
	s64 low_uv = 0, high_uv = INT32_MAX;

	while (low_uv < high_uv) {
		s64 middle_uv = (low_uv + high_uv + 1) / 2;

		if (trace_time_above(trace, middle_uv, end_ns) >= larger(time_ns, 1))
			low_uv = middle_uv;
		else
			high_uv = middle_uv - 1;
	}

	return low_uv;
}

size_t trace_find(const struct trace *trace, s64 at_ns)
{
	size_t low = 0, high = trace->count;

	while (high - low > 1) {
		size_t middle = (low + high) / 2;

		if (trace->spans[middle].first_ns <= at_ns)
			low = middle;
		else
			high = middle;
	}

	return low;
}

static s64 step_ns(const struct span *span)
{
	return span->first_ns - span[-1].last_ns;
}

static s64 step_uv(const struct span *span)
{
	return (s64)span->first_uv - span[-1].last_uv;
}

/* How long the step into a span would take at the slope of the step into its neighbour */
static s64 at_slope_of(const struct span *span, const struct span *neighbour)
{
	s64 own_uv = step_uv(span), other_uv = step_uv(neighbour);

	if (own_uv * other_uv <= 0 || step_ns(neighbour) > RAMP_STEP_NS)
		return 0;

	return smaller(step_ns(neighbour) * own_uv / other_uv, 16 * step_ns(neighbour));
}

s64 trace_move_ns(const struct trace *trace, const struct timebase *timebase, size_t index)
{
	const struct span *span = &trace->spans[index];
	s64 move_ns = 0;

	if (timebase->sampled)
		return step_ns(span);

	/* No row marks the end of a flat stretch, so the ramp's own slope must tell. */
	if (index > 1)
		move_ns = at_slope_of(span, span - 1);
	if (index + 1 < trace->count)
		move_ns = larger(move_ns, at_slope_of(span, span + 1));

	return step_ns(span) <= 2 * move_ns ? step_ns(span) : move_ns;
}
