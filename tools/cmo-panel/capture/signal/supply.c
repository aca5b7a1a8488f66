// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/supply.h"

/* Even a clean ramp is rounded to some digit, and a line between its rows is an estimate. */
#define LEAST_NOISE_UV	1000
#define LEAST_WIDTH_NS	1000

struct waveform {
	const struct trace *trace;
	const struct timebase *timebase;
	const struct levels *levels;
};

/* A search outwards from the middle of a ramp, which lies between segments from and from + way */
struct search {
	long from, way, limit;
	s64 threshold_uv;
	bool upwards;
};

static s64 between(s64 zero_uv, s64 top_uv, int percent)
{
	return zero_uv + (top_uv - zero_uv) * percent / 100;
}

static s64 percent_uv(const struct waveform *wave, int percent)
{
	return between(wave->levels->zero.uv, wave->levels->top.uv, percent);
}

static bool is_beyond(const struct search *search, s64 value_uv)
{
	return search->upwards ? value_uv >= search->threshold_uv :
				 value_uv <= search->threshold_uv;
}

static bool on_ramp(const struct waveform *wave, s64 value_uv)
{
	return value_uv > percent_uv(wave, 2) && value_uv < percent_uv(wave, 98);
}

/* The crossing between two neighbouring segments, on a straight line */
static struct edge interpolate(const struct waveform *wave, long a, long b, s64 threshold_uv)
{
	size_t index = (size_t)larger(a, b);
	const struct segment *segment = &wave->trace->segments[index];
	s64 from_uv = segment[-1].last_uv, to_uv = segment->first_uv;
	s64 move_ns = trace_move_ns(wave->trace, wave->timebase, index);
	s64 back_ns = 0, width_ns = 0;

	if (from_uv != to_uv)
		back_ns = scale(move_ns, to_uv - threshold_uv, to_uv - from_uv);
	back_ns = smaller(larger(back_ns, 0), move_ns);

	/* If the ramp begins or ends between the two samples, the line says nothing. */
	if (wave->timebase->sampled)
		width_ns = on_ramp(wave, from_uv) && on_ramp(wave, to_uv) ?
			   move_ns : 2 * larger(back_ns, move_ns - back_ns);

	return (struct edge) {
		SEEN, segment->first_ns - back_ns, larger(width_ns, wave->timebase->resolution_ns)
	};
}

/* Where a segment meets its neighbour on one side: at the crossing, if that lies between them */
static struct edge border(const struct waveform *wave, const struct search *search, long index,
			  long side)
{
	const struct segment *segment = &wave->trace->segments[index];
	bool beyond = is_beyond(search, side > 0 ? segment->last_uv : segment->first_uv);
	bool inner = side != search->way;

	if (index + side != search->limit && beyond == inner)
		return interpolate(wave, index, index + side, search->threshold_uv);

	return (struct edge) {
		SEEN, side > 0 ? segment->last_ns : segment->first_ns,
		larger(wave->timebase->period_ns, wave->timebase->resolution_ns)
	};
}

/* Noise crosses a threshold many times: the edge is midway from the first time to the last. */
static struct edge find_crossing(const struct waveform *wave, const struct search *search)
{
	const struct segment *segments = wave->trace->segments;
	long way = search->way, first = search->from + way, last;
	s64 ramp_ns, last_ns, noise_ns;
	struct edge near, far;

	while (first != search->limit &&
	       !is_beyond(search, search->upwards ? segments[first].max_uv :
						    segments[first].min_uv))
		first += way;
	if (first == search->limit)
		return (struct edge) { ABSENT };

	near = border(wave, search, first, -way);
	far = interpolate(wave, search->from, search->from + way, percent_uv(wave, 50));
	ramp_ns = llabs(near.at_ns - far.at_ns);

	last = first - way;
	last_ns = near.at_ns;
	for (long i = first; i != search->limit; i += way) {
		s64 at_ns = way > 0 ? segments[i].first_ns : segments[i].last_ns;

		if (llabs(at_ns - last_ns) > ramp_ns / 2)
			break;
		if (!is_beyond(search, search->upwards ? segments[i].min_uv : segments[i].max_uv)) {
			last = i;
			last_ns = way > 0 ? segments[i].last_ns : segments[i].first_ns;
		}
	}
	far = last == first - way ? near : border(wave, search, last, way);

