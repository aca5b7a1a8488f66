// SPDX-License-Identifier: GPL-2.0-only
/* The core's rules, which probe applies too, on the facts that a tree gives */

#include "core/cmo-rules.h"
#include "dt/graph.h"
#include "dt/timing.h"
#include "model/suppliers.h"
#include "panel/panels.h"
#include "rules/rules.h"

struct gathered {
	struct cmo_board_facts facts;
	/* For each rule, why its facts cannot be trusted; or NULL */
	const char *why_unknown[CMO_NUM_RULES];
};

static const char hidden[] = "a macro or an #ifdef hides its value";
static const char too_wide[] =
	"its regulator's range reaches outside the panel's, and the driver does not set it";

static const char * const cures[CMO_NUM_RULES] = {
	[CMO_RULE_MAPPING] =
		"set data-mapping to one that the panel takes, and have the host send that; for a described panel, check bits against its datasheet",
	[CMO_RULE_PORTS] =
		"give the panel one port for each of its links, and mark them only if there are two",
	[CMO_RULE_PINS] =
		"check that the board was wired for this model, and describe only the pins that it has; 'cmo-panel show' lists them",
	[CMO_RULE_TIMING] =
		"remove panel-timing, or replace it with what 'cmo-panel fit --format dts' prints",
	[CMO_RULE_CLOCKS] =
		"list the board's clocks in kHz, and have no panel-timing; 'cmo-panel fit --clock' names the nearest clock that gives a rate",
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

/* Probe reads the voltage. A range decides only if all of it lies on one side of each limit. */
static const char *gather_voltage(const struct board *board, enum cmo_wire wire,
				  const struct cmo_range *mv, struct cmo_voltage *voltage)
{
	const struct dt_node *regulator = dt_follow(board->node, cmo_wires[wire].property);
	u32 least = mv->min * 1000, most = mv->max * 1000, *uv = &voltage->uv, max_uv;

	voltage->start_uv = regulator_start_uv(regulator);
	regulator_range(regulator, uv, &max_uv);
	if (!cmo_range_given(mv))
		return NULL;

	if (max_uv < least)
		*uv = max_uv;
	else if (voltage->start_uv > most && voltage->start_uv <= max_uv)
		*uv = voltage->start_uv;
	else if (voltage->start_uv <= most && *uv <= most && (*uv < least || max_uv > most))
		return too_wide;

	return NULL;
}

static void gather_timing(const struct dt_timing *timing, struct gathered *gathered)
{
	struct cmo_board_facts *facts = &gathered->facts;

	facts->timing_node = timing->missing || timing->unreadable ? CMO_PARTIAL_TIMING :
								     CMO_WHOLE_TIMING;
	facts->timing = timing->mode;
	facts->de_active = timing->active[DT_DE];
	if (timing->hidden)
		gathered->why_unknown[CMO_RULE_TIMING] = hidden;
}

/* Only these are about the panel, and not about this driver's binding. */
static bool applies_to_other(const struct board *board, enum cmo_rule rule)
{
	const struct host *host = board->host;

	if (rule == CMO_RULE_MAPPING)
		return board->other.facts.mapping;
	if (rule == CMO_RULE_TIMING)
		return board->other.facts.num_modes;
	if (rule == CMO_RULE_PORTS)
		return !host || !(host->two_links || host->quirks & HOST_TAKES_ONE_PORT);

	return rule == CMO_RULE_VCC;
}

static void gather_other(const struct panel_facts *other, struct gathered *gathered)
{
	gathered->facts.mapping = other->mapping ? other->mapping->name : NULL;
	gather_timing(&other->timing, gathered);
}

static void gather(const struct board *board, struct gathered *gathered)
{
	const struct cmo_inverter_spec *inverter = board->spec->inverter;
	struct cmo_board_facts *facts = &gathered->facts;
	const struct dt_node *node = board->node;
	const struct dt_timing timing = dt_read_timing(dt_child(node, "panel-timing"));
	const char **why_unknown = gathered->why_unknown;

	for (size_t i = 0; i < CMO_NUM_WIRES; i++)
		facts->wired[i] = dt_get(node, cmo_wires[i].property);

	facts->mapping = dt_string(node, "data-mapping");
	if (dt_is_hidden(dt_get(node, "data-mapping")))
		why_unknown[CMO_RULE_MAPPING] = hidden;

	for (u32 i = 0; i < ARRAY_SIZE(facts->odd_pixels); i++) {
		facts->odd_pixels[i] = dt_get(dt_port(node, i), "dual-lvds-odd-pixels");
		facts->even_pixels[i] = dt_get(dt_port(node, i), "dual-lvds-even-pixels");
	}

	if (dt_get(node, "rotation") && !dt_u32(node, "rotation", &facts->rotation))
		facts->rotation = UINT32_MAX;
	if (dt_is_hidden(dt_get(node, "rotation")))
		why_unknown[CMO_RULE_ROTATION] = hidden;

	facts->has_brightness = dt_get(node, "default-brightness");
	if (facts->has_brightness && !dt_u32(node, "default-brightness", &facts->brightness))
		facts->brightness = UINT32_MAX;
	if (dt_is_hidden(dt_get(node, "default-brightness")))
		why_unknown[CMO_RULE_BRIGHTNESS] = hidden;

	facts->clocks = node_clocks(node);
	if (dt_is_hidden(dt_get(node, CMO_CLOCKS)))
		why_unknown[CMO_RULE_CLOCKS] = hidden;

	if (board->is_other)
		gather_other(&board->other.facts, gathered);
	else if (dt_child(node, "panel-timing"))
		gather_timing(&timing, gathered);

	why_unknown[CMO_RULE_VCC] = gather_voltage(board, CMO_WIRE_VCC, &board->spec->vcc_mv,
						   &facts->vcc);
	if (!inverter)
		return;

	why_unknown[CMO_RULE_VBL] = gather_voltage(board, CMO_WIRE_VBL, &inverter->vbl_mv,
						   &facts->vbl);
	if (!pwm_period(node, &facts->pwm_period_ns) && dt_is_hidden(dt_get(node, "pwms")))
		why_unknown[CMO_RULE_PWM] = hidden;
}

/* Probe judges a supplier only once it has it. If it cannot, another rule says why. */
static bool lacks_supplier(const struct board *board, enum cmo_rule rule,
			   const struct cmo_ruling *ruling)
{
	/* A voltage that the tree does give is a matter of its own. */
	if (rule < CMO_FIRST_SUPPLIER_RULE ||
	    (rule != CMO_RULE_PWM && ruling->verdict != CMO_UNKNOWN))
		return false;

	return judge_supplier(board, ruling->property) == CMO_FAIL;
}

void rule_probe(const struct board *board, struct result *result)
{
	struct gathered gathered = { 0 };

	gather(board, &gathered);
	for (enum cmo_rule rule = 0; rule < CMO_NUM_RULES; rule++) {
		const char *why_unknown = gathered.why_unknown[rule];
		struct cmo_ruling ruling;
		struct check *check;
		enum check_id id;

		if (board->is_other && !applies_to_other(board, rule))
			continue;

		cmo_judge_board(board->spec, &gathered.facts, rule, &ruling);
		if (lacks_supplier(board, rule, &ruling))
			continue;

		id = check_id_of(ruling.property);
		if (why_unknown)
			check = result_add_finding(result, id, CMO_UNKNOWN, "%s: %s",
						   ruling.property, why_unknown);
		else if (ruling.text[0])
			check = result_add_finding(result, id, ruling.verdict, "%s", ruling.text);
		else
			continue;

		check->name = ruling.property;
		if (check->verdict == CMO_FAIL && ruling.for_lack)
			judge_lack(board, check);
		check_assume(check, check->verdict == CMO_WARN);
		if (check->verdict != CMO_PASS)
			check_cure(check, "%s", why_unknown == hidden ? "check the compiled tree" :
								  cures[rule]);
	}
}
