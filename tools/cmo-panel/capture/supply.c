// SPDX-License-Identifier: GPL-2.0-only
/* The level of Vcc and of VBL in a power cycle, and Vcc's ripple */

#include <stdlib.h>

#include "capture/rules.h"
#include "core/cmo-rules.h"

#define PROBE_RATIO 10

/* True volts are the instrument's x times / over. */
struct gain {
	s64 times, over;
};

static const struct cmo_range *range_of(const struct cmo_spec *spec, enum role role)
{
	return role == VCC ? &spec->vcc_mv : &spec->inverter->vbl_mv;
}

static bool is_within(const struct cmo_range *range_mv, s64 uv)
{
	return uv >= range_mv->min * 1000LL && uv <= range_mv->max * 1000LL;
}

/* A level that is ten times off comes from a probe that is set up wrongly. */
static struct gain find_gain(const struct cmo_range *range_mv, const struct levels *levels)
{
	if (!cmo_range_given(range_mv))
		return (struct gain) { 1, 1 };
	if (is_within(range_mv, swing_uv(levels) * PROBE_RATIO))
		return (struct gain) { PROBE_RATIO, 1 };
	if (is_within(range_mv, swing_uv(levels) / PROBE_RATIO))
		return (struct gain) { 1, PROBE_RATIO };

	return (struct gain) { 1, 1 };
}

/* In whole millivolts, with all of the voltage's range inside the uncertainty */
static void set_voltage(struct check *check, const struct voltage *voltage, struct gain gain)
{
	s64 least_mv = (voltage->least_uv * gain.times / gain.over + 500) / 1000;
	s64 most_mv = (voltage->most_uv * gain.times / gain.over + 500) / 1000;

	set_value(check, (least_mv + most_mv) / 2, (most_mv - least_mv + 1) / 2);
}

/* Too little does no harm to the panel, though it may not work. */
static void judge_level(struct check *check, const struct plateau *plateau,
			const struct cmo_range *range, const char *title)
{
	/* Against a single value, any ripple would be a departure. */
	bool has_window = has_limits(check) && !check->window.typical_only;
	s64 min_uv = has_window ? check->window.min * 1000 : INT64_MIN;
	s64 max_uv = has_window ? check->window.max * 1000 : INT64_MAX;
	const struct voltage *shown = &plateau->level;
	bool too_much;

	if (plateau->highest.least_uv > max_uv && shown->least_uv <= max_uv) {
		shown = &plateau->highest;
		append(check->note, NOTE_SIZE, "%s is this high for a time", title);
	} else if (plateau->lowest.most_uv < min_uv && shown->most_uv >= min_uv &&
		   shown->least_uv <= max_uv) {
		shown = &plateau->lowest;
		append(check->note, NOTE_SIZE, "%s is this low for a time", title);
	}

	set_voltage(check, shown, (struct gain) { 1, 1 });
	too_much = has_window || shown->least_uv > cmo_most_uv(range);
	judge_window_as(check, CMO_WARN, too_much ? CMO_FAIL : CMO_WARN);
	if (check->verdict == CMO_FAIL)
		check_cure(check, "switch off, and check the supply and the probe's attenuation");
}

static void judge_ripple(struct check *check, const struct plateau *plateau,
			 const struct levels *levels, struct gain gain)
{
	set_voltage(check, &plateau->ripple, gain);
	judge_window(check);
	if (check->verdict != CMO_UNKNOWN)
		return;

	if (levels->has_noise)
		append(check->note, NOTE_SIZE, ", with %s mV of noise while Vcc is off",
		       FIXED(levels->most_noise_uv * gain.times / gain.over / 1000, 0));
	else
		snprintf(check->note, NOTE_SIZE, "Vcc is never off, so this may be noise");
}

static void add_checks(struct judgement *judgement, enum role role, const struct plateau *plateau,
		       const char *why)
{
	const struct channel *channel = &judgement->capture->channels[role];
	const struct cmo_spec *spec = judgement->result->spec;
	const struct cmo_range *range = range_of(spec, role);
	struct gain gain = find_gain(range, &channel->levels);
	const char *section = cmo_section(spec, role == VCC ? CMO_SECTION_SUPPLY :
							      CMO_SECTION_INVERTER);
	struct check checks[] = {
		unmeasured_range(role == VCC ? CHECK_VCC : CHECK_VBL, section, 3, range, 1),
		unmeasured(CHECK_RIPPLE, section, 0, NONE, spec->ripple_mv),
	};
	const struct subject subjects[] = {
		{ roles[role].label, "level" }, { "Ripple", "on Vcc, peak to peak" },
	};

	checks[1].window.max_assumed = spec->ripple_assumed;
	if (plateau && gain.times == gain.over) {
		judge_level(&checks[0], plateau, range, roles[role].title);
	} else if (plateau) {
		checks[0].uncounted = true;
		append(checks[0].note, NOTE_SIZE, "the probe's attenuation hides the level");
	}
	if (plateau)
		judge_ripple(&checks[1], plateau, &channel->levels, gain);

	for (size_t i = 0; i < (role == VCC && spec->ripple_mv ? 2U : 1U); i++) {
		if (!plateau)
			append(checks[i].note, NOTE_SIZE, "%s", why);
		if (channel->clipped && checks[i].verdict == CMO_PASS) {
			checks[i].verdict = CMO_UNKNOWN;
			snprintf(checks[i].note, NOTE_SIZE, "%s goes over the instrument's range",
				 roles[role].title);
		}
		add_finding(judgement, &checks[i], &subjects[i]);
	}
}

