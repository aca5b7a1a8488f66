// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "live/tally.h"
#include "report/words.h"

bool tally_add_mode(struct tally *tally, const struct cmo_mode *mode)
{
	struct mode_tally *entry;

	if (tally->num_modes == MAX_TALLIED_MODES)
		return false;

	entry = &tally->modes[tally->num_modes++];
	entry->mode = *mode;
	if (!*describe_rate(entry->name, mode))
		append(entry->name, NUMBER_SIZE, "mode");

	return true;
}

static void tally_interval(struct tally *tally, const struct check *check)
{
	struct interval_tally *entry = tally->intervals;

	while (entry < tally->intervals + tally->num_intervals && entry->worst.id != check->id)
		entry++;
	if (entry == tally->intervals + tally->num_intervals) {
		*entry = (struct interval_tally){ *check, NONE, NONE };
		tally->num_intervals++;
	}

	if (check_is_worse(check, &entry->worst))
		entry->worst = *check;
	if (check->value == NONE)
		return;
	if (entry->least == NONE || check->value < entry->least)
		entry->least = check->value;
	if (check->value > entry->greatest)
		entry->greatest = check->value;
}

bool tally_cycle(struct tally *tally, unsigned int mode, const struct result *result)
{
	enum cmo_verdict verdict = result_verdict(result);
	struct mode_tally *entry = &tally->modes[mode];

	for (unsigned int i = 0; i < result->num_checks; i++)
		if (result->checks[i].id >= CHECK_T1 && result->checks[i].id <= CHECK_PWM_DELAY)
			tally_interval(tally, &result->checks[i]);

	entry->cycles++;
	entry->passed += verdict == CMO_PASS;
	if (verdict <= entry->worst)
		return false;
	entry->worst = verdict;

	return true;
}

void tally_sum_up(const struct tally *tally, struct result *result)
{
	for (const struct mode_tally *entry = tally->modes; entry < tally->modes + tally->num_modes;
	     entry++) {
		struct check *check = result_add_check(result, CHECK_CYCLES);

		check->name = entry->name;
		check->uncounted = true;
		check->verdict = entry->cycles ? entry->worst : CMO_UNKNOWN;
		append(check->value_text, NUMBER_SIZE, "%lu of %lu cycles pass", entry->passed,
		       entry->cycles);
		append(check->window_text, NUMBER_SIZE, "%s MHz, %u x %u",
		       FIXED(entry->mode.clock_khz, 3), entry->mode.htotal, entry->mode.vtotal);
		snprintf(check->note, NOTE_SIZE, "%s, at %s", check->value_text,
			 check->window_text);
	}

	for (unsigned int i = 0; i < tally->num_intervals; i++) {
		const struct interval_tally *entry = &tally->intervals[i];
		struct check *check = result_add_check(result, entry->worst.id);

		*check = entry->worst;
		check->uncounted = true;
		check->value = NONE;
		if (entry->least != NONE)
			snprintf(check->value_text, NUMBER_SIZE, "%.12s to %.12s ms",
				 FIXED(entry->least, check->decimals),
				 FIXED(entry->greatest, check->decimals));
	}
}
