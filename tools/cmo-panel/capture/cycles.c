// SPDX-License-Identifier: GPL-2.0-only
/* Pair up the edges of the three channels */

#include "capture/cycles.h"

enum extent interval_extent(const struct interval *interval)
{
	enum sighting from = interval->from.sighting, to = interval->to.sighting;

	if (from == SEEN && to == SEEN)
		return WHOLE;
	if (from == ABSENT || to == ABSENT || from == to)
		return NOTHING;

	return from == EARLIER || to == LATER ? AT_LEAST : AT_MOST;
}

/* A cycle has the bursts that overlap its Vcc, and those before it that overlap no other's. */
static void find_range(const struct bursts *bursts, const struct power *power, s64 last_off_ns,
		       struct range *range)
{
	const struct burst *list = bursts->list;

	while (range->first < bursts->count && list[range->first].on.at_ns < last_off_ns &&
	       list[range->first].off.at_ns <= power->on_ns)
		range->first++;

	if (range->end < range->first)
		range->end = range->first;
	while (range->end < bursts->count && list[range->end].on.at_ns < power->off_ns)
		range->end++;
}

static struct edge after_end(const struct capture *capture, enum role role)
{
	return (struct edge) {
		LATER, capture->channels[role].last_ns, capture->timebase.resolution_ns
	};
}

static void pair_vcc(const struct capture *capture, struct cycle *cycle)
{
	struct interval *t1 = &cycle->intervals[CMO_T1], *t4 = &cycle->intervals[CMO_T4];
	const struct power *power = &cycle->power;

	if (!cycle->powered) {
		t1->why = "Vcc does not come on";
		t4->why = t1->why;
		return;
	}

	if (!capture->channels[VCC].analogue)
		t1->why = "it needs an analogue Vcc";
	else if (power->jumps)
		t1->why = "Vcc rises in a single row";
	else if (power->undischarged)
		t1->why = "Vcc rises from over 10 %";
	else
		*t1 = (struct interval) { power->rise10, power->rise90 };

	if (power->undischarged) {
		struct edge again = { SEEN, power->on_ns };

		*t4 = (struct interval) { again, again, "Vcc did not fall to 10 %" };
	} else {
		*t4 = (struct interval) { power->discharged, power->rise10 };
	}
}

static void pair_lvds(const struct capture *capture, struct cycle *cycle)
{
	struct interval *t2 = &cycle->intervals[CMO_T2], *t3 = &cycle->intervals[CMO_T3];
	const struct burst *list = capture->channels[LVDS].bursts.list;
	const struct channel *lvds = &capture->channels[LVDS];
	const struct power *power = &cycle->power;
	struct edge never = power->fall90;

	if (cycle->lvds.first < cycle->lvds.end) {
		*t2 = (struct interval) { power->rise90, list[cycle->lvds.first].on };
		*t3 = (struct interval) { list[cycle->lvds.end - 1].off, power->fall90 };
		if (!cycle->powered)
			*t3 = (struct interval) { .why = "Vcc does not come on" };
		return;
	}

	t2->why = "LVDS does not start";
	t3->why = t2->why;
	if (!cycle->powered)
		return;

	if (power->rise90.sighting == EARLIER && power->fall90.sighting == SEEN) {
		*t2 = (struct interval) { 0 };
		*t3 = (struct interval) { { EARLIER, lvds->first_ns }, power->fall90 };
	} else {
		never.sighting = LATER;
		never.at_ns = smaller(never.at_ns, lvds->last_ns);
		t2->from = power->rise90;
		t2->to = never;
	}
}

/* T5 and T6 have only minimums. What is cut off proves no failure, so it must not hide one. */
static s64 shortest_ns(const struct interval *interval)
{
	enum extent extent = interval_extent(interval);

	if (extent == NOTHING || extent == AT_LEAST)
		return INT64_MAX;

	return interval_ns(interval) - interval_uncertainty_ns(interval);
}

