/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel makes of a tree's regulators and PWMs */

#ifndef MODEL_REGULATORS_H
#define MODEL_REGULATORS_H

#include "core/cmo-rules.h"
#include "dt/tree.h"

/* A regulator and those that feed it, as far as the first that can switch */
struct supply {
	struct where named;		/* the property; its node is NULL if there is none */
	const struct dt_node *chain[CMO_MAX_CHAIN];
	unsigned int count;
	const struct dt_node *last;	/* of the chain, or NULL if that is empty */
	bool has_switch;		/* the last can switch */
	bool switches;			/* and the kernel may open it */
	/* Another node takes one of them as its supply, or takes the first. */
	bool is_shared, first_is_shared;

	/* Each is the first such place, or has no node. */
	struct where always_on, boot_on, on_in_suspend;
	struct where other_user;	/* that can close the switch too */
	const struct dt_node *cut_at_boot;	/* it goes off as Linux starts */

	/* The least and the most that it may give; zeros if the tree does not say. */
	u32 min_uv, max_uv, start_uv;
	u64 startup_us;			/* of the chain */
	u64 feed_startup_us;		/* of what feeds the switch */
	u32 off_on_us;
	bool holds_off_on;		/* its driver is known to read that */

	/* The worst obstacle to its probe. Only read_board() fills this in. */
	enum cmo_verdict probes;
};

/* The two partners are nodes, or NULL, that want the supply only while the user does. */
struct supply read_supply(const struct dt_node *user, const char *property,
			  const struct dt_node *partner, const struct dt_node *other_partner);
bool can_switch(const struct dt_node *regulator);
/* The node's NAME-gpios, or else its NAME-gpio, which gpiolib takes too; or NULL */
const struct dt_property *find_pin(const struct dt_node *node, const char *gpios);
/* The GPIO that switches a regulator-fixed or a regulator-gpio, or NULL */
const struct dt_property *enable_pin(const struct dt_node *regulator);
/* The regulator that feeds it, or NULL */
const struct dt_node *regulator_input(const struct dt_node *regulator);
/* What a GPIO regulator gives until the regulator core has set it; 0 for any other, or none */
u32 regulator_start_uv(const struct dt_node *regulator);
/* How long regulator_enable() sleeps for it, or NULL */
const struct dt_property *regulator_delay(const struct dt_node *regulator);
/* The period in a node's pwms, or false if the tree does not show it */
bool pwm_period(const struct dt_node *node, u32 *period_ns);

#endif
