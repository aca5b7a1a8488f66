// SPDX-License-Identifier: GPL-2.0-only
/* A power cycle as a result: its checks, and what the reader needs to trust them */

#include <stdlib.h>

#include "base/fixed.h"
#include "base/text.h"
#include "rules/mode.h"
#include "rules/sequence.h"

#define VOLTS(uv)	FIXED(((uv) + 5000) / 10000, 2)
#define MS(ns)		FIXED((ns) / NS_PER_US, 3)

static const char * const role_titles[NUM_ROLES] = { "Vcc", "LVDS", "the backlight" };

/* A part of an interval can break a limit, but never shows that the whole keeps to it. */
static bool judge_part(struct result *result, enum cmo_interval name,
		       const struct interval *interval, bool at_least)
{
	s64 part_ns = interval_ns(interval);
	struct check *check = judge_interval(result, name, part_ns,
					     interval_uncertainty_ns(interval));
	bool broken = (check->verdict == CMO_FAIL || check->verdict == CMO_WARN) &&
		      at_least == (part_ns > check->min);

	check->value = NONE;
	check->note[0] = '\0';
	if (broken) {
		append(check->value_text, NUMBER_SIZE, "%s %s ms", at_least ? "over" : "under",
		       MS(part_ns));
	} else {
		check->verdict = CMO_UNKNOWN;
		append(check->value_text, NUMBER_SIZE, "not measured");
	}

	if (interval->why)
		append(check->note, NOTE_SIZE, "%s", interval->why);
	else if (at_least && !broken && part_ns > 0)
		append(check->note, NOTE_SIZE, "the capture shows only %s ms of it", MS(part_ns));
	else
		append(check->note, NOTE_SIZE, "an edge lies outside the capture");

	return broken;
}

/* Nanoseconds are clutter in a value that is not known to one: widen to whole microseconds. */
static struct check *judge_whole(struct result *result, enum cmo_interval name,
				 const struct interval *interval)
{
	s64 value_ns = interval_ns(interval), uncertainty_ns = interval_uncertainty_ns(interval);

	if (uncertainty_ns >= NS_PER_US / 2) {
		s64 half_ns = value_ns < 0 ? -NS_PER_US / 2 : NS_PER_US / 2;

		value_ns = (value_ns + half_ns) / NS_PER_US * NS_PER_US;
		uncertainty_ns += llabs(value_ns - interval_ns(interval));
		uncertainty_ns = (uncertainty_ns + NS_PER_US - 1) / NS_PER_US * NS_PER_US;
	}

	return judge_interval(result, name, value_ns, uncertainty_ns);
}

static bool judge_one(struct result *result, enum cmo_interval name,
		      const struct interval *interval)
{
	enum extent extent = interval_extent(interval);
	const char *why = interval->why;
	struct check *check;

	if (extent == AT_LEAST || extent == AT_MOST)
		return judge_part(result, name, interval, extent == AT_LEAST);

	check = extent == WHOLE ? judge_whole(result, name, interval) :
				  judge_interval(result, name, NONE, 0);
	if (interval->others_cut && check->verdict == CMO_PASS) {
		check->verdict = CMO_UNKNOWN;
		why = "it recurs, with an edge outside the capture";
	}
	if (extent == NOTHING && !why)
		why = "an edge lies outside the capture";
	if (why)
		append(check->note, NOTE_SIZE, "%s%s", check->note[0] ? "; " : "", why);

	return extent == WHOLE;
}

static void note_supply(const struct capture *capture, struct result *result)
{
	const struct cmo_range *window = &result->spec->vcc_mv;
	const struct supply *supply = &capture->supply;

	if (!capture->channels[VCC].analogue)
		result_note(result, "Vcc is a logic channel: its edges stand for 10 %% and 90 %%");
	else if (!supply->settled)
		result_note(result, "Vcc never settles, so 100 %% is taken as %s V",
			    VOLTS(supply->level_uv));
	else if (supply->level_uv < window->min * 1000LL || supply->level_uv > window->max * 1000LL)
		result_note(result,
			    "Vcc settles at %s V, not %s to %s V: check the supply and the probe",
			    VOLTS(supply->level_uv), VOLTS(window->min * 1000LL),
			    VOLTS(window->max * 1000LL));
}

/* These hold for the whole capture, so only its first cycle has them. */
static void note_channel(const struct capture *capture, enum role role, struct result *result)
{
	const struct channel *channel = &capture->channels[role];
	unsigned long glitches = role == VCC ? capture->supply.glitches : channel->bursts.glitches;

	if (role == VCC)
		note_supply(capture, result);
	else if (channel->analogue)
		result_note(result, "%s counts as on from %s V", role_titles[role],
			    VOLTS(channel->threshold_uv));

	if (channel->bursts.rests_high)
		result_note(result, "the LVDS clock rests high, which counts as off");
	if (glitches || channel->unknowns)
		result_note(result, "passed over on %s: glitches %lu, unknown stretches %lu",
			    role_titles[role], glitches, channel->unknowns);
}

static void note_pause(const struct capture *capture, const struct cycle *cycle,
		       struct result *result)
{
	const struct burst *list = capture->channels[LVDS].bursts.list;
	s64 longest_ns = 0;

	for (size_t i = cycle->lvds.first + 1; i < cycle->lvds.end; i++)
		longest_ns = larger(longest_ns, list[i].on.at_ns - list[i - 1].off.at_ns);

	if (longest_ns && cycle->powered)
		result_note(result, "LVDS runs %zu times and pauses for up to %s ms",
			    cycle->lvds.end - cycle->lvds.first, MS(longest_ns));
}

bool judge_cycle(const struct capture *capture, const struct cycle *cycle, struct result *result)
{
	bool judged = false;

	for (enum cmo_interval name = 0; name < CMO_NUM_INTERVALS; name++)
		judged |= judge_one(result, name, &cycle->intervals[name]);

	for (enum role role = 0; cycle->number == 1 && role < NUM_ROLES; role++)
		if (capture->channels[role].present)
			note_channel(capture, role, result);

	if (cycle->power.sags)
		result_note(result, "Vcc sags under 80 %% while it is on");
	note_pause(capture, cycle, result);
	if (cycle->backlight.end - cycle->backlight.first > 1)
		result_note(result, "the backlight comes on %zu times; T5 and T6 are its worst",
			    cycle->backlight.end - cycle->backlight.first);

	return judged;
}
