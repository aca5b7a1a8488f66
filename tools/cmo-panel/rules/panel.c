// SPDX-License-Identifier: GPL-2.0-only
/* Rules for the panel's node: whether a driver gets it, and accepts it */

#include <string.h>

#include "core/cmo-description.h"
#include "rules/rules.h"

static void check_status(struct rule_run *run)
{
	add_obstacles(run, &run->board->place, 1);
}

const struct rule status_rule = { CHECK_STATUS, check_status };

static void check_datasheet(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	char text[CMO_TEXT_SIZE];

	if (!panel->has_datasheet)
		cure(unknown(run, AT_NODE(panel->node), "with no datasheet, %s are not judged",
			     "the voltage, the timing's limits and the power sequence"),
		     "give the panel's model or its description with --panel");
	else if (cmo_missing_limits(panel->spec, text))
		cure(unknown(run, AT_NODE(panel->node), "%s", text),
		     "add them to the description from the panel's datasheet");
}

const struct rule datasheet_rule = { CHECK_DATASHEET, check_datasheet };

static const char * const cures[CMO_NUM_RULES] = {
	[CMO_RULE_MAPPING] =
		"set data-mapping to one that the panel takes, and have the host send that; for a described panel, check bits against its datasheet",
	[CMO_RULE_PORTS] =
		"give the panel one port for each of its links, and mark them only if there are two",
	[CMO_RULE_PINS] =
		"check that the board was wired for this model, and describe only the pins that it has; 'cmo-panel show' lists them",
	[CMO_RULE_TIMING] =
		"remove panel-timing to get the driver's own modes, or replace it with what 'cmo-panel fit --format dts' prints",
	[CMO_RULE_CLOCKS] =
		"list the board's clocks in kHz, and remove any panel-timing; 'cmo-panel fit --clock' names the nearest clock that gives a rate",
	[CMO_RULE_ROTATION] = "correct rotation, or remove it",
	[CMO_RULE_BRIGHTNESS] =
		"give default-brightness only for the panel's own inverter, from 0 to 255",
	[CMO_RULE_RESET] = "name the pin in reset-gpios, or probe it and waive this",
	[CMO_RULE_RISE] =
		"measure T2 with 'cmo-panel sequence', or narrow vcc-rise-us to what this board's Vcc does",
	[CMO_RULE_VCC] =
		"measure Vcc with the panel unplugged, and set regulator-min-microvolt and regulator-max-microvolt, and any gpios-states, to a voltage that the panel takes",
	[CMO_RULE_VBL] =
		"measure VBL with the inverter unplugged, and set regulator-min-microvolt and regulator-max-microvolt to a voltage that it takes",
	[CMO_RULE_PWM] = "correct the period in pwms",
};

/* Where another driver needs other cures; NULL stands for any */
static const struct {
	enum cmo_rule rule;
	const struct panel_driver *driver;
	const char *cure;
} other_cures[] = {
	{ CMO_RULE_MAPPING, &vendor_driver, "set bus-format to a mapping that the panel takes" },
	{
		CMO_RULE_MAPPING, &simple_driver,
		"panel-simple takes the mapping from the compatible; correct that, or use 'cmo-panel describe --panel'",
	}, {
		CMO_RULE_TIMING, &simple_driver,
		"panel-simple takes the timing from the compatible; correct that, or use 'cmo-panel describe --panel'",
	}, {
		CMO_RULE_TIMING, NULL,
		"correct the timing's numbers; 'cmo-panel fit --format dts' prints some that pass",
	},
};

static const char *cure_for(const struct panel *panel, enum cmo_rule rule)
{
	for (size_t i = 0; i < ARRAY_SIZE(other_cures) && !is_own(panel); i++)
		if (other_cures[i].rule == rule &&
		    (!other_cures[i].driver || other_cures[i].driver == panel->driver))
			return other_cures[i].cure;

	return cures[rule];
}

/* Probe reads the voltage. A range decides only if all of it lies on one side of each limit. */
static bool find_voltage(const struct supply *supply, const struct cmo_range *mv,
			 struct cmo_voltage *voltage)
{
	u32 least_uv = mv->min * 1000, most_uv = mv->max * 1000;

