// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "dt/users.h"
#include "model/regulators.h"

const struct dt_property *find_pin(const struct dt_node *node, const char *gpios)
{
	char older[DT_NAME_SIZE];

	snprintf(older, sizeof(older), "%.*s", (int)strlen(gpios) - 1, gpios);

	return dt_get(node, dt_get(node, gpios) ? gpios : older);
}

const struct dt_property *enable_pin(const struct dt_node *regulator)
{
	if (dt_is_compatible(regulator, "regulator-gpio"))
		return find_pin(regulator, "enable-gpios");

	return dt_is_compatible(regulator, "regulator-fixed") ? find_pin(regulator, "gpios") : NULL;
}

/* Only these need a GPIO for it. Any other has a register or a clock. */
bool can_switch(const struct dt_node *regulator)
{
	return !dt_is_compatible(regulator, "regulator-fixed regulator-gpio") ||
	       enable_pin(regulator);
}

/* The input of a PMIC's load switch, which only the PMIC's driver names; or NULL */
static const char *load_switch_input(const struct dt_node *regulator)
{
	static const struct {
		const char *pmic, *name, *input;
	} switches[] = {
		{ "rockchip,rk808", "SWITCH_REG1", "vcc8-supply" },
		{ "rockchip,rk808", "SWITCH_REG2", "vcc12-supply" },
		{ "rockchip,rk809", "SWITCH_REG1", "vcc9-supply" },
		{ "rockchip,rk809", "SWITCH_REG2", "vcc8-supply" },
		{ "rockchip,rk818", "SWITCH_REG", "vcc9-supply" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++)
		if (dt_is_named(regulator, switches[i].name) && regulator->parent &&
		    dt_is_compatible(regulator->parent->parent, switches[i].pmic))
			return switches[i].input;

	return NULL;
}

const struct dt_node *regulator_input(const struct dt_node *regulator)
{
	const char *input = load_switch_input(regulator);

	return input ? dt_follow(regulator->parent->parent, input) :
		       dt_follow(regulator, "vin-supply");
}

static bool passes_input_on(const struct dt_node *regulator)
{
	if (load_switch_input(regulator))
		return regulator_input(regulator);

	return dt_is_compatible(regulator, "regulator-fixed") &&
	       !dt_get(regulator, "regulator-min-microvolt") &&
	       !dt_get(regulator, "regulator-max-microvolt");
}

/* A switch without a voltage of its own has that of its input. */
static const struct dt_node *voltage_source(const struct dt_node *regulator)
{
	for (int i = 0; i < CMO_MAX_CHAIN && passes_input_on(regulator); i++)
		regulator = regulator_input(regulator);

	return regulator;
}

u32 regulator_start_uv(const struct dt_node *regulator)
{
	const struct dt_node *node = voltage_source(regulator);
	const struct dt_property *states = dt_get(node, "states");
	struct dt_reference pin = { node, find_pin(node, "gpios") };
	u32 start = 0, uv, pins;

	if (!dt_is_compatible(node, "regulator-gpio") ||
	    dt_string_is(node, "regulator-type", "current"))
		return 0;

	while (pin.number < 32 && dt_next_reference(&pin))
		if (!dt_cell(dt_get(node, "gpios-states"), pin.number - 1, &pins) || pins)
			start |= 1U << (pin.number - 1);
	for (size_t i = 0; dt_cell(states, i, &uv) && dt_cell(states, i + 1, &pins); i += 2)
		if (pins == start)
			return uv;

	return 0;
}

static void read_range(const struct dt_node *regulator, u32 *min_uv, u32 *max_uv)
{
	u32 offset_uv = 0;

	regulator = voltage_source(regulator);
	if (!dt_u32(regulator, "regulator-min-microvolt", min_uv) ||
	    !dt_u32(regulator, "regulator-max-microvolt", max_uv)) {
		*min_uv = 0;
		*max_uv = 0;
	}

	/* The core subtracts the offset, and a fixed regulator cannot make up for it. */
	if (dt_is_compatible(regulator, "regulator-fixed"))
		dt_u32(regulator, "regulator-microvolt-offset", &offset_uv);
	*min_uv -= offset_uv < *min_uv ? offset_uv : *min_uv;
	*max_uv -= offset_uv < *max_uv ? offset_uv : *max_uv;
}

const struct dt_property *regulator_delay(const struct dt_node *regulator)
{
	const struct dt_property *delay = dt_get(regulator, "regulator-enable-ramp-delay");

	return delay ? delay : dt_get(regulator, "startup-delay-us");
}

static u32 startup_us(const struct dt_node *regulator)
{
	u32 us = 0;

	dt_cell(regulator_delay(regulator), 0, &us);

	return us;
}

static struct where find_in_chain(const struct supply *supply, const char *property)
{
	for (unsigned int i = 0; i < supply->count; i++)
		if (dt_get(supply->chain[i], property))
			return AT(supply->chain[i], property);

	return AT_NODE(NULL);
}

/* Only a PMIC acts on these states. */
static struct where find_on_in_suspend(const struct dt_node *regulator)
{
	static const char * const states[] = {
		"regulator-state-mem", "regulator-state-standby", "regulator-state-disk",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states) && !enable_pin(regulator); i++)
		if (dt_get(dt_child(regulator, states[i]), "regulator-on-in-suspend"))
			return AT(dt_child(regulator, states[i]), "regulator-on-in-suspend");

	return AT_NODE(NULL);
}

