// SPDX-License-Identifier: GPL-2.0-only
/*
 * T2 and T3 would be a pixel wide beside T4 and T5, so time runs at its own
 * scale between each two edges: every stretch gets a width that grows only
 * with the number of digits in its length.
 */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "capture/plot.h"

static_assert(NUM_ROLES <= PLOT_MAX_LANES && MAX_CYCLE_CHECKS <= PLOT_MAX_CARDS,
	      "a plot has a lane for each role and a card for each check");

struct axis {
	struct tick ticks[PLOT_MAX_TICKS + 2];
	int count;
	s64 lead_ns;	/* of the left margin; 0 if it has the scale of the first stretch */
};

static void add_tick(struct axis *axis, s64 at_ns)
{
	int i = 0;

	while (i < axis->count && axis->ticks[i].at_ns < at_ns)
		i++;
	if (i < axis->count && axis->ticks[i].at_ns == at_ns)
		return;

	memmove(&axis->ticks[i + 1], &axis->ticks[i],
		(size_t)(axis->count++ - i) * sizeof(struct tick));
	axis->ticks[i].at_ns = at_ns;
}

static int weight(s64 length_ns)
{
	int sum = 6;

	for (; length_ns >= 3 * NS_PER_MS && sum < 12; length_ns /= 4)
		sum++;

	return sum;
}

/* Before T4, show the end of the last cycle's fall and no more of that cycle. */
static s64 lead_ns(const struct capture *capture, const struct cycle *cycle, s64 first_ns)
{
	const struct edge *last;

	if (cycle->number < 2)
		return 0;

	last = capture->channels[VCC].on.list[cycle->number - 2].edges;
	if (last[FALL10].state != SEEN || last[FALL10].at_ns != first_ns)
		return 0;

	return larger((first_ns - last[FALL90].at_ns) / 2, larger(last[FALL10].width_ns, 2));
}

static void add_ramps(struct axis *axis, const struct stretch *stretch)
{
	if (stretch->edges[RISE10].state == SEEN)
		add_tick(axis, stretch->edges[RISE10].at_ns);
	if (stretch->edges[FALL10].state == SEEN)
		add_tick(axis, stretch->edges[FALL10].at_ns);
}

static void lay_out(const struct judgement *judgement, struct axis *axis, struct plot *plot)
{
	const struct capture *capture = judgement->capture;
	const struct timebase *timebase = &capture->timebase;
	const struct cycle *cycle = judgement->cycle;
	const struct range *vbl = &cycle->ranges[VBL];
	struct tick *ticks = axis->ticks;
	int sum = 0, last;

	for (unsigned int i = 0; i < plot->result.num_checks; i++) {
		if (judgement->subjects[i].has_edges) {
			add_tick(axis, judgement->subjects[i].from_ns);
			add_tick(axis, judgement->subjects[i].to_ns);
		}
	}
	add_ramps(axis, &cycle->power);
	if (vbl->first < vbl->end)
		add_ramps(axis, &capture->channels[VBL].on.list[vbl->first]);
	if (axis->count < 2) {
		add_tick(axis, larger(timebase->start_ns, smaller(cycle->power.on_ns,
								  timebase->end_ns - 1)));
		add_tick(axis, smaller(cycle->power.off_ns, timebase->end_ns));
	}

	axis->lead_ns = lead_ns(capture, cycle, ticks[0].at_ns);
	last = axis->count - 1;
	for (int i = 0; i <= last; i++) {
		sum += i ? weight(ticks[i].at_ns - ticks[i - 1].at_ns) : 0;
		ticks[i].x = sum;
	}
	for (int i = 0; i <= last; i++) {
		ticks[i].x = PLOT_MARGIN + ticks[i].x * (PLOT_WIDTH - 2 * PLOT_MARGIN) /
			     (sum ? sum : 1);
		plot->ticks[i] = ticks[i];
	}
	plot->num_ticks = axis->count;
}