	*voltage = (struct cmo_voltage){ supply->min_uv, supply->start_uv };
	if (!cmo_range_given(mv) || supply->min_uv > most_uv)
		return true;

	if (supply->max_uv < least_uv) {
		voltage->uv = supply->max_uv;
		return true;
	}
	if (supply->start_uv > most_uv) {
		if (supply->start_uv <= supply->max_uv)
			voltage->uv = supply->start_uv;
		return true;
	}

	return supply->min_uv >= least_uv && supply->max_uv <= most_uv;
}

static struct cmo_board_facts gather_facts(const struct panel *panel)
{
	const struct dt_timing *timing = is_own(panel) ? &panel->written : &panel->facts.timing;
	struct cmo_board_facts facts = panel->wiring;

	if (!is_own(panel))
		facts.mapping = panel->facts.mapping ? panel->facts.mapping->name : NULL;
	if (is_own(panel) && !panel->timing_node)
		return facts;

	facts.timing_node = timing->missing || timing->unreadable ? CMO_PARTIAL_TIMING :
								    CMO_WHOLE_TIMING;
	facts.timing = timing->mode;
	facts.de_active = timing->active[DT_DE];

	return facts;
}

/* Only these are about the panel, and not about this driver's binding. */
static bool applies_to_other(const struct board *board, enum cmo_rule rule)
{
	const struct host *row = board->host.row;

	if (rule == CMO_RULE_MAPPING)
		return board->panel.facts.mapping;
	if (rule == CMO_RULE_TIMING)
		return board->panel.facts.num_modes;
	if (board->panel.driver->in_host)
		return false;
	if (rule == CMO_RULE_PORTS)
		return !row || !(row->two_links ||
				 row->quirks & (HOST_TAKES_ONE_PORT | HOST_IGNORES_MARKS));

	return rule == CMO_RULE_VCC;
}

/* Probe judges a supplier only once it has it. A voltage that the tree gives stands by itself. */
static bool lacks_supplier(const struct board *board, enum cmo_rule rule, enum cmo_verdict verdict)
{
	if (rule == CMO_RULE_PWM)
		return board->inverter_pwm_fails;
	if (rule == CMO_RULE_VCC)
		return verdict == CMO_UNKNOWN && board->vcc.probes == CMO_FAIL;

	return rule == CMO_RULE_VBL && verdict == CMO_UNKNOWN && board->vbl.probes == CMO_FAIL;
}

static struct where place_of_ruling(const struct board *board, enum cmo_rule rule,
				    const struct cmo_ruling *ruling)
{
	if (rule == CMO_RULE_TIMING && board->panel.timing_node)
		return AT_NODE(board->panel.timing_node);
	if (rule == CMO_RULE_TIMING || rule == CMO_RULE_PORTS || rule == CMO_RULE_RISE)
		return AT_PANEL(board, NULL);

	return AT_PANEL(board, ruling->property);
}

/* The core's rules, which probe applies too */
static void check_as_probe(struct rule_run *run)
{
	const struct board *board = run->board;
	const struct cmo_spec *spec = board->panel.spec;
	struct cmo_board_facts facts = gather_facts(&board->panel);
	bool too_wide[CMO_NUM_RULES] = {
		[CMO_RULE_VCC] = !find_voltage(&board->vcc, &spec->vcc_mv, &facts.vcc),
		[CMO_RULE_VBL] = spec->inverter &&
				 !find_voltage(&board->vbl, &spec->inverter->vbl_mv, &facts.vbl),
	};

	for (enum cmo_rule rule = 0; rule < CMO_NUM_RULES; rule++) {
		struct cmo_ruling ruling;
		struct check *check;
		struct where where;

		if (!is_own(&board->panel) && !applies_to_other(board, rule))
			continue;

		cmo_judge_board(spec, &facts, rule, &ruling);
		if (!ruling.text[0] || lacks_supplier(board, rule, ruling.verdict))
			continue;

		run->id = check_id_of(ruling.property);
		where = place_of_ruling(board, rule, &ruling);
		if (too_wide[rule])
			check = unknown(run, where,
					"%s: its regulator's range reaches outside the panel's, and the driver does not set it",
					ruling.property);
		else
			check = add_finding(run, ruling.verdict, where, "%s", ruling.text);

		check->name = ruling.property;
		check_assume(check, check->verdict == CMO_WARN);
		if (check->verdict != CMO_PASS)
			cure(check, "%s", cure_for(&board->panel, rule));
		if (rule == CMO_RULE_PORTS && check->verdict == CMO_FAIL)
			mend(run, board->host.links.marking);
	}
}

