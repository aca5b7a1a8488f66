/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel makes of a tree's regulators and PWMs */

#ifndef MODEL_REGULATORS_H
#define MODEL_REGULATORS_H

#include "core/cmo-rules.h"
#include "dt/tree.h"

/* A regulator and those that feed it, as far as the first that can switch */
struct supply {
	const struct dt_node *chain[CMO_MAX_CHAIN];
	unsigned int count;
	const struct dt_node *last;	/* of the chain, or NULL if that is empty */
	bool switched;			/* the last can */
};

struct supply read_supply(const struct dt_node *user, const char *property);
/* The first regulator of the chain that has this property, or NULL */
const struct dt_node *supply_with(const struct supply *supply, const char *property);
/* Whether it has a switch that the kernel may open */
bool supply_switches(const struct supply *supply);
bool can_switch(const struct dt_node *regulator);
/* The first of these two properties that it has, or NULL */
const struct dt_property *regulator_pin(const struct dt_node *regulator, const char *name,
					const char *older_name);
/* The GPIO that switches a regulator-fixed or a regulator-gpio, or NULL */
const struct dt_property *enable_pin(const struct dt_node *regulator);
/* The regulator that feeds it, or NULL */
const struct dt_node *regulator_input(const struct dt_node *regulator);
/* The least and the most that a regulator may give; zeros if the tree does not say. */
void regulator_range(const struct dt_node *regulator, u32 *min_uv, u32 *max_uv);
/* What a GPIO regulator gives until the regulator core has set it; 0 for any other, or none */
u32 regulator_start_uv(const struct dt_node *regulator);
/* How long regulator_enable() sleeps for it, or NULL */
const struct dt_property *regulator_delay(const struct dt_node *regulator);
/* The period in a node's pwms, or false if the tree does not show it */
bool pwm_period(const struct dt_node *node, u32 *period_ns);

#endif