	/* Noise also moves a crossing that it does not repeat. */
	noise_ns = scale(ramp_ns, smaller(larger(wave->levels->top_noise_uv, LEAST_NOISE_UV),
					  swing_uv(wave->levels)), swing_uv(wave->levels) * 2 / 5);
	noise_ns = larger(noise_ns, LEAST_WIDTH_NS - near.width_ns);

	return (struct edge) {
		SEEN, (near.at_ns + far.at_ns) / 2,
		llabs(far.at_ns - near.at_ns) + noise_ns + larger(near.width_ns, far.width_ns)
	};
}

/* Widen an edge to where it would be with another threshold. */
static void allow_threshold(const struct waveform *wave, struct search search, s64 threshold_uv,
			    struct edge *edge)
{
	const struct segment *last = &wave->trace->segments[search.limit - search.way];
	s64 from_ns = edge->at_ns - edge->width_ns / 2, to_ns = from_ns + edge->width_ns;
	struct edge other;

	if (threshold_uv == search.threshold_uv)
		return;

	search.threshold_uv = threshold_uv;
	other = find_crossing(wave, &search);
	if (other.state == ABSENT)
		other.at_ns = search.way > 0 ? last->last_ns : last->first_ns;

	from_ns = smaller(from_ns, other.at_ns - other.width_ns / 2);
	to_ns = larger(to_ns, other.at_ns + other.width_ns / 2);
	edge->at_ns = (from_ns + to_ns) / 2;
	edge->width_ns = to_ns - from_ns;
}

static struct edge crossing(const struct waveform *wave, long from, long limit, int percent)
{
	struct search search = {
		from, limit > from ? 1 : -1, limit, percent_uv(wave, percent), percent > 50
	};
	const struct voltage *zero = &wave->levels->zero, *top = &wave->levels->top;
	s64 rounding_uv = wave->levels->step_uv / 2;
	struct edge edge;

	if (from < 0 || from >= (long)wave->trace->count)
		return (struct edge) { ABSENT };

	edge = find_crossing(wave, &search);
	if (edge.state == SEEN) {
		s64 least_uv = between(zero->least_uv, top->least_uv, percent);
		s64 most_uv = between(zero->most_uv, top->most_uv, percent);

		allow_threshold(wave, search, least_uv - rounding_uv, &edge);
		allow_threshold(wave, search, most_uv + rounding_uv, &edge);
	}

	return edge;
}

static bool sags(const struct waveform *wave, const struct edge *rise, const struct edge *fall)
{
	size_t last = trace_find(wave->trace, fall->at_ns - fall->width_ns);
	size_t i = trace_find(wave->trace, rise->at_ns + rise->width_ns);

	while (++i < last)
		if (wave->trace->segments[i].max_uv < percent_uv(wave, 80))
			return true;

	return false;
}

/* Segments first to last, which are over half the level but for chatter */
struct high_segments {
	long first, last;
};

static struct high_segments find_high(const struct waveform *wave, const struct burst *burst)
{
	const struct trace *trace = wave->trace;
	s64 half_uv = wave->levels->top.uv / 2;
	struct high_segments high = {
		(long)trace_find(trace, burst->on.at_ns), (long)trace_find(trace, burst->off.at_ns)
	};

	while (high.first < high.last && segment_uv(&trace->segments[high.first]) < half_uv)
		high.first++;
	while (high.last > high.first && segment_uv(&trace->segments[high.last]) < half_uv)
		high.last--;

	return high;
}

/* The edges of a stretch, searching no further than segments before and after. False under 90 %. */
static bool find_edges(const struct waveform *wave, struct high_segments high, long before,
		       long after, struct stretch *stretch)
{
	const struct timebase *timebase = wave->timebase;
	const struct trace *trace = wave->trace;
	const struct segment *segments = trace->segments;
	struct edge start = { EARLIER, timebase->start_ns, timebase->resolution_ns };
	struct edge end = { LATER, timebase->end_ns, timebase->resolution_ns };
	struct edge *edges = stretch->edges;
	long first = high.first, last = high.last;
	bool from_start = !first, to_end = last + 1 == (long)trace->count;

	edges[RISE10] = crossing(wave, first, before, 10);
	edges[FALL10] = crossing(wave, last, after, 10);
	if (from_start && segments[0].max_uv >= percent_uv(wave, 90))
		edges[RISE90] = start;
	else
		edges[RISE90] = crossing(wave, first - !from_start, last + 1, 90);
	if (to_end && segments[last].max_uv >= percent_uv(wave, 90))
		edges[FALL90] = end;
	else
		edges[FALL90] = crossing(wave, last + !to_end, first - 1, 90);

	stretch->undischarged = !edges[RISE10].state && before >= 0;
	if (!edges[RISE10].state && before < 0)
		edges[RISE10] = start;
	if (!edges[FALL10].state && after == (long)trace->count)
		edges[FALL10] = end;
	stretch->jumps = first && !trace_move_ns(trace, timebase, (size_t)first);
	stretch->drops = !to_end && !trace_move_ns(trace, timebase, (size_t)last + 1);

	if (edges[RISE90].state && edges[FALL90].state) {
		stretch->sags = sags(wave, &edges[RISE90], &edges[FALL90]);
		return true;
	}

	/* The capture may show only the end of a fall, or the start of a rise. */
	edges[RISE90] = from_start ? start : end;
	edges[FALL90] = edges[RISE90];

	return from_start != to_end;
}

