// SPDX-License-Identifier: GPL-2.0-only
/* Rules for how Vcc is switched. The panel may have it only while its signals run. */

#include <fnmatch.h>

#include "board/rules.h"

static const struct dt_node *chain_with(const struct board *board, const char *property)
{
	for (unsigned int i = 0; i < board->vcc.count; i++)
		if (dt_get(board->vcc.chain[i], property))
			return board->vcc.chain[i];

	return NULL;
}

void rule_vcc_switch(const struct board *board, struct result *result)
{
	const struct dt_node *always_on = chain_with(board, "regulator-always-on");
	const struct dt_node *last = board->vcc.count ? board->vcc.chain[board->vcc.count - 1] : NULL;
	u32 typical_mv = board->spec->vcc_mv.typ;

	if (!dt_get(board->node, "power-supply"))
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "Vcc is a dummy supply, as there is no power-supply"),
			   "describe the switch for the panel's %g V as a regulator, and name it in power-supply",
			   typical_mv / 1000.0);
	else if (always_on)
		check_cure(result_add_finding(result, CHECK_SUPPLY, CMO_FAIL,
					      "%s is always on, so the power-supply keeps Vcc on without signals",
					      DT_PATH(always_on)),
			   "remove regulator-always-on, or give the panel a switch of its own");
	else if (!last || (!last->parent && last->name[0] == '&'))
		check_cure(add_lack(board, result, CHECK_SUPPLY, "power-supply names no regulator"),
			   "name the regulator that switches Vcc");
	else if (!board->vcc.switched)
		check_cure(add_lack(board, result, CHECK_SUPPLY,
				    "%s has no gpio, so the power-supply keeps Vcc on without signals",
				    DT_PATH(last)),
			   "give Vcc a switch, and name its GPIO in that regulator");
	else
		result_add_finding(result, CHECK_SUPPLY, CMO_PASS, "%s switches Vcc", DT_PATH(last));
}

void rule_vcc_at_boot(const struct board *board, struct result *result)
{
	const struct dt_node *regulator = chain_with(board, "regulator-boot-on");

	if (regulator && !chain_with(board, "regulator-always-on"))
		check_cure(result_add_finding(result, CHECK_REGULATOR_BOOT_ON, CMO_UNKNOWN,
					      "%s has regulator-boot-on, so Vcc is on from boot, whether or not the bootloader has started the signals",
					      DT_PATH(regulator)),
			   "remove it, unless the bootloader has lit the panel; then check with --splash");
}

/* Whether the node is one of Vcc's regulators */
static bool in_chain(const struct board *board, const struct dt_node *node)
{
	for (unsigned int i = 0; i < board->vcc.count; i++)
		if (board->vcc.chain[i] == node)
			return true;

	return false;
}

void rule_vcc_shared(const struct board *board, struct result *result)
{
	const struct dt_property *own = dt_get(board->node, "power-supply");
	const struct dt_tree *tree = board->node->tree;

	dt_for_each_node(node, tree) {
		if (dt_disabled(node) || in_chain(board, node))
			continue;

		for (const struct dt_property *property = node->properties; property;
		     property = property->next) {
			if (property == own || fnmatch("*-supply", property->name, 0) ||
			    !in_chain(board, dt_target(tree, property, 0)))
				continue;

			check_cure(result_add_finding(result, CHECK_SHARED_SUPPLY, CMO_WARN,
						      "the %s of %s is the panel's power-supply too, so it can switch Vcc on out of turn",
						      property->name, DT_PATH(node)),
				   "give the panel a switch of its own");
			return;
		}
	}
}
