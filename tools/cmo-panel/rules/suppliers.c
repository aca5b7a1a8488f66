// SPDX-License-Identifier: GPL-2.0-only
/* Rules for what the panel depends on, and for those suppliers' GPIOs and PWMs */

#include "rules/rules.h"

#define MAX_POLARITIES 3

static void check_suppliers(struct rule_run *run)
{
	const struct suppliers *suppliers = &run->board->suppliers;

	if (!add_obstacles(run, &suppliers->obstacles, MAX_OBSTACLES) && suppliers->num_links)
		pass(run, AT_PANEL(run->board, NULL),
		     "every supplier is enabled, and has what it needs to probe");
}

const struct rule suppliers_rule = { CHECK_SUPPLIERS, check_suppliers };

static void check_shared_pins(struct rule_run *run)
{
	if (!add_obstacles(run, &run->board->shared_pins, 1) && run->board->has_pins)
		pass(run, AT_PANEL(run->board, NULL), "no GPIO or PWM is used twice");
}

const struct rule shared_pins_rule = { CHECK_GPIOS, check_shared_pins };

static void check_pads(struct rule_run *run)
{
	if (!add_obstacles(run, &run->board->pads, MAX_OBSTACLES) && run->board->has_pads)
		pass(run, AT_PANEL(run->board, NULL),
		     "each pin state on the path is selected, and no other device claims a pad or a group by the same name");
}

const struct rule pads_rule = { CHECK_PINCTRL, check_pads };

static void check_polarities(struct rule_run *run)
{
	add_obstacles(run, &run->board->polarities, MAX_POLARITIES);
}

const struct rule polarity_rule = { CHECK_ENABLE_ACTIVE_HIGH, check_polarities };
