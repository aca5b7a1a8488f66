// SPDX-License-Identifier: GPL-2.0-only
/*
 * T2 and T3 would be a pixel wide beside T4 and T5, so time runs at its own
 * scale between each two edges: every stretch gets a width that grows only
 * with the number of digits in its length.
 */

#include <stdlib.h>
#include <string.h>

#include "capture/plot.h"

struct knot {
	s64 at_ns;
	int x;
};

struct axis {
	struct knot knots[PLOT_MAX_TICKS + 2];
	int count;
	s64 lead_ns;	/* of the left margin; 0 if it has the scale of the first stretch */
};

static void add_knot(struct axis *axis, s64 at_ns)
{
	int i = 0;

	while (i < axis->count && axis->knots[i].at_ns < at_ns)
		i++;
	if (i < axis->count && axis->knots[i].at_ns == at_ns)
		return;

	memmove(&axis->knots[i + 1], &axis->knots[i],
		(size_t)(axis->count++ - i) * sizeof(struct knot));
	axis->knots[i].at_ns = at_ns;
}

static int weight(s64 length_ns)
{
	int sum = 6;

	for (; length_ns >= 3 * NS_PER_MS && sum < 12; length_ns /= 4)
		sum++;

	return sum;
}

static bool is_drawn(const struct interval *interval, const struct check *check)
{
	return interval_extent(interval) == WHOLE || check->verdict != CMO_UNKNOWN;
}

/* Before T4, show the end of the last cycle's fall and no more of that cycle. */
static s64 lead_ns(const struct capture *capture, const struct cycle *cycle, s64 first_ns)
{
	const struct power *last;

	if (cycle->number < 2)
		return 0;

	last = &capture->supply.list[cycle->number - 2];
	if (last->fall10.sighting != SEEN || last->fall10.at_ns != first_ns)
		return 0;

	return larger((first_ns - last->fall90.at_ns) / 2, larger(last->fall10.width_ns, 2));
}

static void lay_out(const struct capture *capture, const struct cycle *cycle,
		    const struct result *result, struct axis *axis, struct plot *plot)
{
	const struct edge *ramps[] = { &cycle->power.rise10, &cycle->power.fall10 };
	const struct timebase *timebase = &capture->timebase;
	struct knot *knots = axis->knots;
	int sum = 0, last;

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		if (is_drawn(&cycle->intervals[i], &result->checks[i])) {
			add_knot(axis, cycle->intervals[i].from.at_ns);
			add_knot(axis, cycle->intervals[i].to.at_ns);
		}
	}
	for (size_t i = 0; i < ARRAY_SIZE(ramps); i++)
		if (ramps[i]->sighting == SEEN)
			add_knot(axis, ramps[i]->at_ns);
	if (axis->count < 2) {
		add_knot(axis, larger(timebase->start_ns, smaller(cycle->power.on_ns,
								  timebase->end_ns - 1)));
		add_knot(axis, smaller(cycle->power.off_ns, timebase->end_ns));
	}

	axis->lead_ns = lead_ns(capture, cycle, knots[0].at_ns);
	last = axis->count - 1;
	for (int i = 0; i <= last; i++) {
		sum += i ? weight(knots[i].at_ns - knots[i - 1].at_ns) : 0;
		knots[i].x = sum;
	}
	for (int i = 0; i <= last; i++) {
		knots[i].x = PLOT_MARGIN + knots[i].x * (PLOT_WIDTH - 2 * PLOT_MARGIN) /
			     (sum ? sum : 1);
		plot->ticks[i] = (struct tick) { knots[i].x, knots[i].at_ns };
	}
	plot->num_ticks = axis->count;
}

static s64 time_at(const struct axis *axis, int x)
{
	const struct knot *knot = axis->knots;

	if (axis->count < 2)
		return knot->at_ns;
	if (x < knot->x && axis->lead_ns)
		return knot->at_ns - scale(axis->lead_ns, knot->x - x, knot->x) - 1;

	while (knot + 2 < axis->knots + axis->count && knot[1].x <= x)
		knot++;

	return knot->at_ns + scale(knot[1].at_ns - knot->at_ns, x - knot->x, knot[1].x - knot->x);
}

static int place_of(const struct axis *axis, s64 at_ns)
{
	int i = 0;

	while (i + 1 < axis->count && axis->knots[i].at_ns < at_ns)
		i++;

	return axis->knots[i].x;
}

static int per_mille(const struct capture *capture, s64 value_uv)
{
	return (int)smaller(larger(value_uv * 1000 / capture->supply.level_uv, -100), 1200);
}

static struct level trace_level(const struct capture *capture, s64 from_ns, s64 to_ns)
{
	const struct trace *trace = &capture->vcc;
	size_t i = trace_find(trace, from_ns);
	const struct span *span = &trace->spans[i];
	s64 min_uv = span->min_uv, max_uv = span->max_uv;

	if (from_ns > span->last_ns && i + 1 < trace->count) {
		s64 move_ns = trace_move_ns(trace, &capture->timebase, i + 1);
		s64 into_ns = move_ns - (span[1].first_ns - from_ns);

		min_uv = span->last_uv;
		if (into_ns > 0)
			min_uv += scale((s64)span[1].first_uv - span->last_uv, into_ns, move_ns);
		max_uv = min_uv;
	}

	for (i++; i < trace->count && trace->spans[i].first_ns < to_ns; i++) {
		min_uv = smaller(min_uv, trace->spans[i].min_uv);
		max_uv = larger(max_uv, trace->spans[i].max_uv);
	}

	return (struct level) { true, per_mille(capture, min_uv), per_mille(capture, max_uv) };
}

static void fill_lane(const struct capture *capture, enum role role, const struct axis *axis,
		      struct lane *lane)
{
	const struct channel *channel = &capture->channels[role];
	const struct bursts *bursts = &channel->bursts;
	size_t next = 0;

	lane->channel = channel->present ? channel->name : NULL;
	if (role == VCC && channel->analogue)
		lane->level_uv = capture->supply.level_uv;

	for (int x = 0; channel->present && x < PLOT_WIDTH; x++) {
		s64 at_ns = time_at(axis, x);
		const struct burst *burst;

		if (at_ns < channel->first_ns || at_ns > channel->last_ns)
			continue;
		if (lane->level_uv) {
			lane->levels[x] = trace_level(capture, at_ns, time_at(axis, x + 1));
			continue;
		}

		while (next < bursts->count && bursts->list[next].off.at_ns <= at_ns &&
		       bursts->list[next].off.sighting == SEEN)
			next++;

		burst = next < bursts->count ? &bursts->list[next] : NULL;
		if (burst && (burst->on.at_ns <= at_ns || burst->on.sighting != SEEN))
			lane->levels[x] = (struct level) { true, burst->toggles ? 0 : 1000, 1000 };
		else
			lane->levels[x] = (struct level) { true, 0, 0 };
	}
}

void plot_cycle(const struct capture *capture, const struct cycle *cycle, struct plot *plot)
{
	struct axis axis = { 0 };

	lay_out(capture, cycle, &plot->result, &axis, plot);
	for (enum role role = 0; role < NUM_ROLES; role++)
		fill_lane(capture, role, &axis, &plot->lanes[role]);

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		const struct interval *interval = &cycle->intervals[i];

		if (is_drawn(interval, &plot->result.checks[i]))
			plot->arrows[i] = (struct arrow) {
				true, place_of(&axis, interval->from.at_ns),
				place_of(&axis, interval->to.at_ns)
			};
	}
}
