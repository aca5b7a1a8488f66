// SPDX-License-Identifier: GPL-2.0-only

#include "dt/references.h"
#include "model/regulators.h"

const struct dt_property *regulator_pin(const struct dt_node *regulator, const char *name,
					const char *older_name)
{
	return dt_get(regulator, dt_get(regulator, name) ? name : older_name);
}

const struct dt_property *enable_pin(const struct dt_node *regulator)
{
	if (dt_is_compatible(regulator, "regulator-gpio"))
		return regulator_pin(regulator, "enable-gpios", "enable-gpio");

	return dt_is_compatible(regulator, "regulator-fixed") ?
	       regulator_pin(regulator, "gpios", "gpio") : NULL;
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

struct supply read_supply(const struct dt_node *user, const char *property)
{
	struct supply supply = { .count = 0 };

	for (const struct dt_node *regulator = dt_follow(user, property);
	     regulator && !supply.switched && supply.count < CMO_MAX_CHAIN;
	     regulator = dt_follow(regulator, "vin-supply")) {
		supply.chain[supply.count++] = regulator;
		supply.last = regulator;
		supply.switched = can_switch(regulator);
	}

	return supply;
}

const struct dt_node *supply_with(const struct supply *supply, const char *property)
{
	for (unsigned int i = 0; i < supply->count; i++)
		if (dt_get(supply->chain[i], property))
			return supply->chain[i];

	return NULL;
}

bool supply_switches(const struct supply *supply)
{
	return supply->switched && !supply_with(supply, "regulator-always-on");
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
	struct dt_reference pin = { node, regulator_pin(node, "gpios", "gpio") };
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

void regulator_range(const struct dt_node *regulator, u32 *min_uv, u32 *max_uv)
{
	u32 offset_uv = 0;

	regulator = voltage_source(regulator);
	if (!dt_u32(regulator, "regulator-min-microvolt", min_uv) ||
	    !dt_u32(regulator, "regulator-max-microvolt", max_uv) ||
	    dt_is_hidden(dt_get(regulator, "regulator-microvolt-offset"))) {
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

bool pwm_period(const struct dt_node *node, u32 *period_ns)
{
	struct dt_reference pwm = dt_first_reference(node, dt_get(node, "pwms"));

	/* A controller with one output may leave out its number. */
	return pwm.flaw != DT_TOO_FEW && dt_argument(&pwm, pwm.count > 1, period_ns);
}
