// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/levels.h"

/* Under this, a channel shows noise. A 5 V supply through an uncorrected 10:1 probe is over it. */
#define LEAST_LEVEL_UV		250000
/* The offset that is allowed for where a supply is never seen at rest, in % of its level */
#define UNSEEN_OFFSET_PCT	3
/* An AC-coupled input decays with 15 to 100 ms, so it is near its peak for less than this. */
#define PEAK_NS			(20 * NS_PER_MS)
/* How much of a plateau may belong to a ramp that the capture cuts off */
#define CUT_RAMP_NS		(50 * NS_PER_MS)

static struct span whole(const struct timebase *timebase)
{
	return (struct span) { timebase->start_ns, timebase->end_ns };
}

static struct voltage around(s64 uv, s64 error_uv)
{
	return (struct voltage) { uv, uv - error_uv, uv + error_uv };
}

/* How far noise can move the mean of a span: about three standard errors */
static s64 mean_error_uv(const struct timebase *timebase, s64 length_ns, s64 noise_uv)
{
	s64 samples = timebase->period_ns ? length_ns / timebase->period_ns : 1, root = 1;

	while (root < 1000 && (root + 1) * (root + 1) <= samples)
		root++;

	return noise_uv * 3 / 4 / root;
}

/* What no number of samples averages away */
static s64 bias_uv(const struct trace *trace, const struct levels *levels)
{
	return levels->step_uv / 2 + trace->tolerance_uv / 4;
}

/* A capture that ends on the first ramp shows only a part of the level. */
static bool has_settled(const struct trace *trace, const struct timebase *timebase, s64 top_uv)
{
	s64 ramp_ns = 0;

	for (size_t i = 0; i + 1 < trace->count; i++) {
		const struct segment *segment = &trace->segments[i];

		if (segment_uv(segment) >= top_uv * 9 / 10)
			break;
		if (segment_uv(segment) >= top_uv / 2)
			ramp_ns += segment[1].first_ns - segment->first_ns;
	}

	return top_uv >= LEAST_LEVEL_UV &&
	       trace_time_above(trace, top_uv * 9 / 10, whole(timebase)) >= 4 * ramp_ns;
}

/* The median of the top, found by steps, since a slow discharge can outlast the plateau */
void find_top(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
	      struct levels *levels)
{
	struct span all = whole(timebase);
	s64 floor_uv = trace_level_held(trace, spike_ns(timebase), all) / 2;
	s64 top_uv = 0, top_ns = 0, upper_uv, lower_uv;

	for (int step = 0; step < 6; step++) {
		top_ns = trace_time_above(trace, floor_uv, all);
		top_uv = trace_level_held(trace, top_ns / 2, all);
		if (floor_uv == top_uv * 9 / 10)
			break;
		floor_uv = top_uv * 9 / 10;
	}

	*levels = (struct levels) {
		.settles = has_settled(trace, timebase, top_uv),
		.top = around(nominal_uv, 0),
		.top_noise_uv = trace->tolerance_uv,
	};
	if (!levels->settles)
		return;

	/* A larger step is the supply's own. */
	if (timebase->sampled && trace->converter_step_uv <= top_uv / 50)
		levels->step_uv = trace->converter_step_uv;
	upper_uv = trace_level_held(trace, top_ns / 4, all);
	lower_uv = trace_level_held(trace, top_ns / 4 * 3, all);
	/* Twice the range of the middle half is about the noise from peak to peak. */
	levels->top_noise_uv += 2 * (upper_uv - lower_uv);
	/* The median of a square ripple is one of its two ends. */
	levels->top = around(top_uv, llabs((upper_uv + lower_uv) / 2 - top_uv) +
				     bias_uv(trace, levels) +
				     mean_error_uv(timebase, top_ns, levels->top_noise_uv));
}

/* The time from half the level to 90 %, looking inwards from a burst's edge */
static s64 upper_ramp_ns(const struct trace *trace, const struct levels *levels,
			 const struct burst *burst, bool rising)
{
	size_t first = trace_find(trace, burst->on.at_ns);
	size_t last = trace_find(trace, burst->off.at_ns);
	s64 floor_uv = levels->top.uv * 9 / 10;

	while (first < last && trace->segments[rising ? first : last].max_uv < floor_uv) {
		first += rising;
		last -= !rising;
	}

	return larger(rising ? trace->segments[first].first_ns - burst->on.at_ns :
			       burst->off.at_ns - trace->segments[last].last_ns, 0);
}