static void add_unmeasured(struct judgement *judgement, enum role role, const char *before,
			   const char *after)
{
	char why[WHY_SIZE];

	snprintf(why, sizeof(why), "%s%s%s", before, roles[role].title, after);
	add_checks(judgement, role, NULL, why);
}

/* Past the absolute maximum even an instant does harm, also one while Vcc should be off. */
static void judge_peak(struct judgement *judgement, size_t index)
{
	const struct channel *vcc = &judgement->capture->channels[VCC];
	const struct cmo_spec *spec = judgement->result->spec;
	const struct stretch *stretch = &vcc->on.list[index];
	struct span span = {
		index ? stretch[-1].off_ns : vcc->timebase.start_ns,
		index + 1 < vcc->on.count ? stretch->off_ns : vcc->timebase.end_ns,
	};
	struct voltage peak = measure_peak(&vcc->trace, &vcc->levels, span);
	struct check check = unmeasured_range(CHECK_VCC, cmo_section(spec, CMO_SECTION_SUPPLY), 3,
					      &spec->vcc_mv, 1);

	set_voltage(&check, &peak, find_gain(&spec->vcc_mv, &vcc->levels));
	if (!spec->vcc_abs_max_mv || check.value - check.uncertainty <= spec->vcc_abs_max_mv)
		return;

	check.verdict = CMO_FAIL;
	append(check.note, NOTE_SIZE, "Vcc peaks over its absolute maximum, %s V%s",
	       VOLTS(spec->vcc_abs_max_mv * 1000LL), spec->abs_max_assumed ? " (assumed)" : "");
	check_cure(&check, "switch off, and check the supply and the probe's attenuation");
	add_finding(judgement, &check, &(struct subject) { "Vcc", "peak" });
}

void judge_supply(struct judgement *judgement, enum role role)
{
	const struct channel *channel = &judgement->capture->channels[role];
	const struct range *range = &judgement->cycle->ranges[role];
	struct plateau plateau;

	if (!channel->present)
		add_unmeasured(judgement, role, "no ", " channel");
	else if (range->first == range->end)
		add_unmeasured(judgement, role, "", " does not come on");
	else if (!channel->analogue)
		add_unmeasured(judgement, role, "it needs an analogue ", "");

	for (size_t i = range->first; channel->analogue && i < range->end; i++) {
		if (measure_plateau(&channel->trace, &channel->timebase, &channel->levels,
				    &channel->on.list[i], &plateau))
			add_checks(judgement, role, &plateau, NULL);
		else
			add_unmeasured(judgement, role, "", " does not settle");
		if (role == VCC)
			judge_peak(judgement, i);
	}
}

void note_supply(struct judgement *judgement, enum role role)
{
	const struct channel *channel = &judgement->capture->channels[role];
	const struct levels *levels = &channel->levels;
	const char *title = roles[role].title;
	struct result *result = judgement->result;
	const struct cmo_range *range = range_of(result->spec, role);
	struct gain gain = find_gain(range, levels);

	if (!channel->analogue) {
		result_note(result, "%s is a logic channel: its edges stand for 10 %% and 90 %%",
			    title);
		return;
	}

	if (!levels->settles)
		result_note(result, "%s never settles, so 100 %% is taken as %s V", title,
			    VOLTS(levels->top.uv));
	else if (gain.times != gain.over)
		result_note(result,
			    "%s settles at %s V, not %s to %s V: ten times off is taken for the probe's attenuation",
			    title, VOLTS(swing_uv(levels)), VOLTS(range->min * 1000LL),
			    VOLTS(range->max * 1000LL));

	if (!levels->rests)
		result_note(result, "%s never rests near 0 V, so 0 %% is uncertain", title);
	else if (llabs(levels->zero.uv) > swing_uv(levels) / 100)
		result_note(result, "%s rests at %s V, which is taken as the instrument's zero",
			    title, VOLTS(levels->zero.uv));
}
