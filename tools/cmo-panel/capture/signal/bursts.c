// SPDX-License-Identifier: GPL-2.0-only

#include "capture/signal/bursts.h"

/* The longest lone pulse that is noise, and the longest such dropout */
#define GLITCH_NS	(NS_PER_MS / 10)
#define DROPOUT_NS	NS_PER_MS
/* Toggling beside a steady level is chatter up to this long, and PWM or a clock past it. */
#define CHATTER_NS	(5 * NS_PER_MS)
#define CLOCK_NS	(25 * NS_PER_MS)
#define MANY_PULSES	16

static s64 length_ns(const struct run *run)
{
	return run->off.at_ns - run->on.at_ns;
}

static void add_gap(struct run *run, u32 gap_ns)
{
	if (run->pulses == 1)
		run->first_gap_ns = gap_ns;
	run->last_gap_ns = gap_ns;

	if (gap_ns > run->longest_gap_ns) {
		run->second_gap_ns = run->longest_gap_ns;
		run->longest_gap_ns = gap_ns;
	} else if (gap_ns > run->second_gap_ns) {
		run->second_gap_ns = gap_ns;
	}
}

static struct run *add_run(struct comparator *comparator)
{
	const struct change *rise = &comparator->rise;
	size_t count = comparator->count;

	if (count == MAX_RUNS) {
		comparator->overflowed = true;
		return NULL;
	}
	if (!comparator->runs || count == comparator->room) {
		comparator->room = count ? 2 * count : 16;
		comparator->runs = grow(comparator->runs, comparator->room, sizeof(struct run));
	}

	comparator->runs[count] = (struct run) {
		.on = { SEEN, rise->at_ns, rise->unknown_ns },
		.on_step_ns = rise->step_ns,
	};

	return &comparator->runs[comparator->count++];
}

void comparator_flip(struct comparator *comparator, const struct timebase *timebase,
		     const struct change *change)
{
	struct run *run = comparator->count ? &comparator->runs[comparator->count - 1] : NULL;
	s64 pulse_ns = change->at_ns - comparator->rise.at_ns;
	s64 gap_ns = run ? comparator->rise.at_ns - run->off.at_ns : 0;
	bool steady;

	comparator->high = !comparator->high;
	if (comparator->high) {
		comparator->rise = *change;
		return;
	}

	comparator->high_ns += pulse_ns;
	steady = pulse_ns > hold_ns(timebase);
	if (run && !run->steady && !steady && gap_ns <= hold_ns(timebase))
		add_gap(run, (u32)gap_ns);
	else
		run = add_run(comparator);
	if (!run)
		return;

	run->steady = steady;
	run->last_pulse_ns = steady ? 0 : (u32)pulse_ns;
	if (!run->pulses++)
		run->first_pulse_ns = run->last_pulse_ns;
	run->high_ns += pulse_ns;
	run->off = (struct edge) { SEEN, change->at_ns, change->unknown_ns };
	run->off_step_ns = change->step_ns;
}

void comparator_stop(struct comparator *comparator, const struct timebase *timebase, s64 end_ns)
{
	if (!comparator->high)
		return;

	comparator_flip(comparator, timebase, &(struct change) { .at_ns = end_ns });
	comparator->runs[comparator->count - 1].off.state = LATER;
}

static bool is_train(const struct run *run)
{
	return run->pulses >= 3;
}

static bool belong_together(const struct run *a, const struct run *b,
			    const struct timebase *timebase)
{
	s64 gap_ns = b->on.at_ns - a->off.at_ns;

	return gap_ns <= (is_train(a) || is_train(b) ? hold_ns(timebase) : DROPOUT_NS);
}

/* How far outside its first or last pulse a run may really reach */
static s64 unseen_reach_ns(const struct run *run, const struct timebase *timebase,
			   enum signal_kind kind, bool rising)
{
	s64 outer_gap_ns = rising ? run->first_gap_ns : run->last_gap_ns;
	/* A clock may be high for a while before it runs, and after. */
	s64 outer_pulse_ns = rising ? run->first_pulse_ns : run->last_pulse_ns;
	bool undersampled = 2 * run->high_ns / (s64)run->pulses <= 5 * sample_ns(timebase);

	if (kind == SIGNAL_LEVEL || (kind == SIGNAL_PWM && !undersampled) || run->pulses == 1)
		return 0;

	/* A swing shows only when the next one comes, so two gaps may pass unseen. */
	if (kind == SIGNAL_SWINGS)
		return larger(run->longest_gap_ns, 5LL * run->second_gap_ns / 2);
	/* A gap that is like no other is a pause of the signal itself. */
	if (run->longest_gap_ns > 2 * run->second_gap_ns)
		return larger(larger(run->second_gap_ns, outer_gap_ns), outer_pulse_ns);

