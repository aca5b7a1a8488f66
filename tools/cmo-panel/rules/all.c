// SPDX-License-Identifier: GPL-2.0-only

#include "base/text.h"
#include "rules/all.h"
#include "rules/rules.h"

/* In the order of a report */
static const struct rule * const rules[] = {
	&status_rule,
	&datasheet_rule,
	&drivers_mapping_rule,
	&timing_rule,
	&plausible_timing_rule,
	&reset_rule,
	&probe_rule,
	&other_probe_rule,
	&rival_rule,
	&spelling_rule,
	&vcc_switch_rule,
	&vbl_switch_rule,
	&boot_on_rule,
	&splash_supplies_rule,
	&shared_supply_rule,
	&t2_overrun_rule,
	&startup_delay_rule,
	&first_light_rule,
	&vbl_delay_rule,
	&intervals_rule,
	&plausible_power_rule,
	&polarity_rule,
	&backlight_rule,
	&dimming_straps_rule,
	&suppliers_rule,
	&shared_pins_rule,
	&pads_rule,
	&port_rule,
	&host_rule,
	&controller_rule,
	&host_order_rule,
	&hosts_mapping_rule,
	&mirror_rule,
	&links_rule,
	&clock_rule,
	&boot_logo_rule,
	&splash_host_rule,
	&splash_clocks_rule,
};

static unsigned int conditions_met(const struct board *board, bool running)
{
	bool own = is_own(&board->panel);
	unsigned int met = own ? WITH_OWN_DRIVER : WITH_OTHER_DRIVER;

	met |= board->splash ? WITH_SPLASH : WITHOUT_SPLASH;
	if (board->panel.has_datasheet)
		met |= WITH_DATASHEET;
	if (board->vcc.count && board->vcc.probes != CMO_FAIL)
		met |= WITH_VCC;
	if (board->host.node)
		met |= WITH_HOST;
	if (board->host.row)
		met |= WITH_KNOWN_HOST;
	if (!running || !own)
		met |= UNLESS_MEASURED;

	return met;
}

static bool has_fault_from(const struct result *result, unsigned int first)
{
	for (unsigned int i = first; i < result->num_checks; i++)
		if (result->checks[i].verdict != CMO_PASS)
			return true;

	return false;
}

static void run_rules(struct result *result, const struct board *board, bool running,
		      struct remedy *remedies)
{
	unsigned int met = conditions_met(board, running);
	bool found_fault[ARRAY_SIZE(rules)] = { false };

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++) {
		struct rule_run run = { board, result, rules[i]->id, running, remedies };
		bool applies = !(rules[i]->conditions & ~met);
		unsigned int first = result->num_checks;

		for (size_t j = 0; j < i; j++)
			if (rules[j] == rules[i]->after && found_fault[j])
				applies = false;
		if (applies)
			rules[i]->run(&run);
		found_fault[i] = has_fault_from(result, first);
	}
}

void find_remedies(struct result *result, const struct board *board, struct remedy *remedies)
{
	const struct host *row = board->host.row;

	run_rules(result, board, false, remedies);

	if (!is_own(&board->panel) && board->panel.driver->name)
		result_note(result, "its driver is %s", board->panel.driver->name);
	if (board->is_on_parallel)
		result_note(result,
			    "the tree has it on a parallel output, and it is taken for an LVDS panel behind a transmitter%s",
			    board->kernel.simple ? "" : "; --linux may tell");
	if (row && row->caveat)
		result_note(result, "%s: %s", row->name, row->caveat);
}

void judge_board(struct result *result, const struct board *board)
{
	find_remedies(result, board, NULL);
}

void judge_running_board(struct result *result, const struct board *board)
{
	unsigned int first = result->num_checks, kept = first;
	struct check *check;

	run_rules(result, board, true, NULL);
	for (unsigned int i = first; i < result->num_checks; i++)
		if (result->checks[i].verdict != CMO_PASS)
			result->checks[kept++] = result->checks[i];
	result->num_checks = kept;
	if (kept > first)
		return;

	check = result_add_check(result, CHECK_BOARD);
	check->verdict = CMO_PASS;
	append(check->value_text, NUMBER_SIZE, "tree breaks no rule");
}
