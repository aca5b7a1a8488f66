// SPDX-License-Identifier: GPL-2.0-only
/* The power sequence behind another driver, from the delays that the tree and its row give */

#include "base/number.h"
#include "base/text.h"
#include "report/window.h"
#include "rules/rules.h"

/* How long software waits in an interval, and how much less or more the panel may see */
struct wait {
	s64 us, less_us, more_us;
	bool hidden;
};

static s64 read_us(struct wait *wait, const struct dt_property *property, u32 us_per_unit)
{
	u32 value = 0;

	dt_cell(property, 0, &value);
	wait->hidden |= dt_is_hidden(property);

	return (s64)value * us_per_unit;
}

static void add_t2(const struct board *board, struct wait *wait)
{
	s64 startup_us = 0;

	for (unsigned int i = 0; i < board->vcc.count; i++)
		startup_us += read_us(wait, regulator_delay(board->vcc.chain[i]), 1);
	if (!wait->us && !startup_us)
		return;

	wait->us += startup_us + board->host->t2_least_ms * 1000LL;
	wait->less_us = cmo_rise_us(board->spec);
	wait->more_us = (board->host->t2_ms - board->host->t2_least_ms) * 1000LL;
}

/* The regulator's wait and the driver's run side by side. */
static void add_t4(const struct board *board, struct wait *wait)
{
	s64 us = read_us(wait, dt_get(board->vcc.last, "off-on-delay-us"), 1);

	if (dt_is_compatible(board->vcc.last, "regulator-fixed") && us > wait->us)
		wait->us = us;
	wait->less_us = CMO_DISCHARGE_US;
}

/* A pwm-backlight waits between its PWM and its enable pin, so only that pin delays the light. */
static void add_backlight(const struct board *board, struct wait *wait, const char *property)
{
	const struct dt_node *backlight = dt_follow(board->node, "backlight");

	if (dt_is_compatible(backlight, "pwm-backlight") && dt_get(backlight, "enable-gpios"))
		wait->us += read_us(wait, dt_get(backlight, property), 1000);
}

static const struct row {
	enum cmo_interval interval;
	enum panel_delay delay;
	const char *when;
	void (*add)(const struct board *board, struct wait *wait);
	const char *backlight_property;	/* NULL for an interval of Vcc */
} rows[] = {
	{ CMO_T2, DELAY_PREPARE, "from Vcc to the signals", add_t2 },
	{ CMO_T3, DELAY_AUTOSUSPEND, "from the signals' end to Vcc's" },
	{ CMO_T4, DELAY_UNPREPARE, "before Vcc comes back", add_t4 },
	{ CMO_T5, DELAY_ENABLE, "from the signals to the light", NULL, "post-pwm-on-delay-ms" },
	{ CMO_T6, DELAY_DISABLE, "from the light's end to the signals'", NULL, "pwm-off-delay-ms" },
};

/* Where the board has no edge to time, the rule for the supply, the host or the light says so. */
static bool has_edges(const struct board *board, const struct row *row)
{
	if (row->backlight_property)
		return dt_get(board->node, "backlight");

	return !vcc_is_constant(board) && (row->interval == CMO_T4 || board->order == ORDER_GOOD);
}

/* A wait that may break a limit warns, and software always overruns one that ends on the limit. */
static enum cmo_verdict judge_wait(const struct cmo_spec *spec, enum cmo_interval interval,
				   const struct wait *wait)
{
	s64 most_us = wait->us + wait->more_us;
	enum cmo_verdict verdict = judge_span_us(spec, interval, wait->us - wait->less_us, most_us);

	if (verdict == CMO_UNKNOWN || most_us == spec->interval[interval].max_us)
		return CMO_WARN;

	return verdict;
}

static void judge_row(const struct board *board, struct result *result, const struct row *row)
{
	const struct cmo_interval_spec *limits = &board->spec->interval[row->interval];
	struct wait wait = { board->other.facts.delay_ms[row->delay] * 1000LL };
	struct check *check;

	if ((!limits->min_us && !limits->max_us) || !has_edges(board, row))
		return;

	if (row->add)
		row->add(board, &wait);
	if (row->backlight_property)
		add_backlight(board, &wait, row->backlight_property);

	check = result_add_check(result, check_id_of(cmo_delays[row->interval].check));
	*check = unmeasured_interval(board->spec, row->interval);
	if (board->other.unknown[0] || wait.hidden || !wait.us) {
		append(check->note, NOTE_SIZE, "no delay %s is known", row->when);
		check_cure(check,
			   "judge a capture with 'cmo-panel sequence', or move the panel to this driver with 'cmo-panel describe'");
		return;
	}

	set_value(check, wait.us * NS_PER_US, 0);
	check->verdict = judge_wait(board->spec, row->interval, &wait);
	append(check->note, NOTE_SIZE, "the board waits %g ms %s, and the panel takes %g ms ",
	       (double)wait.us / 1000, row->when, limits->min_us / 1000.0);
	if (limits->max_us)
		append(check->note, NOTE_SIZE, "to %g ms", limits->max_us / 1000.0);
	else
		append(check->note, NOTE_SIZE, "or more");
	if (check->verdict == CMO_WARN && wait.less_us)
		append(check->note, NOTE_SIZE, "; Vcc's own slope may use %g ms of that wait",
		       (double)wait.less_us / 1000);
	if (check->verdict != CMO_PASS)
		check_cure(check,
			   "correct that delay, or move the panel to this driver with 'cmo-panel describe'");
}

void rule_other_sequence(const struct board *board, struct result *result)
{
	for (const struct row *row = rows; row < rows + ARRAY_SIZE(rows); row++)
		judge_row(board, result, row);
}
