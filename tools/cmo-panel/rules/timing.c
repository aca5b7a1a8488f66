// SPDX-License-Identifier: GPL-2.0-only
/* The rule for the timing that another driver has, from the node or from its row */

#include "base/text.h"
#include "report/words.h"
#include "rules/rules.h"

static bool is_outside(u32 value, const struct cmo_range *window)
{
	return value < window->min || value > window->max;
}

/* Name each typical value that is outside its own window. Returns whether there is one. */
static bool contradicts_itself(const struct dt_timing *timing, char text[NOTE_SIZE])
{
	*text = '\0';
	for (int i = 0; i < DT_TIMING_NUMBERS; i++) {
		const struct cmo_range *number = &timing->numbers[i];

		if (is_outside(number->typ, number))
			append(text, NOTE_SIZE, "%s%s %u is outside %u to %u", *text ? ", " : "",
			       dt_timing_names[i], number->typ, number->min, number->max);
	}

	return *text;
}

/* Returns the finding, or NULL if the driver takes the node's timing or needs none. */
static struct check *fail_if_refused(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	const struct dt_timing *timing = &panel->written;
	const struct dt_node *node = panel->timing_node;
	u32 faulty = timing->missing | timing->unreadable;
	bool has_row = panel->driver == &simple_driver;
	struct check *check = NULL;

	if (!node && !has_row) {
		check = fail(run, AT_NODE(panel->node), "the node has no timing, which %s needs",
			     panel->driver->name);
		cure(check, "add a panel-timing from the datasheet");
	} else if (node && faulty) {
		const char *name = dt_timing_names[__builtin_ctz(faulty)];

		check = fail(run, AT(node, name), "the %s of %s is missing or malformed", name,
			     DT_PATH(node));
		cure(check, "give it one number, or the least, the typical and the greatest");
	} else if (node &&
		   (!timing->mode.clock_khz || !timing->mode.hdisplay || !timing->mode.vdisplay)) {
		check = fail(run, AT_NODE(node), "%s has no clock or no size, so no mode is left",
			     DT_PATH(node));
		cure(check, "correct it from the datasheet; clock-frequency is in Hz");
	} else if (node && has_row && refused_by_row(&panel->row, timing)) {
		check = fail(run, AT_NODE(node),
			     "panel-simple rejects the %s with a kernel warning, as its row has %s",
			     refused_by_row(&panel->row, timing),
			     panel->row.fixed_mode ? "a fixed mode" : "another");
		cure(check, "remove panel-timing, or keep it to the row's windows and polarities");
	}

	return check;
}

static void check_timing(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	const struct dt_timing *timing = &panel->facts.timing;
	const struct cmo_range *hz = &panel->row.facts.timing.numbers[DT_CLOCK_HZ];
	struct where where = AT_NODE(panel->timing_node ? panel->timing_node : panel->node);
	u32 clock_hz = timing->numbers[DT_CLOCK_HZ].typ;
	char text[NOTE_SIZE];

	if (panel->unknown[0] && !panel->facts.num_modes) {
		add_unread(run, "timing");
		return;
	}
	if (fail_if_refused(run))
		return;

	if (contradicts_itself(timing, text))
		cure(warn(run, where, "%s contradicts itself: %s",
			  panel->timing_node ? "its timing" : "its row in panel-simple.c", text),
		     "correct it from the datasheet");
	else if (hz->min < hz->max && is_outside(clock_hz, hz))
		cure(fail(run, AT(where.node, "clock-frequency"),
			  "its clock of %s MHz is outside the %s to %s MHz of its row in panel-simple.c",
			  FIXED(clock_hz / 1000, 3), FIXED(hz->min / 1000, 3),
			  FIXED(hz->max / 1000, 3)),
		     "choose a clock-frequency inside that window");
	else if (panel->facts.num_modes > 1)
		cure(unknown(run, where, "its row has %u modes, and only the first is judged",
			     panel->facts.num_modes),
		     "judge the one in use with 'cmo-panel check' on the board");
	else if (!panel->has_datasheet)
		pass(run, where, "the driver has a whole timing, %ux%u at %s",
		     timing->mode.hdisplay, timing->mode.vdisplay,
		     describe_rate(text, &timing->mode));
}

const struct rule timing_rule = { CHECK_PANEL_TIMING, check_timing, WITH_OTHER_DRIVER };