/* What one stretch of being off says of the zero */
struct rest {
	struct voltage zero;
	s64 least_noise_uv, most_noise_uv;
};

/* The drift between the span's halves bounds how much of a discharge is still to come. */
static struct rest measure_rest(const struct trace *trace, const struct timebase *timebase,
				struct span span, s64 time_constant_ns)
{
	s64 half_ns = (span.to_ns - span.from_ns) / 2, middle_ns = span.to_ns - half_ns;
	struct summary early = trace_summary(trace, (struct span) { span.from_ns, middle_ns });
	struct summary late = trace_summary(trace, (struct span) { middle_ns, span.to_ns });
	s64 noise_uv = smaller(early.max_uv - early.min_uv, late.max_uv - late.min_uv);
	s64 error_uv = mean_error_uv(timebase, half_ns, noise_uv);
	s64 drift_uv = early.mean_uv - late.mean_uv;
	struct rest rest = {
		.zero = around(late.mean_uv, error_uv),
		.least_noise_uv = larger(noise_uv - llabs(drift_uv), 0),
		.most_noise_uv = larger(early.max_uv - early.min_uv, late.max_uv - late.min_uv),
	};

	rest.zero.least_uv -= scale(larger(drift_uv + error_uv, 0),
				    smaller(time_constant_ns, 1000 * half_ns), half_ns);
	/* Once the panel stops drawing current, the rest of a discharge is slower still. */
	if (drift_uv > 2 * error_uv)
		rest.zero.least_uv = smaller(rest.zero.least_uv, 0);

	return rest;
}

/* The later half of the time between two bursts, or all of it before the first */
static struct span rest_span(const struct trace *trace, const struct timebase *timebase,
			     const struct levels *levels, const struct bursts *bursts,
			     size_t index)
{
	const struct burst *next = &bursts->list[index];
	struct span span = whole(timebase);

	if (index < bursts->count)
		span.to_ns = next->on.at_ns - 3 * upper_ramp_ns(trace, levels, next, true) -
			       3 * timebase->period_ns;
	if (index)
		span.from_ns = (next[-1].off.at_ns + span.to_ns) / 2;

	return span;
}

void find_zero(const struct trace *trace, const struct timebase *timebase,
	       const struct bursts *bursts, struct levels *levels)
{
	s64 offset_uv = levels->top.uv * UNSEEN_OFFSET_PCT / 100, time_constant_ns = 0;
	struct rest *rests = grow(NULL, bursts->count + 1, sizeof(*rests));
	struct voltage zero = { 0, INT32_MIN, INT32_MAX };
	size_t count = 0;

	for (size_t i = 0; i < bursts->count; i++)
		if (bursts->list[i].off.state == SEEN)
			time_constant_ns = larger(time_constant_ns,
						  2 * upper_ramp_ns(trace, levels, &bursts->list[i],
								    false));

	for (size_t i = 0; i <= bursts->count; i++) {
		struct span span = rest_span(trace, timebase, levels, bursts, i);

		if (span.to_ns - span.from_ns >= 8 * sample_ns(timebase))
			rests[count++] = measure_rest(trace, timebase, span, time_constant_ns);
	}

	/* The lowest rest is the zero. A higher one is charge that is left, or a leak. */
	for (const struct rest *rest = rests; rest < rests + count; rest++) {
		if (rest->zero.most_uv >= zero.most_uv)
			continue;
		zero = rest->zero;
		levels->has_noise = true;
		levels->least_noise_uv = rest->least_noise_uv;
		levels->most_noise_uv = rest->most_noise_uv;
	}
	for (const struct rest *rest = rests; rest < rests + count; rest++)
		if (rest->zero.least_uv <= zero.uv)
			zero.least_uv = larger(zero.least_uv, rest->zero.least_uv);
	free(rests);

	levels->rests = zero.most_uv - zero.least_uv <= offset_uv && zero.uv < levels->top.uv / 10;
	if (!levels->rests) {
		zero.uv = smaller(zero.uv, 0);
		zero.most_uv = smaller(zero.most_uv, offset_uv);
		if (zero.least_uv > zero.uv || zero.least_uv < zero.uv - offset_uv)
			zero.least_uv = zero.uv - offset_uv;
	}
	zero.least_uv -= bias_uv(trace, levels);
	zero.most_uv += bias_uv(trace, levels);
	levels->zero = zero;
}

