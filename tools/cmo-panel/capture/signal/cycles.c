// SPDX-License-Identifier: GPL-2.0-only
/* Pair up the edges of the channels. */

#include <stdarg.h>

#include "base/text.h"
#include "capture/signal/cycles.h"

struct pairing {
	const struct capture *capture;
	const struct cycle *cycle;
	const struct interval_ends *ends;
	bool rising;
	enum role outer, inner;
	interval_fn take;
	void *context;
	unsigned long taken;
};

static const struct edge no_edge = { ABSENT };

enum extent interval_extent(const struct interval *interval)
{
	enum edge_state from = interval->from.state, to = interval->to.state;

	if (from == SEEN && to == SEEN)
		return WHOLE;
	if (from == ABSENT || to == ABSENT || from == to)
		return NOTHING;

	return from == EARLIER || to == LATER ? AT_LEAST : AT_MOST;
}

static struct edge after_end(const struct capture *capture, enum role role)
{
	return (struct edge) {
		LATER, capture->channels[role].timebase.end_ns, capture->timebase.resolution_ns
	};
}

static void PRINTF(4) give_with_reason(struct pairing *pairing, struct edge from, struct edge to,
				       const char *format, ...)
{
	struct interval interval = { from, to };
	va_list args;

	va_start(args, format);
	vsnprintf(interval.why, WHY_SIZE, format, args);
	va_end(args);
	pairing->take(pairing->context, &interval);
	pairing->taken++;
}

#define give_reason(pairing, ...) give_with_reason(pairing, no_edge, no_edge, __VA_ARGS__)

static void give(struct pairing *pairing, struct edge from, struct edge to)
{
	pairing->take(pairing->context, &(struct interval) { from, to });
	pairing->taken++;
}

static void give_pair(struct pairing *pairing, const struct stretch *outer,
		      const struct stretch *inner)
{
	give(pairing, (pairing->rising ? outer : inner)->edges[pairing->ends->from.point],
	     (pairing->rising ? inner : outer)->edges[pairing->ends->to.point]);
}

/* A supply's ramp, or the time for which it was off */
static void pair_within(struct pairing *pairing, const struct stretch *stretch)
{
	const char *title = roles[pairing->inner].title;
	struct edge again = { SEEN, stretch->on_ns };
	bool is_ramp = pairing->ends->from.point != DISCHARGED;

	if (!is_ramp && stretch->undischarged)
		give_with_reason(pairing, again, again, "%s did not fall to 10 %%", title);
	else if (is_ramp && !pairing->capture->channels[pairing->inner].analogue)
		give_reason(pairing, "it needs an analogue %s", title);
	else if (is_ramp && (pairing->rising ? stretch->jumps : stretch->drops))
		give_reason(pairing, "%s %s in a single row", title,
			    pairing->rising ? "rises" : "falls");
	else if (pairing->rising && stretch->undischarged)
		give_reason(pairing, "%s rises from over 10 %%", title);
	else
		give_pair(pairing, stretch, stretch);
}

/* Vcc makes the cycle, so only a signal's first start and last stop count against it. */
static void pair_with_vcc(struct pairing *pairing)
{
	const struct channel *signal = &pairing->capture->channels[pairing->inner];
	const struct range *range = &pairing->cycle->ranges[pairing->inner];
	const struct stretch *power = &pairing->cycle->power;
	struct edge rise = power->edges[RISE90], fall = power->edges[FALL90];
	const char *title = roles[pairing->inner].title;
	bool powered = pairing->cycle->powered, any = range->first < range->end;

	if (any && !powered && !pairing->rising) {
		give_reason(pairing, "Vcc does not come on");
	} else if (any) {
		give_pair(pairing, power,
			  &signal->on.list[pairing->rising ? range->first : range->end - 1]);
	} else if (powered && rise.state == EARLIER && fall.state == SEEN) {
		give(pairing, pairing->rising ? no_edge :
			      (struct edge) { EARLIER, signal->timebase.start_ns }, fall);
	} else {
		fall.state = LATER;
		fall.at_ns = smaller(fall.at_ns, signal->timebase.end_ns);
		give_with_reason(pairing, powered && pairing->rising ? rise : no_edge, fall,
				 "%s does not start", title);
	}
}

size_t first_stretch_from(const struct stretches *on, s64 at_ns)
{
	size_t low = 0, high = on->count;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (on->list[middle].off_ns >= at_ns)
			high = middle;
		else
			low = middle + 1;
	}

	return low;
}

