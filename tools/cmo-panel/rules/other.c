// SPDX-License-Identifier: GPL-2.0-only
/* Rules for what another driver makes of the panel's node, and of its row in panel-simple.c */

#include <string.h>

#include "base/text.h"
#include "report/words.h"
#include "rules/rules.h"

static void add_unknown(const struct board *board, struct result *result, enum check_id id,
			const char *what)
{
	check_cure(result_add_finding(result, id, CMO_UNKNOWN, "its %s is not known: %s", what,
				      board->other.unknown),
		   "%s", board->simple ? "read it in its driver, and waive this" :
					 "name the kernel's source with --linux");
}

void rule_other_mapping(const struct board *board, struct result *result)
{
	const struct other_panel *panel = &board->other;
	const char *named = dt_string(board->node, "data-mapping");

	if (panel->facts.mapping && (!named || cmo_mapping_by_name(named) == panel->facts.mapping))
		return;

	if (panel->unknown[0])
		add_unknown(board, result, CHECK_DATA_MAPPING, "mapping");
	else if (dt_is_hidden(dt_get(board->node, "data-mapping")) ||
		 dt_is_hidden(dt_get(board->node, "bus-format")))
		check_cure(result_add_finding(result, CHECK_DATA_MAPPING, CMO_UNKNOWN,
					      "a macro or an #ifdef hides its mapping"),
			   "check the compiled tree");
	else if (named && strstr(named, "-30"))
		check_cure(result_add_finding(result, CHECK_DATA_MAPPING, CMO_UNKNOWN,
					      "the tool does not judge panels of ten bits"),
			   "compare it with the datasheet and the host's driver; then waive this");
	else if (named && panel->driver != OTHER_LVDS)
		check_cure(result_add_finding(result, CHECK_DATA_MAPPING, CMO_WARN,
					      "%s ignores this panel's data-mapping of \"%s\"",
					      other_driver_name(panel->driver), named),
			   "remove it, and set the mapping on the host if it has a property for that");
	else if (panel->driver == OTHER_LVDS)
		check_cure(result_add_finding(result, CHECK_DATA_MAPPING, CMO_FAIL,
					      "%s does not probe without a data-mapping that it knows",
					      other_driver_name(panel->driver)),
			   "set it to jeida-18, jeida-24 or vesa-24, from the datasheet");
	else
		check_cure(result_add_finding(result, CHECK_DATA_MAPPING, CMO_UNKNOWN,
					      "%s has no LVDS mapping for it, so the host chooses one",
					      other_driver_name(panel->driver)),
			   "look at the ramps of 'cmo-panel pattern'; then waive this");
}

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

static bool judge_node(const struct board *board, struct result *result)
{
	const struct other_panel *panel = &board->other;
	const struct dt_timing timing = dt_read_timing(panel->timing_node);
	const char *driver = other_driver_name(panel->driver);
	u32 faulty = timing.missing | timing.unreadable;

	if (panel->driver == OTHER_SIMPLE && !panel->timing_node)
		return false;

	if (timing.hidden)
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_UNKNOWN,
					      "a macro or an #ifdef hides a part of its timing"),
			   "check the compiled tree");
	else if (!panel->timing_node)
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_FAIL,
					      "the node has no timing, which %s needs", driver),
			   "add a panel-timing from the datasheet");
	else if (faulty)
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_FAIL,
					      "the %s of %s is missing or malformed",
					      dt_timing_names[__builtin_ctz(faulty)],
					      DT_PATH(panel->timing_node)),
			   "give it one number, or the least, the typical and the greatest");
	else if (!timing.mode.clock_khz || !timing.mode.hdisplay || !timing.mode.vdisplay)
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_FAIL,
					      "%s has no clock or no size, so no mode is left",
					      DT_PATH(panel->timing_node)),
			   "correct it from the datasheet; clock-frequency is in Hz");
	else if (panel->driver == OTHER_SIMPLE && refused_by_row(&panel->row, &timing))
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_FAIL,
					      "panel-simple rejects the %s with a kernel warning, as its row has %s",
					      refused_by_row(&panel->row, &timing),
					      panel->row.fixed_mode ? "a fixed mode" : "another"),
			   "remove panel-timing, or keep it to the row's windows and polarities");
	else
		return false;

	return true;
}

void rule_other_timing(const struct board *board, struct result *result)
{
	const struct other_panel *panel = &board->other;
	const struct dt_timing *timing = &panel->facts.timing;
	const struct cmo_range *hz = &panel->row.facts.timing.numbers[DT_CLOCK_HZ];
	u32 clock_hz = timing->numbers[DT_CLOCK_HZ].typ;
	char text[NOTE_SIZE];

	if (panel->unknown[0] && !panel->facts.num_modes) {
		add_unknown(board, result, CHECK_PANEL_TIMING, "timing");
		return;
	}
	if (judge_node(board, result))
		return;

	if (contradicts_itself(timing, text))
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_WARN,
					      "%s contradicts itself: %s",
					      panel->timing_node ? "its timing" :
								   "its row in panel-simple.c",
					      text),
			   "correct it from the datasheet");
	else if (hz->min < hz->max && is_outside(clock_hz, hz))
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_FAIL,
					      "its clock of %s MHz is outside the %s to %s MHz of its row in panel-simple.c",
					      FIXED(clock_hz / 1000, 3), FIXED(hz->min / 1000, 3),
					      FIXED(hz->max / 1000, 3)),
			   "choose a clock-frequency inside that window");
	else if (panel->facts.num_modes > 1)
		check_cure(result_add_finding(result, CHECK_PANEL_TIMING, CMO_UNKNOWN,
					      "its row has %u modes, and only the first is judged",
					      panel->facts.num_modes),
			   "judge the one in use with 'cmo-panel check' on the board");
	else if (!board->spec)
		result_add_finding(result, CHECK_PANEL_TIMING, CMO_PASS,
				   "the driver has a whole timing, %ux%u at %s",
				   timing->mode.hdisplay, timing->mode.vdisplay,
				   describe_rate(text, &timing->mode));
}

void rule_other_reset(const struct board *board, struct result *result)
{
	if (board->other.driver == OTHER_LVDS && dt_get(board->node, "reset-gpios"))
		check_cure(result_add_finding(result, CHECK_RESET_GPIOS, CMO_WARN,
					      "%s asserts reset-gpios at probe, and never releases it",
					      other_driver_name(OTHER_LVDS)),
			   "if the panel works, the pin's flags are backwards; 'cmo-panel describe' moves it to a driver that times the pin");
}
