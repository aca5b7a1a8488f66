// SPDX-License-Identifier: GPL-2.0-only

#include "board/regulators.h"

/* Only a fixed regulator needs a GPIO for it. Any other has a register or a clock. */
bool can_switch(const struct dt_node *regulator)
{
	if (dt_is_compatible(regulator, "regulator-gpio"))
		return dt_get(regulator, "enable-gpios") || dt_get(regulator, "enable-gpio");

	return !dt_is_compatible(regulator, "regulator-fixed") || dt_get(regulator, "gpio") ||
	       dt_get(regulator, "gpios");
}

struct supply read_supply(const struct dt_node *user, const char *property)
{
	struct supply supply = { .count = 0 };

	for (const struct dt_node *regulator = dt_follow(user, property);
	     regulator && !supply.switched && supply.count < CMO_MAX_CHAIN;
	     regulator = dt_follow(regulator, "vin-supply")) {
		supply.chain[supply.count++] = regulator;
		supply.switched = can_switch(regulator);
	}

	return supply;
}

void regulator_range(const struct dt_node *regulator, u32 *min_uv, u32 *max_uv)
{
	/* A switch without a voltage of its own has that of its input. */
	for (int i = 0; i < CMO_MAX_CHAIN && dt_is_compatible(regulator, "regulator-fixed") &&
	     !dt_get(regulator, "regulator-min-microvolt") &&
	     !dt_get(regulator, "regulator-max-microvolt"); i++)
		regulator = dt_follow(regulator, "vin-supply");

	if (!dt_u32(regulator, "regulator-min-microvolt", min_uv) ||
	    !dt_u32(regulator, "regulator-max-microvolt", max_uv)) {
		*min_uv = 0;
		*max_uv = 0;
	}
}

const struct dt_property *regulator_delay(const struct dt_node *regulator)
{
	const struct dt_property *delay = dt_get(regulator, "regulator-enable-ramp-delay");

	return delay ? delay : dt_get(regulator, "startup-delay-us");
}

bool pwm_period(const struct dt_node *node, u32 *period_ns)
{
	const struct dt_property *pwms = dt_get(node, "pwms");

	/* A controller with one output may leave out its number. */
	return dt_cell(pwms, dt_count_cells(pwms) == 2 ? 1 : 2, period_ns);
}
