// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/supply.h"

/* Under this, a channel shows noise. A 5 V supply through an uncorrected 10:1 probe is over it. */
#define LEAST_LEVEL_UV	250000
/* Even a clean ramp is rounded to some digit, and a line between its rows is an estimate. */
#define LEAST_NOISE_UV	1000
#define LEAST_WIDTH_NS	1000

struct waveform {
	const struct trace *trace;
	const struct timebase *timebase;
	s64 level_uv, noise_uv;
};

/* A search outwards from the middle of a ramp, which lies between spans from and from + way */
struct search {
	long from, way, limit;
	s64 threshold_uv;
	bool upwards;
};

void supply_from_logic(const struct bursts *bursts, const struct timebase *timebase,
		       struct supply *supply)
{
	struct edge discharged = { EARLIER, timebase->start_ns };

	*supply = (struct supply) {
		.list = grow(NULL, bursts->count, sizeof(struct power)),
		.count = bursts->count,
		.glitches = bursts->glitches,
	};

	for (size_t i = 0; i < bursts->count; i++) {
		const struct burst *burst = &bursts->list[i];

		supply->list[i] = (struct power) {
			burst->on.at_ns, burst->off.at_ns, discharged,
			burst->on, burst->on, burst->off, burst->off, .jumps = true,
		};
		discharged = burst->off;
	}
}

static s64 percent_uv(const struct waveform *wave, int percent)
{
	return wave->level_uv * percent / 100;
}

/* The median of the top, found by steps, since a slow discharge can outlast the plateau */
static void find_level(struct waveform *wave)
{
	const struct trace *trace = wave->trace;
	s64 end_ns = wave->timebase->end_ns;
	s64 spike_ns = larger(NS_PER_MS, 3 * wave->timebase->period_ns);
	s64 floor_uv = trace_level_held(trace, spike_ns, end_ns) / 2, top_ns = 0;

	for (int step = 0; step < 6; step++) {
		top_ns = trace_time_above(trace, floor_uv, end_ns);
		wave->level_uv = trace_level_held(trace, top_ns / 2, end_ns);
		floor_uv = percent_uv(wave, 90);
	}

	/* Twice the range of the middle half is about the noise from peak to peak. */
	wave->noise_uv = trace->tolerance_uv + 2 * (trace_level_held(trace, top_ns / 4, end_ns) -
			 trace_level_held(trace, top_ns / 4 * 3, end_ns));
}

/* A capture that ends on the first ramp shows only a part of the level. */
static bool has_settled(const struct waveform *wave)
{
	const struct trace *trace = wave->trace;
	s64 ramp_ns = 0;

	if (wave->level_uv < LEAST_LEVEL_UV)
		return false;

	for (size_t i = 0; i + 1 < trace->count; i++) {
		const struct span *span = &trace->spans[i];

		if (span_uv(span) >= percent_uv(wave, 90))
			break;
		if (span_uv(span) >= percent_uv(wave, 50))
			ramp_ns += span[1].first_ns - span->first_ns;
	}

	return trace_time_above(trace, percent_uv(wave, 90), wave->timebase->end_ns) >= 4 * ramp_ns;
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

/* The crossing between two neighbouring spans, on a straight line */
static struct edge interpolate(const struct waveform *wave, long a, long b, s64 threshold_uv)
{
	size_t index = (size_t)larger(a, b);
	const struct span *span = &wave->trace->spans[index];
	s64 from_uv = span[-1].last_uv, to_uv = span->first_uv;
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
		SEEN, span->first_ns - back_ns, larger(width_ns, wave->timebase->resolution_ns)
	};
}

