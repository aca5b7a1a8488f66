// SPDX-License-Identifier: GPL-2.0-only
/* A measurement against its limits */

#include "base/text.h"
#include "report/window.h"

struct check unmeasured(enum check_id id, const char *section, unsigned int decimals, s64 min,
			s64 max)
{
	struct check check = new_check(id);

	check.section = section;
	check.decimals = decimals;
	check.window = (struct window){ min, max };
	append(check.value_text, NUMBER_SIZE, "not measured");

	return check;
}

void lack_limits(struct check *check)
{
	check->window = NO_WINDOW;
	check->required = false;
	snprintf(check->window_text, NUMBER_SIZE, "not given");
}

bool has_limits(const struct check *check)
{
	return check->window.min != NONE || check->window.max != NONE;
}

struct check unmeasured_range(enum check_id id, const char *section, unsigned int decimals,
			      const struct cmo_range *range, s64 scale)
{
	struct check check = unmeasured(id, section, decimals, range->min * scale,
					range->max * scale);

	check_assume(&check, cmo_range_warns(range));
	check.window.typical_only = range->typical_only;
	if (!cmo_range_given(range))
		lack_limits(&check);

	return check;
}

struct check unmeasured_interval(const struct cmo_spec *spec, enum cmo_interval interval)
{
	struct cmo_interval_spec limits = cmo_limits(spec, interval);
	enum cmo_section section = interval < CMO_NUM_INTERVALS ? CMO_SECTION_SEQUENCE :
								  CMO_SECTION_INVERTER_SEQUENCE;
	struct check check = unmeasured(check_id_of(cmo_delays[interval].check),
					cmo_section(spec, section), 6, limits.min_us * 1000LL,
					limits.max_us ? limits.max_us * 1000LL : NONE);

	/* VBL's ramps share their check with its level. */
	check.unit = "ms";
	check.window.min_assumed = limits.min_assumed;
	check.window.max_assumed = limits.max_assumed;
	if (!cmo_interval_given(&limits))
		lack_limits(&check);

	return check;
}

void set_value(struct check *check, s64 value, s64 uncertainty)
{
	check->value = value;
	check->uncertainty = uncertainty;
	check->value_text[0] = '\0';
}

/* A value that may lie on either side of a limit decides nothing. */
void judge_window_as(struct check *check, enum cmo_verdict under, enum cmo_verdict over)
{
	s64 low = check->value - check->uncertainty, high = check->value + check->uncertainty;
	const struct window *window = &check->window;
	bool has_min = window->min != NONE, has_max = window->max != NONE;

	if (!has_limits(check)) {
		/* Only an interval can be negative, and then its edges are out of order. */
		check->verdict = high < 0 ? CMO_WARN : CMO_UNKNOWN;
		if (high < 0)
			append(check->note, NOTE_SIZE, "%sthe edges are out of order",
			       check->note[0] ? "; " : "");
	} else if (has_min && high < window->min) {
		check->verdict = under;
	} else if (has_max && low > window->max) {
		check->verdict = over;
	} else if ((has_min && low < window->min) || (has_max && high > window->max)) {
		check->verdict = CMO_UNKNOWN;
		append(check->note, NOTE_SIZE, "%s%s", check->note[0] ? "; " : "",
		       window->typical_only ? "about the typical value, but no window is known" :
					      "too near a limit to tell");
	} else {
		check->verdict = CMO_PASS;
	}
}

void judge_window(struct check *check)
{
	judge_window_as(check, check->window.min_assumed ? CMO_WARN : CMO_FAIL,
			check->window.max_assumed ? CMO_WARN : CMO_FAIL);
}

static bool is_nearer_its_limit(const struct check *check, const struct check *other)
{
	/* Without a limit, at least show a value, and the shortest. */
	if (!has_limits(check) && !has_limits(other))
		return check->value != NONE &&
		       (other->value == NONE || check->value < other->value);
	if (check_margin(check) == NONE || check->decimals != other->decimals)
		return false;

	return check_margin(other) == NONE ||
	       check_margin(check) - check->uncertainty < check_margin(other) - other->uncertainty;
}

struct check *keep_worst(struct result *result, const struct check *check)
{
	struct check *kept = result_find_check(result, check->id);

	if (kept && !(check->verdict == kept->verdict ? is_nearer_its_limit(check, kept) :
							check_is_worse(check, kept)))
		return NULL;
	if (!kept)
		kept = result_add_check(result, check->id);
	*kept = *check;

	return kept;
}