static void keep_worst(struct interval *worst, bool *any, struct interval interval)
{
	bool others_cut = *any && (worst->others_cut || interval_extent(worst) != WHOLE ||
				   interval_extent(&interval) != WHOLE);

	if (!*any || shortest_ns(&interval) < shortest_ns(worst))
		*worst = interval;
	worst->others_cut = others_cut;
	*any = true;
}

static void pair_backlight(const struct capture *capture, struct cycle *cycle)
{
	struct interval *t5 = &cycle->intervals[CMO_T5], *t6 = &cycle->intervals[CMO_T6];
	const struct bursts *lvds = &capture->channels[LVDS].bursts;
	bool has_t5 = false, has_t6 = false;
	size_t next = cycle->lvds.first;

	t5->why = "the backlight does not come on";
	t6->why = t5->why;

	for (size_t i = cycle->backlight.first; i < cycle->backlight.end; i++) {
		const struct burst *light = &capture->channels[BACKLIGHT].bursts.list[i];
		size_t j;

		while (next < cycle->lvds.end && lvds->list[next].off.at_ns < light->on.at_ns)
			next++;

		for (j = next; j < cycle->lvds.end; j++) {
			const struct burst *video = &lvds->list[j];

			if (video->on.at_ns > light->off.at_ns)
				break;
			keep_worst(t5, &has_t5, (struct interval) { video->on, light->on });
			keep_worst(t6, &has_t6, (struct interval) { light->off, video->off });
		}
		if (j > next)
			continue;

		keep_worst(t5, &has_t5, (struct interval) {
			next < lvds->count ? lvds->list[next].on : after_end(capture, LVDS),
			light->on, "the backlight is on without LVDS"
		});
		if (!has_t6)
			t6->why = "the backlight is on without LVDS";
	}
}

static void pair_edges(const struct capture *capture, struct cycle *cycle)
{
	static const char * const missing[NUM_ROLES] = {
		"no Vcc channel", "no LVDS channel", "no backlight channel"
	};
	static const enum role needs[CMO_NUM_INTERVALS][2] = {
		{ VCC, VCC }, { VCC, LVDS }, { VCC, LVDS }, { VCC, VCC },
		{ LVDS, BACKLIGHT }, { LVDS, BACKLIGHT },
	};

	for (int i = 0; i < CMO_NUM_INTERVALS; i++)
		cycle->intervals[i] = (struct interval) { 0 };

	pair_vcc(capture, cycle);
	pair_lvds(capture, cycle);
	pair_backlight(capture, cycle);

	for (int i = 0; i < CMO_NUM_INTERVALS; i++) {
		enum role role = capture->channels[needs[i][0]].present ? needs[i][1] : needs[i][0];

		if (!capture->channels[role].present)
			cycle->intervals[i] = (struct interval) { .why = missing[role] };
	}
}

bool next_cycle(const struct capture *capture, struct cycle *cycle)
{
	const struct supply *supply = &capture->supply;
	s64 last_off_ns = cycle->number ? cycle->power.off_ns : INT64_MIN;
	struct power *power = &cycle->power;

	if (cycle->number > supply->count)
		return false;

	cycle->powered = cycle->number < supply->count;
	if (cycle->powered)
		*power = supply->list[cycle->number];
	else
		*power = (struct power) { INT64_MAX, INT64_MAX, .rise90 = after_end(capture, VCC) };
	/* A signal that starts in the last row is still this cycle's. */
	if (power->fall90.sighting == LATER)
		power->off_ns = INT64_MAX;
	cycle->number++;

	find_range(&capture->channels[LVDS].bursts, power, last_off_ns, &cycle->lvds);
	find_range(&capture->channels[BACKLIGHT].bursts, power, last_off_ns, &cycle->backlight);
	pair_edges(capture, cycle);

	return cycle->powered || cycle->lvds.first < cycle->lvds.end ||
	       cycle->backlight.first < cycle->backlight.end;
}
