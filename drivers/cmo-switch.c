// SPDX-License-Identifier: GPL-2.0-only
/* Find the regulator that switches a supply, and what the consumer API does not tell of it. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>

#include "cmo-supply.h"

/* The regulator core counts off-on-delay-us from a regulator's registration too. */
#ifndef CMO_OFF_ON_FROM_REGISTRATION
#define CMO_OFF_ON_FROM_REGISTRATION true
#endif

static bool cmo_has_either(struct device_node *np, const char *name, const char *other)
{
	return of_property_present(np, name) || of_property_present(np, other);
}

/* Such a regulator reads as on, whatever the one that feeds it does. */
static bool cmo_is_rail(struct device_node *np)
{
	if (of_device_is_compatible(np, "regulator-gpio"))
		return !cmo_has_either(np, "enable-gpios", "enable-gpio");

	return of_device_is_compatible(np, "regulator-fixed") &&
	       !cmo_has_either(np, "gpios", "gpio");
}

/* Where a regulator has delays of its own besides, the waits add up. */
static void cmo_read_delays(struct device_node *np, struct cmo_switch *sw)
{
	if (of_property_read_u32(np, "regulator-enable-ramp-delay", &sw->startup_us))
		of_property_read_u32(np, "startup-delay-us", &sw->startup_us);
	of_property_read_u32(np, "off-on-delay-us", &sw->off_on_us);

	/* No other regulator is known to read that property. The caller judges its length. */
	sw->holds_first_t4 = CMO_OFF_ON_FROM_REGISTRATION && !cmo_is_rail(np) &&
			     of_device_is_compatible(np, "regulator-fixed");
}

/* Go from @np, which is the node of @sw's regulator, past any plain rails. This puts @np. */
static int cmo_find_switch(struct device *dev, struct device_node *np, struct cmo_switch *sw)
{
	struct device_node *rail;
	int depth;

	for (depth = 0; depth < CMO_MAX_CHAIN && !IS_ERR(sw->regulator) && cmo_is_rail(np) &&
	     of_property_present(np, "vin-supply"); depth++) {
		rail = np;
		sw->regulator = devm_of_regulator_get_optional(dev, rail, "vin");
		np = of_parse_phandle(rail, "vin-supply", 0);
		of_node_put(rail);
	}
	cmo_read_delays(np, sw);
	of_node_put(np);

	return PTR_ERR_OR_ZERO(sw->regulator);
}

/* Each pin is a bit of the state, and starts high unless gpios-states says otherwise. */
static u32 cmo_start_state(struct device_node *np)
{
	const char *pins = of_property_present(np, "gpios") ? "gpios" : "gpio";
	int i, count = of_count_phandle_with_args(np, pins, "#gpio-cells");
	u32 state = 0, high;

	for (i = 0; i < min(count, 32); i++)
		if (of_property_read_u32_index(np, "gpios-states", i, &high) || high)
			state |= BIT(i);

	return state;
}

/* The regulator core has moved it inside its limits since, so only its node can tell. */
static u32 cmo_start_uv(struct device_node *np)
{
	u32 start, uv, state;
	int i;

	if (!of_device_is_compatible(np, "regulator-gpio") ||
	    of_property_match_string(np, "regulator-type", "current") == 0)
		return 0;

	start = cmo_start_state(np);
	for (i = 0; !of_property_read_u32_index(np, "states", i, &uv) &&
	     !of_property_read_u32_index(np, "states", i + 1, &state); i += 2)
		if (state == start)
			return uv;

	return 0;
}

/* A switch without a voltage of its own has that of its input. */
static u32 cmo_read_start(struct device_node *user, const char *property)
{
	struct device_node *next, *np = of_parse_phandle(user, property, 0);
	int depth;
	u32 uv;

	for (depth = 0; depth < CMO_MAX_CHAIN && of_device_is_compatible(np, "regulator-fixed") &&
	     !of_property_present(np, "regulator-min-microvolt"); depth++) {
		next = of_parse_phandle(np, "vin-supply", 0);
		of_node_put(np);
		np = next;
	}
	uv = cmo_start_uv(np);
	of_node_put(np);

	return uv;
}

int cmo_switch_get(struct device *dev, enum cmo_wire wire, struct cmo_switch *sw,
		   struct cmo_voltage *voltage)
{
	const char *property = cmo_wires[wire].property;
	int ret;

	sw->wire = wire;
	sw->regulator = devm_regulator_get(dev, cmo_wires[wire].id);
	if (IS_ERR(sw->regulator))
		return dev_err_probe(dev, PTR_ERR(sw->regulator), "%s: cannot get it\n", property);

	/* A dummy supply, or a switch whose input is not described, gives -EINVAL. */
	ret = regulator_get_voltage(sw->regulator);
	if (ret < 0 && ret != -EINVAL)
		return dev_err_probe(dev, ret, "%s: cannot read its voltage\n", property);
	voltage->uv = max(ret, 0);
	voltage->start_uv = cmo_read_start(dev->of_node, property);

	ret = cmo_find_switch(dev, of_parse_phandle(dev->of_node, property, 0), sw);
	if (ret)
		return dev_err_probe(dev, ret, "%s: cannot get its vin-supply\n", property);

	return 0;
}

/* The switch of another node's power-supply, only to be looked at; NULL if it names none */
struct regulator *cmo_switch_get_other(struct device *dev, struct device_node *user)
{
	struct cmo_switch sw = { };

	if (!of_property_present(user, "power-supply"))
		return NULL;

	sw.regulator = devm_of_regulator_get_optional(dev, user, "power");
	cmo_find_switch(dev, of_parse_phandle(user, "power-supply", 0), &sw);

	return sw.regulator;
}
