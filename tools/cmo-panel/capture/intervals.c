// SPDX-License-Identifier: GPL-2.0-only
/* The intervals of a power cycle: their edges, their limits and their verdicts */

#include <stdlib.h>

#include "capture/rules.h"

/* What a capture adds to the core's delays. Those of one name make one check, with the worst. */
static const struct interval_rule {
	const char *title, *meaning;
	enum cmo_interval interval;
	bool name_is_shared, first_only;
} rules[] = {
	{ "T1", "Vcc rise", CMO_T1 },
	{ "T2", "Vcc to LVDS", CMO_T2 },
	{ "T3", "LVDS to Vcc off", CMO_T3 },
	{ "T4", "Vcc off", CMO_T4 },
	{ "T5", "LVDS to light", CMO_T5 },
	{ "T6", "dark to LVDS off", CMO_T6 },
	{ "VBL", "VBL rise", CMO_VBL_RISE, .name_is_shared = true },
	{ "VBL", "VBL fall", CMO_VBL_FALL, .name_is_shared = true },
	{ "Ton", "VBL to light", CMO_TON },
	{ "Toff", "dark to VBL off", CMO_TOFF },
	{ "PWM", "VBL to PWM", CMO_VBL_TO_PWM, .name_is_shared = true, .first_only = true },
	{ "PWM", "PWM to light", CMO_PWM_TO_LIGHT, .name_is_shared = true, .first_only = true },
	{ "PWM", "PWM to VBL off", CMO_PWM_TO_VBL_OFF, .name_is_shared = true },
};

struct occurrences {
	struct judgement *judgement;
	const struct interval_rule *rule;
};

static bool is_of_inverter(const struct interval_rule *rule)
{
	return rule->interval >= CMO_NUM_INTERVALS;
}

/* An edge comes at 90 %, but a ramp runs between 10 and 90 %, and a time off between the 10s. */
static struct interval_ends ends_of(const struct interval_rule *rule)
{
	static const enum role role_of[CMO_NUM_SIGNALS] = {
		[CMO_VCC] = VCC, [CMO_LVDS] = LVDS, [CMO_LIGHT] = BACKLIGHT, [CMO_VBL] = VBL,
		[CMO_PWM] = PWM,
	};
	int from = cmo_delays[rule->interval].from, to = cmo_delays[rule->interval].to;
	struct interval_ends ends = {
		{ role_of[CMO_SIGNAL_OF(from)], CMO_RISES(from) ? RISE90 : FALL90 },
		{ role_of[CMO_SIGNAL_OF(to)], CMO_RISES(to) ? RISE90 : FALL90 },
		rule->first_only,
	};

	if (from == to && CMO_RISES(from)) {
		ends.from.point = RISE10;
	} else if (from == to) {
		ends.to.point = FALL10;
	} else if (ends.from.role == ends.to.role) {
		ends.from.point = DISCHARGED;
		ends.to.point = RISE10;
	}

	return ends;
}

/* Nanoseconds are clutter in a value that is not known to one: widen to whole microseconds. */
static void judge_length(struct check *check, const struct interval *interval)
{
	s64 value_ns = interval_ns(interval), uncertainty_ns = interval_uncertainty_ns(interval);

	if (uncertainty_ns >= NS_PER_US / 2) {
		s64 half_ns = value_ns < 0 ? -NS_PER_US / 2 : NS_PER_US / 2;

		value_ns = (value_ns + half_ns) / NS_PER_US * NS_PER_US;
		uncertainty_ns += llabs(value_ns - interval_ns(interval));
		uncertainty_ns = (uncertainty_ns + NS_PER_US - 1) / NS_PER_US * NS_PER_US;
	}

	set_value(check, value_ns, uncertainty_ns);
	judge_window(check);
}

/*
 * A part of an interval can break a limit. It shows that the whole keeps to it only for VBL,
 * which may be on for longer than any capture.
 */