static s64 time_at(const struct axis *axis, int x)
{
	const struct tick *tick = axis->ticks;

	if (axis->count < 2)
		return tick->at_ns;
	if (x < tick->x && axis->lead_ns)
		return tick->at_ns - scale(axis->lead_ns, tick->x - x, tick->x) - 1;

	while (tick + 2 < axis->ticks + axis->count && tick[1].x <= x)
		tick++;

	return tick->at_ns + scale(tick[1].at_ns - tick->at_ns, x - tick->x, tick[1].x - tick->x);
}

static int place_of(const struct axis *axis, s64 at_ns)
{
	int i = 0;

	while (i + 1 < axis->count && axis->ticks[i].at_ns < at_ns)
		i++;

	return axis->ticks[i].x;
}

static int per_mille(const struct levels *levels, s64 value_uv)
{
	return (int)smaller(larger((value_uv - levels->zero.uv) * 1000 / swing_uv(levels), -100),
			    1200);
}

static struct level trace_level(const struct channel *channel, s64 from_ns, s64 to_ns)
{
	const struct trace *trace = &channel->trace;
	size_t i = trace_find(trace, from_ns);
	const struct segment *segment = &trace->segments[i];
	s64 min_uv = segment->min_uv, max_uv = segment->max_uv;

	if (from_ns > segment->last_ns && i + 1 < trace->count) {
		s64 move_ns = trace_move_ns(trace, &channel->timebase, i + 1);
		s64 into_ns = move_ns - (segment[1].first_ns - from_ns);

		min_uv = segment->last_uv;
		if (into_ns > 0)
			min_uv += scale((s64)segment[1].first_uv - segment->last_uv, into_ns,
					move_ns);
		max_uv = min_uv;
	}

	for (i++; i < trace->count && trace->segments[i].first_ns < to_ns; i++) {
		min_uv = smaller(min_uv, trace->segments[i].min_uv);
		max_uv = larger(max_uv, trace->segments[i].max_uv);
	}

	return (struct level) {
		true, per_mille(&channel->levels, min_uv), per_mille(&channel->levels, max_uv)
	};
}

static struct level signal_level(const struct stretches *on, s64 at_ns)
{
	size_t index = first_stretch_from(on, at_ns + 1);

	/* What is on at the capture's end is on at its last instant too. */
	if (index && index == on->count && on->list[index - 1].edges[FALL90].state != SEEN)
		index--;
	if (index == on->count ||
	    (on->list[index].on_ns > at_ns && on->list[index].edges[RISE90].state == SEEN))
		return (struct level) { true, 0, 0 };

	return (struct level) { true, on->list[index].toggles ? 0 : 1000, 1000 };
}

static void fill_lane(const struct channel *channel, enum role role, const struct axis *axis,
		      struct lane *lane)
{
	lane->title = roles[role].label;
	if (!channel->present)
		return;

	lane->channel = channel->name;
	if (is_supply(role) && channel->analogue)
		lane->level_uv = swing_uv(&channel->levels);

	for (int x = 0; x < PLOT_WIDTH; x++) {
		s64 at_ns = time_at(axis, x);

		if (at_ns < channel->timebase.start_ns || at_ns > channel->timebase.end_ns)
			continue;
		if (lane->level_uv)
			lane->levels[x] = trace_level(channel, at_ns, time_at(axis, x + 1));
		else
			lane->levels[x] = signal_level(&channel->on, at_ns);
	}
}

void plot_cycle(const struct judgement *judgement, struct plot *plot)
{
	const struct channel *channels = judgement->capture->channels;
	struct axis axis = { 0 };

	lay_out(judgement, &axis, plot);
	for (enum role role = 0; role < NUM_ROLES; role++)
		if (channels[role].present || !roles[role].optional)
			fill_lane(&channels[role], role, &axis, &plot->lanes[plot->num_lanes++]);

	for (unsigned int i = 0; i < plot->result.num_checks; i++) {
		const struct subject *subject = &judgement->subjects[i];

		plot->cards[i] = (struct card) {
			subject->title, subject->meaning, subject->has_edges,
			place_of(&axis, subject->from_ns), place_of(&axis, subject->to_ns),
		};
	}
}