const struct rule probe_rule = { CHECK_DATASHEET, check_as_probe, WITH_DATASHEET };

/* What stops another driver's probe, beside its timing and its mapping */
static void check_other_probe(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	struct cmo_ruling ruling;

	if (panel->driver->needs_size && panel->missing_size)
		cure(fail(run, AT(panel->node, panel->missing_size), "%s does not probe without %s",
			  panel->driver->name, panel->missing_size),
		     "give width-mm and height-mm, the size of the active area");

	run->id = CHECK_ROTATION;
	cmo_judge_board(panel->spec, &panel->wiring, CMO_RULE_ROTATION, &ruling);
	if (panel->driver->reads_rotation && ruling.verdict == CMO_FAIL)
		cure(fail(run, AT(panel->node, "rotation"), "%s, or the driver does not probe",
			  ruling.text), "%s", cures[CMO_RULE_ROTATION]);
}

const struct rule other_probe_rule = { CHECK_SIZE, check_other_probe, WITH_OTHER_DRIVER };

static void warn_of_simple(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;
	const struct simple_row *row = &panel->row;
	bool refused = !is_own(panel) && !row->unreadable &&
		       refused_by_row(row, &panel->facts.timing);

	cure(warn(run, AT(panel->node, "compatible"),
		  "panel-simple knows \"%s\", so it may take the panel before %s%s",
		  row->compatible, is_own(panel) ? "this driver" : panel->driver->name,
		  refused ? ", and it then rejects the panel-timing" : ""),
	     "remove \"%s\" from compatible, or build the kernel without panel-simple",
	     row->compatible);
}

static void check_rivals(struct rule_run *run)
{
	const struct panel *panel = &run->board->panel;

	if (panel->row.compatible && panel->driver != &simple_driver)
		warn_of_simple(run);
	if (panel->generic)
		cure(warn(run, AT(panel->node, "compatible"),
			  "compatible lets %s take the panel first", panel->generic),
		     "remove that string, or replace panel-timing with cmo,pixel-clocks-khz");
	if (panel->may_have_row)
		result_note(run->result,
			    "warning: if panel-simple knows the model in compatible, it may take the panel first; --linux tells, and \"%s\" alone is safe",
			    CMO_DESCRIBED);
}

const struct rule rival_rule = { CHECK_COMPATIBLE, check_rivals };

static void warn_of_stray(struct rule_run *run, const struct stray *stray)
{
	const struct dt_node *node = stray->where.node;
	struct check *check;

	if (stray->meant[0]) {
		check = warn(run, stray->where,
			     "%s%s is not a name that %s knows, and looks like %s",
			     node == run->board->panel.node || !stray->where.property ? "" :
			     TEXT("in %s, ", DT_PATH(node)), stray->name, stray->reader,
			     stray->meant);
		cure(check, "use %s, or remove it", stray->meant);
		return;
	}

	check = warn(run, stray->where, "%s is not a name that %s knows, so nothing acts on it",
		     stray->name, stray->reader);
	if (!strcmp(stray->name, "ddc-i2c-bus"))
		cure(check,
		     "remove it; this driver reads no EDID, as that needs Vcc without signals");
	else
		cure(check, "remove it, and see to whatever it was meant to do");
}

static void check_spelling(struct rule_run *run)
{
	for (unsigned int i = 0; i < run->board->num_strays; i++)
		warn_of_stray(run, &run->board->strays[i]);
}

const struct rule spelling_rule = { CHECK_SPELLING, check_spelling };
