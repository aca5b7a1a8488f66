// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/pulses.h"

static bool continues(const struct pulse_group *group, const struct pulse_group *next,
		      const struct timebase *timebase)
{
	s64 tolerance_ns = 2 * sample_ns(timebase) + group->first_period_ns / 100;

	return group->last_ns == next->first_ns && group->periods < UINT32_MAX &&
	       llabs((s64)group->first_period_ns - next->first_period_ns) <= tolerance_ns &&
	       llabs((s64)group->first_high_ns - next->first_high_ns) <= tolerance_ns;
}

static void add_period(struct pulse_log *log, const struct timebase *timebase, s64 end_ns)
{
	struct pulse_group *last = log->count ? &log->groups[log->count - 1] : NULL;
	u32 high_ns = (u32)(log->fall_ns - log->rise_ns);
	struct pulse_group next = {
		log->rise_ns, end_ns, 1, (u32)(end_ns - log->rise_ns), high_ns, high_ns,
	};

	if (last && continues(last, &next, timebase)) {
		last->last_ns = end_ns;
		last->periods++;
		last->least_high_ns = (u32)smaller(last->least_high_ns, high_ns);
	} else if (log->count == MAX_PULSE_GROUPS) {
		log->overflowed = true;
	} else {
		if (!log->groups)
			log->groups = grow(NULL, MAX_PULSE_GROUPS, sizeof(next));
		log->groups[log->count++] = next;
	}
}

void pulse_log_edge(struct pulse_log *log, const struct timebase *timebase, bool rising, s64 at_ns)
{
	if (!rising) {
		log->fall_ns = at_ns;
		return;
	}

	/* A longer pulse is a steady level, and a longer gap is the signal being off. */
	if (log->started && at_ns > log->rise_ns &&
	    larger(log->fall_ns - log->rise_ns, at_ns - log->fall_ns) <= hold_ns(timebase))
		add_period(log, timebase, at_ns);
	log->started = at_ns > timebase->start_ns;
	log->rise_ns = at_ns;
}

size_t pulse_log_find(const struct pulse_log *log, s64 at_ns)
{
	size_t low = 0, high = log->count;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (log->groups[middle].last_ns > at_ns)
			high = middle;
		else
			low = middle + 1;
	}

	return low;
}
