// SPDX-License-Identifier: GPL-2.0-only
/* A measurement against its limits */

#include "base/number.h"
#include "base/text.h"
#include "report/window.h"

/* An assumed interval is a sibling panel's, and the true one is not this many times off. */
#define ASSUMED_FACTOR 2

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
	check.window.of_interval = true;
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

enum cmo_verdict judge_span(const struct window *window, s64 least, s64 most)
{
	bool has_min = window->min != NONE, has_max = window->max != NONE;

	if (has_min && most < window->min) {
		bool far_under = window->of_interval && most < window->min / ASSUMED_FACTOR;

		return window->min_assumed && !far_under ? CMO_WARN : CMO_FAIL;
	}
	if (has_max && least > window->max) {
		bool far_over = window->of_interval && least > window->max * ASSUMED_FACTOR;

		return window->max_assumed && !far_over ? CMO_WARN : CMO_FAIL;
	}
	if ((has_min && least < window->min) || (has_max && most > window->max))
		return CMO_UNKNOWN;

	return has_min || has_max ? CMO_PASS : CMO_UNKNOWN;
}

enum cmo_verdict judge_span_us(const struct cmo_spec *spec, enum cmo_interval interval,
			       s64 least_us, s64 most_us)
{
	struct check check = unmeasured_interval(spec, interval);

	return judge_span(&check.window, least_us * NS_PER_US, most_us * NS_PER_US);
}

enum cmo_verdict judge_overrun_us(const struct cmo_spec *spec, enum cmo_interval interval,
				  s64 least_us)
{
	s64 us = larger(least_us, cmo_limits(spec, interval).max_us + 1LL);

	return judge_span_us(spec, interval, us, us);
}

void judge_window(struct check *check)
{
	s64 least = check->value - check->uncertainty, most = check->value + check->uncertainty;
	const char *separator = check->note[0] ? "; " : "";

	check->verdict = judge_span(&check->window, least, most);
	if (has_limits(check) && check->verdict == CMO_UNKNOWN) {
		append(check->note, NOTE_SIZE, "%s%s", separator, check->window.typical_only ?
		       "about the typical value, but no window is known" :
		       "too near a limit to tell");
	} else if (!has_limits(check) && most < 0) {
		/* Only an interval can be negative. */
		check->verdict = CMO_WARN;
		append(check->note, NOTE_SIZE, "%sthe edges are out of order", separator);
	}
}

void judge_window_as(struct check *check, enum cmo_verdict under, enum cmo_verdict over)
{
	bool is_under = check->window.min != NONE && check->value < check->window.min;

	judge_window(check);
	if (has_limits(check) && (check->verdict == CMO_WARN || check->verdict == CMO_FAIL))
		check->verdict = is_under ? under : over;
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