	return larger(run->longest_gap_ns, outer_pulse_ns);
}

/* The first or the last edge of a burst, from its outer run and the run next to that, if any */
static struct edge outer_edge(const struct run *run, const struct run *inner, bool rising,
			      const struct timebase *timebase, enum signal_kind kind)
{
	struct edge edge = rising ? run->on : run->off;
	s64 step_ns = rising ? run->on_step_ns : run->off_step_ns;
	s64 room_ns = rising ? edge.at_ns - timebase->start_ns : timebase->end_ns - edge.at_ns;
	s64 blind_ns = larger(edge.width_ns, timebase->sampled ? step_ns : 0);
	s64 quiet_ns = inner || run->pulses >= MANY_PULSES ? 2LL * run->longest_gap_ns :
							     hold_ns(timebase);

	/* A capture may begin or end between two pulses. */
	if (edge.state != SEEN || (rising && !room_ns) || (!run->steady && room_ns < quiet_ns))
		return (struct edge) { rising ? EARLIER : LATER, edge.at_ns, sample_ns(timebase) };

	edge.at_ns -= blind_ns / 2;
	edge.width_ns = larger(blind_ns, timebase->resolution_ns);
	if (run->steady)
		return edge;

	if (inner && (kind == SIGNAL_LEVEL || length_ns(run) <= CHATTER_NS)) {
		s64 chatter_ns = rising ? inner->on.at_ns - run->on.at_ns :
					  run->off.at_ns - inner->off.at_ns;

		edge.at_ns += rising ? chatter_ns / 2 : -chatter_ns / 2;
		edge.width_ns += chatter_ns;
	} else {
		edge.width_ns += 2 * unseen_reach_ns(run, timebase, kind, rising);
	}

	return edge;
}

static bool is_glitch(const struct run *run, const struct timebase *timebase, enum signal_kind kind)
{
	s64 longest_ns = larger(GLITCH_NS, smaller(timebase->period_ns * 5 / 4, DROPOUT_NS));

	if (run->on.at_ns == timebase->start_ns || run->off.state != SEEN)
		return false;

	if (kind == SIGNAL_SWINGS)
		return run->pulses < MANY_PULSES;

	return length_ns(run) <= longest_ns ||
	       (!is_train(run) && run->high_ns / (s64)run->pulses <= longest_ns);
}

static void add_burst(const struct run *first, const struct run *last,
		      const struct timebase *timebase, enum signal_kind kind, struct bursts *bursts)
{
	struct burst *burst = &bursts->list[bursts->count];

	if (first == last && is_glitch(first, timebase, kind)) {
		bursts->glitches++;
		return;
	}

	*burst = (struct burst) {
		.on = outer_edge(first, first < last ? first + 1 : NULL, true, timebase, kind),
		.off = outer_edge(last, first < last ? last - 1 : NULL, false, timebase, kind),
	};
	burst->off.at_ns = larger(burst->off.at_ns, burst->on.at_ns);
	for (const struct run *run = first; run <= last; run++) {
		burst->toggles |= is_train(run) && length_ns(run) > CHATTER_NS;
		bursts->glitches += run > first && run->steady && run[-1].steady;
	}
	bursts->count++;
}

bool carries_clock(const struct comparator *comparator)
{
	for (size_t i = 0; i < comparator->count; i++)
		if (comparator->runs[i].pulses >= MANY_PULSES &&
		    length_ns(&comparator->runs[i]) >= CLOCK_NS)
			return true;

	return false;
}

void find_bursts(const struct comparator *comparator, const struct timebase *timebase,
		 enum signal_kind kind, struct bursts *bursts)
{
	bool clock = kind == SIGNAL_CLOCK && carries_clock(comparator);
	const struct run *runs = comparator->runs;

	*bursts = (struct bursts) { .list = grow(NULL, comparator->count, sizeof(struct burst)) };

	for (size_t first = 0, last; first < comparator->count; first = last + 1) {
		last = first;
		/* An LVDS receiver's output goes high when its input stops. */
		if (clock && runs[first].steady) {
			bursts->rests_high = true;
			continue;
		}

		while (last + 1 < comparator->count &&
		       belong_together(&runs[last], &runs[last + 1], timebase) &&
		       !(clock && runs[last + 1].steady))
			last++;
		add_burst(&runs[first], &runs[last], timebase, kind, bursts);
	}
}