/* Where a span meets its neighbour on one side: at the crossing, if that lies between them */
static struct edge border(const struct waveform *wave, const struct search *search, long index,
			  long side)
{
	const struct span *span = &wave->trace->spans[index];
	bool beyond = is_beyond(search, side > 0 ? span->last_uv : span->first_uv);
	bool inner = side != search->way;

	if (index + side != search->limit && beyond == inner)
		return interpolate(wave, index, index + side, search->threshold_uv);

	return (struct edge) {
		SEEN, side > 0 ? span->last_ns : span->first_ns,
		larger(wave->timebase->period_ns, wave->timebase->resolution_ns)
	};
}

/* Noise crosses a threshold many times: the edge is midway from the first time to the last. */
static struct edge find_crossing(const struct waveform *wave, const struct search *search)
{
	const struct span *spans = wave->trace->spans;
	long way = search->way, first = search->from + way, last;
	s64 ramp_ns, last_ns, noise_ns;
	struct edge near, far;

	while (first != search->limit &&
	       !is_beyond(search, search->upwards ? spans[first].max_uv : spans[first].min_uv))
		first += way;
	if (first == search->limit)
		return (struct edge) { ABSENT };

	near = border(wave, search, first, -way);
	far = interpolate(wave, search->from, search->from + way, percent_uv(wave, 50));
	ramp_ns = llabs(near.at_ns - far.at_ns);

	last = first - way;
	last_ns = near.at_ns;
	for (long i = first; i != search->limit; i += way) {
		if (llabs((way > 0 ? spans[i].first_ns : spans[i].last_ns) - last_ns) > ramp_ns / 2)
			break;
		if (!is_beyond(search, search->upwards ? spans[i].min_uv : spans[i].max_uv)) {
			last = i;
			last_ns = way > 0 ? spans[i].last_ns : spans[i].first_ns;
		}
	}
	far = last == first - way ? near : border(wave, search, last, way);

	/* Noise also moves a crossing that it does not repeat. */
	noise_ns = scale(ramp_ns, smaller(larger(wave->noise_uv, LEAST_NOISE_UV), wave->level_uv),
			 percent_uv(wave, 40));
	noise_ns = larger(noise_ns, LEAST_WIDTH_NS - near.width_ns);

	return (struct edge) {
		SEEN, (near.at_ns + far.at_ns) / 2,
		llabs(far.at_ns - near.at_ns) + noise_ns + larger(near.width_ns, far.width_ns)
	};
}

static struct edge crossing(const struct waveform *wave, long from, long limit, int percent)
{
	struct search search = {
		from, limit > from ? 1 : -1, limit, percent_uv(wave, percent), percent > 50
	};

	if (from < 0 || from >= (long)wave->trace->count)
		return (struct edge) { ABSENT };

	return find_crossing(wave, &search);
}

static bool sags(const struct waveform *wave, const struct power *power)
{
	size_t last = trace_find(wave->trace, power->fall90.at_ns - power->fall90.width_ns);
	size_t i = trace_find(wave->trace, power->rise90.at_ns + power->rise90.width_ns);

	while (++i < last)
		if (wave->trace->spans[i].max_uv < percent_uv(wave, 80))
			return true;

	return false;
}

/* Spans first to last, which are over half the level but for chatter */
struct hump {
	long first, last;
};

static struct hump find_hump(const struct waveform *wave, const struct burst *burst)
{
	const struct trace *trace = wave->trace;
	struct hump hump = {
		(long)trace_find(trace, burst->on.at_ns), (long)trace_find(trace, burst->off.at_ns)
	};

	while (hump.first < hump.last && span_uv(&trace->spans[hump.first]) < percent_uv(wave, 50))
		hump.first++;
	while (hump.last > hump.first && span_uv(&trace->spans[hump.last]) < percent_uv(wave, 50))
		hump.last--;

	return hump;
}

