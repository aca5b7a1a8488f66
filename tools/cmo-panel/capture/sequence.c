// SPDX-License-Identifier: GPL-2.0-only
/* A power cycle as a result: its checks, and what the reader needs to trust them */

#include "capture/read/choose.h"
#include "capture/rules.h"

static void note_lvds(const struct capture *capture, struct result *result)
{
	switch (capture->lvds_probe) {
	case LVDS_ENABLE:
		if (capture->channels[LVDS].on.count)
			result_note(result,
				    "LVDS does not toggle, so it is taken for an enable signal");
		break;
	case LVDS_CLOCK:
		result_note(result,
			    "LVDS is taken for a clock, which is on only while it toggles%s",
			    capture->channels[LVDS].rests_high ? "; it rests high" : "");
		break;
	case LVDS_LEG:
		result_note(result,
			    "LVDS, near %s V, is taken for one leg of the clock, which is on only while it toggles",
			    VOLTS(capture->leg_level_uv));
		break;
	case LVDS_STILL_LEG:
		result_note(result,
			    "LVDS rests at %s V, as a clock's leg does: there is no clock, or the scope filters it out; for an enable signal, give --lvds-enable",
			    VOLTS(capture->leg_level_uv));
		break;
	}
}

static bool has_dimming(const struct cmo_spec *spec)
{
	return cmo_range_given(&spec->dimming_hz) || spec->least_duty_pct;
}

/* These hold for the whole capture, so only its first cycle has them. */
static void note_channel(struct judgement *judgement, enum role role)
{
	const struct capture *capture = judgement->capture;
	const struct channel *channel = &capture->channels[role];
	struct result *result = judgement->result;

	if ((role == VBL && !result->spec->inverter) ||
	    (role == PWM && !has_dimming(result->spec))) {
		result_note(result, "%s is not judged, as no inverter is known for this panel",
			    roles[role].title);
		return;
	}

	if (role == LVDS)
		note_lvds(capture, result);
	if (is_supply(role))
		note_supply(judgement, role);
	else if (channel->analogue && (role != LVDS || capture->lvds_probe < LVDS_LEG))
		result_note(result, "%s counts as on from %s V", roles[role].title,
			    VOLTS(channel->threshold_uv));
}

static void note_capture(struct judgement *judgement)
{
	const struct capture *capture = judgement->capture;
	char noise[NOTE_SIZE] = "";

	for (size_t i = 0; i < capture->num_present; i++) {
		const struct channel *channel = &capture->channels[capture->present[i]];

		note_channel(judgement, capture->present[i]);
		if (channel->on.glitches || channel->unknowns)
			append(noise, NOTE_SIZE, "%son %s: glitches %lu, unknown stretches %lu",
			       *noise ? "; " : "", roles[capture->present[i]].title,
			       channel->on.glitches, channel->unknowns);
	}

	if (*noise)
		result_note(judgement->result, "passed over %s", noise);
	if (capture->dropped_analogue)
		result_note(judgement->result, "an analogue channel is left out: " USE_SIGROK_CSV);
}

static void note_cycle(const struct capture *capture, const struct cycle *cycle,
		       struct result *result)
{
	const struct range *lvds = &cycle->ranges[LVDS], *light = &cycle->ranges[BACKLIGHT];
	const struct stretch *list = capture->channels[LVDS].on.list;
	s64 longest_ns = 0;

	for (size_t i = lvds->first + 1; i < lvds->end; i++)
		longest_ns = larger(longest_ns, list[i].on_ns - list[i - 1].off_ns);

	if (cycle->power.sags)
		result_note(result, "Vcc sags under 80 %% while it is on");
	if (longest_ns && cycle->powered)
		result_note(result, "LVDS runs %zu times and pauses for up to %s ms",
			    lvds->end - lvds->first, NS_AS_MS(longest_ns));
	if (light->end - light->first > 1)
		result_note(result, "the backlight comes on %zu times; each check shows its worst",
			    light->end - light->first);
}

/* No capture shows the T4 before its first cycle, but a later cycle shows what the board does. */
static void excuse_first_t4(const struct capture *capture, struct check *t4)
{
	const struct stretches *vcc = &capture->channels[VCC].on;

	if (t4->verdict != CMO_UNKNOWN || t4->value != NONE)
		return;

	for (size_t i = 1; i < vcc->count; i++)
		t4->uncounted |= vcc->list[i].undischarged ||
				 (vcc->list[i].edges[DISCHARGED].state == SEEN &&
				  vcc->list[i].edges[RISE10].state == SEEN);
	if (t4->uncounted)
		append(t4->note, NOTE_SIZE, "; it does not count, as a later cycle measures T4");
}

void judge_cycle(struct judgement *judgement, const struct cycle *cycle)
{
	const struct capture *capture = judgement->capture;
	struct result *result = judgement->result;

	judgement->cycle = cycle;
	judge_intervals(judgement, false);
	judge_supply(judgement, VCC);

	if (result->spec->inverter) {
		if (capture->channels[VBL].present)
			judge_supply(judgement, VBL);
		judge_intervals(judgement, true);
	}
	if (capture->channels[PWM].present && has_dimming(result->spec))
		judge_dimming(judgement);
	judge_pauses(judgement);

	if (cycle->number == 1) {
		excuse_first_t4(capture, &result->checks[CMO_T4]);
		note_capture(judgement);
	}
	note_cycle(capture, cycle, result);
}