/* Pair one of the inner channel's stretches with each of the outer one's that it overlaps. */
static void pair_inner(struct pairing *pairing, size_t index)
{
	const struct stretch *inner = &pairing->capture->channels[pairing->inner].on.list[index];
	const struct stretches *outers = &pairing->capture->channels[pairing->outer].on;
	const struct range *range = &pairing->cycle->ranges[pairing->outer];
	size_t first = first_stretch_from(outers, inner->on_ns), end;

	/* What is on through several cycles is paired, in each, with that cycle's stretches. */
	if (first < range->first && range->first < range->end &&
	    outers->list[range->first].on_ns <= inner->off_ns)
		first = range->first;

	for (end = first; end < outers->count && (end == first || end < range->end); end++) {
		const struct stretch *outer = &outers->list[end];

		if (outer->on_ns > inner->off_ns)
			break;
		if (!pairing->ends->first_only ||
		    index == pairing->cycle->ranges[pairing->inner].first ||
		    inner[-1].off_ns < outer->on_ns)
			give_pair(pairing, outer, inner);
	}
	if (end > first)
		return;

	give_with_reason(pairing, !pairing->rising ? no_edge :
			 first < outers->count ? outers->list[first].edges[RISE90] :
						 after_end(pairing->capture, pairing->outer),
			 inner->edges[RISE90], "%s is on without %s", roles[pairing->inner].title,
			 roles[pairing->outer].title);
}

static bool shows_edges(struct pairing *pairing, enum role role)
{
	const char *noun = after_prefix(roles[role].title, "the ");

	if (!pairing->capture->channels[role].present)
		give_reason(pairing, "no %s channel", noun ? noun : roles[role].title);
	else if (role == LVDS && pairing->capture->lvds_probe == LVDS_STILL_LEG)
		give_reason(pairing, "the LVDS leg is never seen to toggle");

	return !pairing->taken;
}

void find_intervals(const struct capture *capture, const struct cycle *cycle,
		    const struct interval_ends *ends, interval_fn take, void *context)
{
	bool rising = ends->to.point <= RISE90;
	struct pairing pairing = {
		capture, cycle, ends, rising, rising ? ends->from.role : ends->to.role,
		rising ? ends->to.role : ends->from.role, take, context,
	};
	const struct range *range = &cycle->ranges[pairing.inner];

	if (!shows_edges(&pairing, pairing.outer) || !shows_edges(&pairing, pairing.inner))
		return;

	if (pairing.outer == VCC && pairing.inner != VCC) {
		pair_with_vcc(&pairing);
		return;
	}

	for (size_t i = range->first; i < range->end; i++) {
		if (pairing.outer == pairing.inner)
			pair_within(&pairing, &capture->channels[pairing.inner].on.list[i]);
		else
			pair_inner(&pairing, i);
	}
	if (!pairing.taken)
		give_reason(&pairing, "%s does not come on", roles[pairing.inner].title);
}

/* A cycle has the stretches that overlap its Vcc, and those before it that overlap no other's. */
static void find_range(const struct stretches *on, const struct stretch *power, s64 last_off_ns,
		       struct range *range)
{
	while (range->first < on->count && on->list[range->first].on_ns < last_off_ns &&
	       on->list[range->first].off_ns <= power->on_ns)
		range->first++;

	if (range->end < range->first)
		range->end = range->first;
	while (range->end < on->count && on->list[range->end].on_ns < power->off_ns)
		range->end++;
}

bool next_cycle(const struct capture *capture, struct cycle *cycle)
{
	const struct stretches *vcc = &capture->channels[VCC].on;
	s64 last_off_ns = cycle->number ? cycle->power.off_ns : INT64_MIN;
	struct stretch *power = &cycle->power;
	bool any = false;

	if (cycle->number > vcc->count)
		return false;

	cycle->powered = cycle->number < vcc->count;
	if (cycle->powered)
		*power = vcc->list[cycle->number];
	else
		*power = (struct stretch) {
			INT64_MAX, INT64_MAX, .edges[RISE90] = after_end(capture, VCC)
		};
	/* A signal that starts in the last row is still this cycle's. */
	if (power->edges[FALL90].state == LATER)
		power->off_ns = INT64_MAX;

	cycle->ranges[VCC] = (struct range) { cycle->number, cycle->number + cycle->powered };
	cycle->number++;
	for (enum role role = LVDS; role < NUM_ROLES; role++) {
		find_range(&capture->channels[role].on, power, last_off_ns, &cycle->ranges[role]);
		any |= cycle->ranges[role].first < cycle->ranges[role].end;
	}

	return cycle->powered || any;
}