/* The edges of a hump, searching no further than spans before and after. False under 90 %. */
static bool find_edges(const struct waveform *wave, struct hump hump, long before, long after,
		       struct power *power)
{
	const struct timebase *timebase = wave->timebase;
	const struct trace *trace = wave->trace;
	const struct span *spans = trace->spans;
	struct edge start = { EARLIER, timebase->start_ns, timebase->resolution_ns };
	struct edge end = { LATER, timebase->end_ns, timebase->resolution_ns };
	long first = hump.first, last = hump.last;
	bool from_start = !first, to_end = last + 1 == (long)trace->count;

	power->rise10 = crossing(wave, first, before, 10);
	power->fall10 = crossing(wave, last, after, 10);
	if (from_start && spans[0].max_uv >= percent_uv(wave, 90))
		power->rise90 = start;
	else
		power->rise90 = crossing(wave, first - !from_start, last + 1, 90);
	if (to_end && spans[last].max_uv >= percent_uv(wave, 90))
		power->fall90 = end;
	else
		power->fall90 = crossing(wave, last + !to_end, first - 1, 90);

	power->undischarged = !power->rise10.sighting && before >= 0;
	if (!power->rise10.sighting && before < 0)
		power->rise10 = start;
	if (!power->fall10.sighting && after == (long)trace->count)
		power->fall10 = end;
	power->jumps = first && !trace_move_ns(trace, timebase, (size_t)first);

	if (power->rise90.sighting && power->fall90.sighting) {
		power->sags = sags(wave, power);
		return true;
	}

	/* The capture may show only the end of a fall, or the start of a rise. */
	power->rise90 = from_start ? start : end;
	power->fall90 = power->rise90;

	return from_start != to_end;
}

/* The fall before the first hump, which the capture may show from under half the level */
static struct edge first_discharge(const struct waveform *wave, long first)
{
	struct edge edge = { ABSENT };

	if (wave->trace->spans[0].min_uv > percent_uv(wave, 10) + wave->noise_uv && first > 0)
		edge = crossing(wave, 0, first, 10);

	return edge.sighting ? edge : (struct edge) { EARLIER, wave->timebase->start_ns };
}

static void find_powers(const struct waveform *wave, const struct bursts *humps,
			struct supply *supply)
{
	struct edge discharged = { ABSENT };
	long before = -1;

	for (size_t i = 0; i < humps->count; i++) {
		const struct burst *burst = &humps->list[i];
		struct power *power = &supply->list[supply->count];
		struct hump hump = find_hump(wave, burst);
		long after = i + 1 < humps->count ? find_hump(wave, burst + 1).first :
						    (long)wave->trace->count;

		if (hump.first <= before || after <= hump.last)
			continue;

		*power = (struct power) { burst->on.at_ns, burst->off.at_ns };
		power->discharged = before < 0 ? first_discharge(wave, hump.first) : discharged;
		supply->count += find_edges(wave, hump, before, after, power);
		discharged = power->fall10;
		before = hump.last;
	}
}

bool supply_from_trace(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
		       struct supply *supply)
{
	struct waveform wave = { trace, timebase };
	struct comparator half = { 0 };
	struct bursts humps;

	find_level(&wave);
	*supply = (struct supply) { .settled = has_settled(&wave) };
	if (!supply->settled) {
		wave.level_uv = nominal_uv;
		wave.noise_uv = trace->tolerance_uv;
	}
	supply->level_uv = wave.level_uv;

	for (size_t i = 0; i < trace->count; i++)
		if ((span_uv(&trace->spans[i]) >= percent_uv(&wave, 50)) != half.high)
			comparator_flip(&half, timebase,
					&(struct change) { .at_ns = trace->spans[i].first_ns });
	comparator_stop(&half, timebase, timebase->end_ns);
	find_bursts(&half, timebase, SIGNAL_LEVEL, &humps);

	supply->list = grow(NULL, humps.count, sizeof(struct power));
	find_powers(&wave, &humps, supply);
	supply->glitches = humps.glitches;
	free(humps.list);
	free(half.runs);

	return !half.overflowed && trace->tolerance_uv < percent_uv(&wave, 50);
}
