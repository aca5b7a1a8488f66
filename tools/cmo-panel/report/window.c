// SPDX-License-Identifier: GPL-2.0-only
/* A measurement against its limits */

#include <string.h>

#include "base/text.h"
#include "report/window.h"

struct check unmeasured_interval(const struct cmo_spec *spec, enum cmo_interval interval)
{
	struct cmo_interval_spec window = cmo_limits(spec, interval);

	return (struct check) {
		.name = cmo_delays[interval].check,
		.verdict = CMO_UNKNOWN,
		.assumed = window.min_assumed || window.max_assumed,
		.section = cmo_section(spec, interval < CMO_NUM_INTERVALS ? CMO_SECTION_SEQUENCE :
						CMO_SECTION_INVERTER_SEQUENCE),
		.unit = "ms",
		.decimals = 6,
		.value = NONE,
		.min = window.min_us * 1000LL,
		.max = window.max_us ? window.max_us * 1000LL : NONE,
		.value_text = "not measured",
	};
}

/* A value that may lie on either side of a limit decides nothing. */
void judge_window(struct check *check, enum cmo_verdict under, enum cmo_verdict over)
{
	s64 low = check->value - check->uncertainty, high = check->value + check->uncertainty;
	bool has_min = check->min != NONE, has_max = check->max != NONE;

	if (has_min && high < check->min) {
		check->verdict = under;
	} else if (has_max && low > check->max) {
		check->verdict = over;
	} else if ((has_min && low < check->min) || (has_max && high > check->max)) {
		check->verdict = CMO_UNKNOWN;
		append(check->note, NOTE_SIZE, "%stoo near a limit to tell",
		       check->note[0] ? "; " : "");
	} else {
		check->verdict = CMO_PASS;
	}
}

static bool is_worse(const struct check *check, const struct check *other)
{
	/* A warning is something seen, so nothing unknown may hide it. */
	static const int ranks[] = { [CMO_UNKNOWN] = 1, [CMO_WARN] = 2, [CMO_FAIL] = 3 };

	if (check->verdict != other->verdict)
		return ranks[check->verdict] > ranks[other->verdict];
	if (check_margin(check) == NONE || strcmp(check->unit, other->unit) != 0)
		return false;

	return check_margin(other) == NONE ||
	       check_margin(check) - check->uncertainty < check_margin(other) - other->uncertainty;
}

struct check *keep_worst(struct result *result, const struct check *check)
{
	struct check *kept = result_find_check(result, check->name);

	if (kept && !is_worse(check, kept))
		return NULL;
	if (!kept)
		kept = result_add_check(result, check->name);
	*kept = *check;

	return kept;
}