bool only_peaks(const struct trace *trace, const struct timebase *timebase)
{
	struct span all = whole(timebase);
	s64 peak_uv = trace_level_held(trace, spike_ns(timebase), all);
	s64 peak_ns = trace_time_above(trace, peak_uv * 9 / 10, all);
	s64 half_ns = trace_time_above(trace, peak_uv / 2, all);

	/* A decay stays over half its peak for seven times as long as over 90 % of it. */
	return peak_uv >= LEAST_LEVEL_UV && peak_ns < PEAK_NS && half_ns > 2 * peak_ns &&
	       half_ns < 12 * peak_ns &&
	       trace->segments[0].max_uv < peak_uv / 4 &&
	       trace->segments[trace->count - 1].min_uv < peak_uv / 4;
}

/* Past 90 %, a ramp needs at most four times as long to settle as it took from 50 %. */
static struct span between_ramps(const struct timebase *timebase, const struct stretch *stretch)
{
	const struct edge *rise = &stretch->edges[RISE90], *fall = &stretch->edges[FALL90];
	s64 cut_ns = smaller((fall->at_ns - rise->at_ns) / 16, CUT_RAMP_NS);
	struct span span = {
		rise->at_ns + rise->width_ns + 4 * larger(rise->at_ns - stretch->on_ns, 0),
		fall->at_ns - fall->width_ns - larger(stretch->off_ns - fall->at_ns, 0) / 2,
	};

	span.from_ns += stretch->edges[RISE10].state == EARLIER ? cut_ns : timebase->period_ns;
	span.to_ns -= stretch->edges[FALL10].state == LATER ? cut_ns : timebase->period_ns;

	return span;
}

/* A supply that rests above 0 V may really be there, through a leak, so the range allows both. */
static struct voltage above_zero(const struct levels *levels, s64 uv, s64 error_uv)
{
	return (struct voltage) {
		uv - levels->zero.uv, uv - error_uv - levels->zero.most_uv,
		uv + error_uv - smaller(levels->zero.least_uv, 0),
	};
}

/*
 * Noise adds at least half of its own height to a ripple that recurs. It may add more than was
 * seen at rest, as the plateau has more samples. Each height is known only to a converter's step.
 */
static struct voltage ripple_under_noise(const struct levels *levels, s64 height_uv)
{
	s64 step_uv = levels->step_uv;
	s64 least_uv = height_uv - step_uv - (levels->most_noise_uv + step_uv) * 3 / 2;
	s64 most_uv = height_uv + step_uv - larger(levels->least_noise_uv - step_uv, 0) / 2;

	least_uv = levels->has_noise ? larger(least_uv, 0) : 0;
	most_uv = larger(most_uv, least_uv);

	return (struct voltage) { (least_uv + most_uv) / 2, least_uv, most_uv };
}

static s64 sample_noise_uv(const struct levels *levels)
{
	return levels->has_noise ? levels->most_noise_uv : levels->top_noise_uv;
}

struct voltage measure_peak(const struct trace *trace, const struct levels *levels,
			    struct span span)
{
	return above_zero(levels, trace_summary(trace, span).max_uv,
			  bias_uv(trace, levels) + sample_noise_uv(levels));
}

bool measure_plateau(const struct trace *trace, const struct timebase *timebase,
		     const struct levels *levels, const struct stretch *stretch,
		     struct plateau *plateau)
{
	struct span span = between_ramps(timebase, stretch);
	struct span all = { stretch->on_ns, stretch->off_ns };
	s64 length_ns = span.to_ns - span.from_ns, brief_ns = spike_ns(timebase);
	s64 noise_uv = sample_noise_uv(levels);
	s64 error_uv = bias_uv(trace, levels), height_uv;
	struct summary summary;

	if (!levels->settles || length_ns <= 2 * brief_ns)
		return false;

	summary = trace_summary(trace, span);
	height_uv = summary.max_uv - summary.min_uv;
	plateau->ripple = ripple_under_noise(levels, height_uv);
	plateau->level = above_zero(levels, summary.mean_uv,
				    error_uv + mean_error_uv(timebase, length_ns, 2 * height_uv));
	/* An overshoot counts toward the highest level, though not toward the ripple. */
	plateau->highest = above_zero(levels, trace_level_held(trace, brief_ns, all),
				      error_uv + noise_uv);
	plateau->lowest = above_zero(levels, trace_level_held(trace, length_ns - brief_ns, span),
				     error_uv + noise_uv);

	return true;
}