/* The fall before the first stretch, which the capture may show from under half the level */
static struct edge first_discharge(const struct waveform *wave, long first)
{
	struct edge edge = { ABSENT };

	if (wave->trace->segments[0].min_uv > percent_uv(wave, 10) + wave->levels->top_noise_uv &&
	    first > 0)
		edge = crossing(wave, 0, first, 10);

	return edge.state ? edge : (struct edge) { EARLIER, wave->timebase->start_ns };
}

/* A supply that stirs, by a switch's retries or a leak, is off only since it last fell again. */
static struct edge last_discharge(const struct waveform *wave, const struct stretch *stretch,
				  long first)
{
	const struct edge *fall = &stretch->edges[DISCHARGED], *rise = &stretch->edges[RISE10];
	struct span off = { fall->at_ns + fall->width_ns, rise->at_ns - rise->width_ns };
	const struct levels *levels = wave->levels;
	s64 floor_uv = between(levels->zero.most_uv, levels->top.most_uv, 10) +
		       larger(levels->most_noise_uv, levels->step_uv);
	struct edge again;
	size_t last;

	if (!fall->state || rise->state != SEEN || off.to_ns <= off.from_ns ||
	    trace_time_above(wave->trace, floor_uv, off) <= spike_ns(wave->timebase))
		return *fall;

	last = trace_find(wave->trace, off.to_ns);
	while (last && segment_uv(&wave->trace->segments[last]) < floor_uv)
		last--;
	again = crossing(wave, (long)last, first, 10);

	return again.state ? again : *rise;
}

static void find_stretches(const struct waveform *wave, const struct bursts *bursts,
			   struct stretches *stretches)
{
	struct edge discharged = { ABSENT };
	long before = -1;

	for (size_t i = 0; i < bursts->count; i++) {
		const struct burst *burst = &bursts->list[i];
		struct stretch *stretch = &stretches->list[stretches->count];
		struct high_segments high = find_high(wave, burst);
		long after = i + 1 < bursts->count ? find_high(wave, burst + 1).first :
						    (long)wave->trace->count;

		if (high.first <= before || after <= high.last)
			continue;

		*stretch = (struct stretch) { burst->on.at_ns, burst->off.at_ns };
		if (before < 0)
			discharged = first_discharge(wave, high.first);
		stretch->edges[DISCHARGED] = discharged;
		stretches->count += find_edges(wave, high, before, after, stretch);
		stretch->edges[DISCHARGED] = last_discharge(wave, stretch, high.first);
		discharged = stretch->edges[FALL10];
		before = high.last;
	}
}

bool supply_from_trace(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
		       struct levels *levels, struct stretches *stretches)
{
	struct waveform wave = { trace, timebase, levels };
	struct comparator half = { 0 };
	struct bursts bursts;

	find_top(trace, timebase, nominal_uv, levels);
	if (!levels->top.uv)
		return false;

	for (size_t i = 0; i < trace->count; i++)
		if ((segment_uv(&trace->segments[i]) >= levels->top.uv / 2) != half.high)
			comparator_flip(&half, timebase,
					&(struct change) { .at_ns = trace->segments[i].first_ns });
	comparator_stop(&half, timebase, timebase->end_ns);
	find_bursts(&half, timebase, SIGNAL_LEVEL, &bursts);
	find_zero(trace, timebase, &bursts, levels);

	*stretches = (struct stretches) {
		.list = grow(NULL, bursts.count, sizeof(struct stretch)),
		.glitches = bursts.glitches,
	};
	find_stretches(&wave, &bursts, stretches);
	free(bursts.list);
	free(half.runs);

	return !half.overflowed && trace->tolerance_uv < levels->top.uv / 2;
}
