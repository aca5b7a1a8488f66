// SPDX-License-Identifier: GPL-2.0-only
/* The intervals of a power cycle: their edges, their limits and their verdicts */

#include <stdlib.h>

#include "rules/sequence-check.h"

/* After T1 to T6, which the spec has in a list */
enum limit { VBL_RAMP = CMO_NUM_INTERVALS, TON, TOFF, PWM_DELAY, IN_ORDER };

/* Rows of one name make one check, which shows the worst of them. */
static const struct interval_rule {
	const char *name, *title, *meaning;
	struct interval_ends ends;
	int limit;
	bool name_is_shared;
} rules[] = {
	{ "t1", "T1", "Vcc rise", { { VCC, RISE10 }, { VCC, RISE90 } }, CMO_T1 },
	{ "t2", "T2", "Vcc to LVDS", { { VCC, RISE90 }, { LVDS, RISE90 } }, CMO_T2 },
	{ "t3", "T3", "LVDS to Vcc off", { { LVDS, FALL90 }, { VCC, FALL90 } }, CMO_T3 },
	{ "t4", "T4", "Vcc off", { { VCC, DISCHARGED }, { VCC, RISE10 } }, CMO_T4 },
	{ "t5", "T5", "LVDS to light", { { LVDS, RISE90 }, { BACKLIGHT, RISE90 } }, CMO_T5 },
	{ "t6", "T6", "dark to LVDS off", { { BACKLIGHT, FALL90 }, { LVDS, FALL90 } }, CMO_T6 },

	{ "vbl", "VBL", "VBL rise", { { VBL, RISE10 }, { VBL, RISE90 } }, VBL_RAMP, true },
	{ "vbl", "VBL", "VBL fall", { { VBL, FALL90 }, { VBL, FALL10 } }, VBL_RAMP, true },
	{ "ton", "Ton", "VBL to light", { { VBL, RISE90 }, { BACKLIGHT, RISE90 } }, TON },
	{ "toff", "Toff", "dark to VBL off", { { BACKLIGHT, FALL90 }, { VBL, FALL90 } }, TOFF },
	{ "pwm-delay", "PWM", "VBL to PWM",
	  { { VBL, RISE90 }, { PWM, RISE90 }, .first_only = true }, PWM_DELAY, true },
	{ "pwm-delay", "PWM", "PWM to light",
	  { { PWM, RISE90 }, { BACKLIGHT, RISE90 }, .first_only = true }, PWM_DELAY, true },
	{ "pwm-delay", "PWM", "PWM to VBL off", { { PWM, FALL90 }, { VBL, FALL90 } }, IN_ORDER,
	  true },
};

struct occurrences {
	struct judgement *judgement;
	const struct interval_rule *rule;
	struct cmo_interval_spec window;
};

static bool is_of_inverter(const struct interval_rule *rule)
{
	return rule->limit >= CMO_NUM_INTERVALS;
}

/* False if the panel has no such limit */
static bool find_window(const struct cmo_spec *spec, int limit, struct cmo_interval_spec *window)
{
	const struct cmo_inverter_spec *inverter = spec->inverter;

	*window = (struct cmo_interval_spec) { 0 };
	switch (limit) {
	case VBL_RAMP:
		window->min_us = inverter->vbl_ramp_ms * 1000;
		return window->min_us;
	case TON:
		window->min_us = inverter->ton_ms * 1000;
		return true;
	case TOFF:
		window->min_us = inverter->toff_ms * 1000;
		return true;
	case PWM_DELAY:
		window->min_us = inverter->pwm_delay_ms.min * 1000;
		window->max_us = inverter->pwm_delay_ms.max * 1000;
		return true;
	case IN_ORDER:
		return true;
	default:
		*window = spec->interval[limit];
		return true;
	}
}

/* Nanoseconds are clutter in a value that is not known to one: widen to whole microseconds. */
static void judge_length(struct check *check, const struct cmo_interval_spec *window,
			 const struct interval *interval)
{
	s64 value_ns = interval_ns(interval), uncertainty_ns = interval_uncertainty_ns(interval);

	if (uncertainty_ns >= NS_PER_US / 2) {
		s64 half_ns = value_ns < 0 ? -NS_PER_US / 2 : NS_PER_US / 2;

		value_ns = (value_ns + half_ns) / NS_PER_US * NS_PER_US;
		uncertainty_ns += llabs(value_ns - interval_ns(interval));
		uncertainty_ns = (uncertainty_ns + NS_PER_US - 1) / NS_PER_US * NS_PER_US;
	}

	set_value(check, value_ns, uncertainty_ns);
	judge_window(check, window->min_assumed ? CMO_WARN : CMO_FAIL,
		     window->max_assumed ? CMO_WARN : CMO_FAIL);
}

/*
 * A part of an interval can break a limit. It shows that the whole keeps to it only for VBL,
 * which may be on for longer than any capture.
 */
static void judge_part(struct check *check, const struct occurrences *occurrences,
		       const struct interval *interval, bool at_least)
{
	s64 part_ns = interval_ns(interval);
	bool too_long = part_ns > check->min;
	struct check part = *check;

	judge_length(&part, &occurrences->window, interval);
	if (part.verdict == CMO_PASS && at_least && check->max == NONE &&
	    is_of_inverter(occurrences->rule)) {
		*check = part;
		check->bound = BOUND_LOWER;
		return;
	}

	if ((part.verdict == CMO_FAIL || part.verdict == CMO_WARN) && at_least == too_long) {
		check->verdict = part.verdict;
		snprintf(check->value_text, NUMBER_SIZE, "%s %s ms", at_least ? "over" : "under",
			 MS(part_ns));
	}

	if (interval->why[0])
		return;
	if (at_least && check->verdict == CMO_UNKNOWN && part_ns > 0)
		append(check->note, NOTE_SIZE, "the capture shows only %s ms of it", MS(part_ns));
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
	const struct cmo_interval_spec *window = &occurrences->window;
	const struct interval_rule *rule = occurrences->rule;
	struct judgement *judgement = occurrences->judgement;
	enum extent extent = interval_extent(interval);
	const char *section = cmo_section(judgement->result->spec, is_of_inverter(rule) ?
					  CMO_SECTION_INVERTER_SEQUENCE : CMO_SECTION_SEQUENCE);
	struct check check = unmeasured(rule->name, section, "ms", 6, window->min_us * NS_PER_US,
					window->max_us ? window->max_us * NS_PER_US : NONE);
	struct subject subject = {
		rule->title, rule->meaning, false, interval->from.at_ns, interval->to.at_ns
	};

	check.assumed = window->min_assumed || window->max_assumed;
	if (extent == WHOLE)
		judge_length(&check, window, interval);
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
	    (rule->ends.from.role == LVDS || rule->ends.to.role == LVDS))
		check.required = true;

	subject.has_edges = extent == WHOLE || check.verdict != CMO_UNKNOWN;
	judgement->timed |= subject.has_edges;
	add_finding(judgement, &check, &subject);
}

void judge_intervals(struct judgement *judgement, bool of_inverter)
{
	const struct channel *channels = judgement->capture->channels;

	for (const struct interval_rule *rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		enum role from = rule->ends.from.role, to = rule->ends.to.role;
		struct occurrences occurrences = { judgement, rule };

		if (is_of_inverter(rule) != of_inverter ||
		    (roles[from].optional && !channels[from].present) ||
		    (roles[to].optional && !channels[to].present))
			continue;

		if (find_window(judgement->result->spec, rule->limit, &occurrences.window))
			find_intervals(judgement->capture, judgement->cycle, &rule->ends,
				       judge_occurrence, &occurrences);
	}
}