static void judge_part(struct check *check, const struct occurrences *occurrences,
		       const struct interval *interval, bool at_least)
{
	s64 part_ns = interval_ns(interval);
	bool too_long = part_ns > (has_limits(check) ? check->window.min : 0);
	struct check part = *check;

	judge_length(&part, interval);
	if (part.verdict == CMO_PASS && at_least && check->window.max == NONE &&
	    is_of_inverter(occurrences->rule)) {
		*check = part;
		check->bound = BOUND_LOWER;
		return;
	}

	if ((part.verdict == CMO_FAIL || part.verdict == CMO_WARN) && at_least == too_long) {
		check->verdict = part.verdict;
		snprintf(check->value_text, NUMBER_SIZE, "%s %s ms", at_least ? "over" : "under",
			 NS_AS_MS(part_ns));
	}

	if (interval->why[0])
		return;
	if (at_least && check->verdict == CMO_UNKNOWN && part_ns > 0)
		append(check->note, NOTE_SIZE, "the capture shows only %s ms of it",
		       NS_AS_MS(part_ns));
	else
		append(check->note, NOTE_SIZE, "an edge lies outside the capture");
}

static void add_note(struct check *check, const char *note)
{
	if (*note)
		append(check->note, NOTE_SIZE, "%s%s", check->note[0] ? "; " : "", note);
}

static void judge_occurrence(void *context, const struct interval *interval)
{
	const struct occurrences *occurrences = context;
	const struct interval_rule *rule = occurrences->rule;
	struct judgement *judgement = occurrences->judgement;
	enum extent extent = interval_extent(interval);
	struct check check = unmeasured_interval(judgement->result->spec, rule->interval);
	struct interval_ends ends = ends_of(rule);
	struct subject subject = {
		rule->title, rule->meaning, false, interval->from.at_ns, interval->to.at_ns
	};

	if (extent == WHOLE)
		judge_length(&check, interval);
	else if (extent != NOTHING)
		judge_part(&check, occurrences, interval, extent == AT_LEAST);
	else if (!interval->why[0])
		add_note(&check, "an edge lies outside the capture");
	add_note(&check, interval->why);
	if (rule->name_is_shared)
		append(check.note, NOTE_SIZE, check.note[0] ? " (%s)" : "this is %s",
		       rule->meaning);

	/* The clock may not run at all, so this must not end as a mere warning. */
	if (judgement->capture->lvds_probe == LVDS_STILL_LEG &&
	    (ends.from.role == LVDS || ends.to.role == LVDS))
		check.required = true;

	subject.has_edges = extent == WHOLE || check.verdict != CMO_UNKNOWN;
	judgement->timed |= subject.has_edges;
	add_finding(judgement, &check, &subject);
}

void judge_intervals(struct judgement *judgement, bool of_inverter)
{
	const struct channel *channels = judgement->capture->channels;

	for (const struct interval_rule *rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		struct interval_ends ends = ends_of(rule);
		enum role from = ends.from.role, to = ends.to.role;
		struct occurrences occurrences = { judgement, rule };

		if (is_of_inverter(rule) != of_inverter ||
		    (roles[from].optional && !channels[from].present) ||
		    (roles[to].optional && !channels[to].present))
			continue;

		/* Most datasheets leave VBL's ramps free. */
		if (from != VBL || to != VBL ||
		    cmo_limits(judgement->result->spec, rule->interval).min_us)
			find_intervals(judgement->capture, judgement->cycle, &ends,
				       judge_occurrence, &occurrences);
	}
}

/* Vcc may be on without signals for as long as T2 allows, and no longer. */
void judge_pauses(struct judgement *judgement)
{
	const struct stretch *runs = judgement->capture->channels[LVDS].on.list;
	const struct range *range = &judgement->cycle->ranges[LVDS];
	const struct stretch *power = &judgement->cycle->power;

	for (size_t i = range->first + 1; i < range->end; i++) {
		struct check check = unmeasured_interval(judgement->result->spec, CMO_T2);
		struct interval pause = { runs[i - 1].edges[FALL90], runs[i].edges[RISE90] };

		if (check.window.max == NONE || runs[i - 1].off_ns < power->on_ns)
			continue;

		check.id = CHECK_VCC_IDLE;
		check.name = check_kinds[CHECK_VCC_IDLE].name;
		check.window.min = NONE;
		judge_length(&check, &pause);
		if (check.verdict != CMO_PASS)
			check_cure(&check, "switch Vcc off whenever the signals stop");
		add_finding(judgement, &check, &(struct subject) {
			"Pause", "Vcc without LVDS", true, pause.from.at_ns, pause.to.at_ns
		});
	}
}
