// SPDX-License-Identifier: GPL-2.0-only
/* The frequency and the duty of the backlight's PWM, while it is lit */

#include "capture/rules.h"

/* Fewer periods alike may be what a change of brightness leaves. */
#define REGULAR_PERIODS	3
#define MILLIHZ_NS	1e12
/* 100 % */
#define FULL_DUTY	10000

static const struct subject dimming_subject = { "Dimming", "PWM frequency" };
static const struct subject duty_subject = { "Duty", "the least while lit" };

static struct check dimming_check(const struct judgement *judgement)
{
	const struct cmo_spec *spec = judgement->result->spec;

	return unmeasured_range(CHECK_DIMMING, cmo_section(spec, CMO_SECTION_INVERTER), 3,
				&spec->dimming_hz, 1000);
}

/* Without a least duty, it is only shown. */
static struct check duty_check(const struct judgement *judgement)
{
	const struct cmo_spec *spec = judgement->result->spec;
	struct check check = unmeasured(CHECK_DUTY, cmo_section(spec, CMO_SECTION_INVERTER), 2,
					NONE, NONE);

	if (spec->least_duty_pct) {
		check.window.min = spec->least_duty_pct * (FULL_DUTY / 100LL);
		check.window.min_assumed = spec->duty_assumed;
	} else {
		lack_limits(&check);
		check.uncounted = true;
	}

	return check;
}

static void judge_group(struct judgement *judgement, const struct pulse_group *group)
{
	double length_ns = (double)(group->last_ns - group->first_ns);
	double error_ns = (double)sample_ns(&judgement->capture->timebase);
	double millihz = MILLIHZ_NS * group->periods / length_ns;
	double duty_per_ns = FULL_DUTY * (double)group->periods / length_ns;
	struct check dimming = dimming_check(judgement), duty = duty_check(judgement);

	set_value(&duty, (s64)(group->least_high_ns * duty_per_ns + 0.5),
		  (s64)(error_ns * duty_per_ns * (1 + group->least_high_ns / length_ns) + 0.5));
	judge_window(&duty);
	if (group->periods < REGULAR_PERIODS && duty.verdict != CMO_PASS &&
	    duty.verdict != CMO_UNKNOWN) {
		duty.verdict = CMO_UNKNOWN;
		append(duty.note, NOTE_SIZE, "only a pulse or two are this short");
	}
	add_finding(judgement, &duty, &duty_subject);

	if (group->periods < REGULAR_PERIODS)
		return;

	set_value(&dimming, (s64)(millihz + 0.5), (s64)(millihz * error_ns / length_ns + 0.5));
	judge_window(&dimming);
	add_finding(judgement, &dimming, &dimming_subject);
}

static void add_steady_duty(struct judgement *judgement, s64 value)
{
	struct check duty = duty_check(judgement);

	set_value(&duty, value, 0);
	judge_window(&duty);
	if (!value) {
		append(duty.note, NOTE_SIZE, "PWM is off while the backlight is on");
		check_cure(&duty, "if the inverter dims by its own PWM, give --pwm " NO_CHANNEL);
	}
	add_finding(judgement, &duty, &duty_subject);
}

/* Returns whether PWM toggles in that time. */
static bool add_lit_stretch(struct judgement *judgement, s64 from_ns, s64 to_ns)
{
	const struct channel *pwm = &judgement->capture->channels[PWM];
	const struct pulse_log *log = pwm->pulses;
	s64 gap_ns = hold_ns(&pwm->timebase), covered_ns = from_ns;
	bool toggles = false;

	for (size_t i = first_stretch_from(&pwm->on, from_ns); i < pwm->on.count; i++) {
		const struct stretch *stretch = &pwm->on.list[i];

		if (stretch->on_ns > smaller(covered_ns + gap_ns, to_ns))
			break;
		covered_ns = stretch->off_ns;
		toggles |= stretch->toggles;
		add_steady_duty(judgement, FULL_DUTY);
	}
	if (covered_ns + gap_ns < smaller(to_ns, pwm->timebase.end_ns))
		add_steady_duty(judgement, 0);

	for (size_t i = log ? pulse_log_find(log, from_ns) : 0;
	     log && i < log->count && log->groups[i].first_ns < to_ns; i++) {
		const struct pulse_group *group = &log->groups[i];

		/* PWM may change its duty just before the light comes on, or after. */
		if (smaller(group->last_ns, to_ns) - larger(group->first_ns, from_ns) >=
		    group->first_period_ns)
			judge_group(judgement, group);
	}

	return toggles;
}

static void add_unknown(struct judgement *judgement, struct check check,
			const struct subject *subject, const char *why)
{
	append(check.note, NOTE_SIZE, "%s", why);
	add_finding(judgement, &check, subject);
}

/* Keep the check's place in the result. Anything that is found then replaces this. */
static const struct check *reserve(struct judgement *judgement, struct check check)
{
	check.verdict = CMO_PASS;

	return keep_worst(judgement->result, &check);
}

void judge_dimming(struct judgement *judgement)
{
	const struct channel *channels = judgement->capture->channels;
	enum role lit = channels[BACKLIGHT].present ? BACKLIGHT : PWM;
	const struct range *range = &judgement->cycle->ranges[lit];
	const struct check *dimming = reserve(judgement, dimming_check(judgement));
	const struct check *duty = reserve(judgement, duty_check(judgement));
	bool overflowed = channels[PWM].pulses && channels[PWM].pulses->overflowed;
	struct check unknown = dimming_check(judgement);
	const char *why = "the backlight does not come on";
	bool toggles = false;

	for (size_t i = range->first; i < range->end; i++)
		toggles |= add_lit_stretch(judgement, channels[lit].on.list[i].on_ns,
					   channels[lit].on.list[i].off_ns);

	if (overflowed) {
		why = "PWM changes too often to follow";
	} else if (toggles) {
		why = "PWM has no regular period";
	} else if (duty->value != NONE) {
		why = "PWM does not toggle while lit, so it has no frequency to judge";
		unknown.uncounted = true;
	}

	if (overflowed || duty->value == NONE || (toggles && dimming->value == NONE))
		add_unknown(judgement, duty_check(judgement), &duty_subject, why);
	if (overflowed || dimming->value == NONE)
		add_unknown(judgement, unknown, &dimming_subject, why);
}