/* These drivers set their GPIO as they probe, and the regulator core cuts what nobody holds. */
static const struct dt_node *find_cut_at_boot(const struct dt_node *regulator)
{
	for (int i = 0; regulator && i < CMO_MAX_CHAIN; i++) {
		if (can_switch(regulator) && !dt_get(regulator, "regulator-boot-on") &&
		    !dt_get(regulator, "regulator-always-on"))
			return regulator;
		regulator = dt_follow(regulator, "vin-supply");
	}

	return NULL;
}

static struct where find_other_user(const struct supply *supply, const struct dt_node *partner,
				    const struct dt_node *other_partner)
{
	const struct dt_property *own = dt_get(supply->named.node, supply->named.property);

	for (unsigned int i = 0; i < supply->count; i++) {
		/* A regulator that feeds itself is a loop, which is an obstacle of its own. */
		const struct dt_property *input = dt_get(supply->chain[i], "vin-supply");

		for (const struct dt_use *use = dt_users(supply->chain[i]); use; use = use->next)
			if (use->property != own && use->property != input &&
			    use->user != partner && use->user != other_partner)
				return AT(use->user, use->property->name);
		own = input;
	}

	return AT_NODE(NULL);
}

static void read_chain(struct supply *supply, const struct dt_node *regulator)
{
	for (; regulator && !supply->has_switch && supply->count < CMO_MAX_CHAIN;
	     regulator = dt_follow(regulator, "vin-supply")) {
		supply->chain[supply->count++] = regulator;
		supply->last = regulator;
		supply->has_switch = can_switch(regulator);
		supply->startup_us += startup_us(regulator);
	}

	for (int i = 0; regulator && i < CMO_MAX_CHAIN; i++) {
		supply->feed_startup_us += startup_us(regulator);
		regulator = dt_follow(regulator, "vin-supply");
	}
}

struct supply read_supply(const struct dt_node *user, const char *property,
			  const struct dt_node *partner, const struct dt_node *other_partner)
{
	const struct dt_node *first = dt_follow(user, property);
	struct supply supply = { .named = { dt_get(user, property) ? user : NULL, property } };
	struct where other_user;

	read_chain(&supply, first);
	supply.always_on = find_in_chain(&supply, "regulator-always-on");
	supply.switches = supply.has_switch && !supply.always_on.node;
	supply.boot_on = find_in_chain(&supply, "regulator-boot-on");
	if (dt_is_compatible(supply.last, "regulator-gpio") &&
	    dt_get(supply.last, "enable-at-boot"))
		supply.boot_on = AT(supply.last, "enable-at-boot");
	supply.on_in_suspend = find_on_in_suspend(supply.last);
	supply.cut_at_boot = find_cut_at_boot(first);
	other_user = find_other_user(&supply, partner, other_partner);
	supply.is_shared = other_user.node;
	supply.first_is_shared = dt_users(first) && dt_users(first)->next;
	if (supply.switches)
		supply.other_user = other_user;

	read_range(first, &supply.min_uv, &supply.max_uv);
	supply.start_uv = regulator_start_uv(first);
	dt_u32(supply.last, "off-on-delay-us", &supply.off_on_us);
	supply.holds_off_on = supply.has_switch && dt_is_compatible(supply.last, "regulator-fixed");

	return supply;
}

bool pwm_period(const struct dt_node *node, u32 *period_ns)
{
	struct dt_reference pwm = dt_first_reference(node, dt_get(node, "pwms"));

	/* A controller with one output may leave out its number. */
	return pwm.flaw != DT_TOO_FEW && dt_argument(&pwm, pwm.count > 1, period_ns);
}
