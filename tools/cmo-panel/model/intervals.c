// SPDX-License-Identifier: GPL-2.0-only
/* The one sum of every delay on the board, for each interval of the power sequence */

#include "model/parts.h"

/* A pin may be behind an RC filter, which the kernel waits out. */
static u32 pin_delay_us(const struct dt_node *host, const char *gpios)
{
	const struct dt_property *pin = find_pin(host, gpios);
	u32 us = 0;

	if (pin && dt_is_compatible(dt_target(host->tree, pin, 0), "gpio-delay"))
		dt_cell(pin, 2, &us);

	return us;
}

static s64 drivers_us(const struct board *board, enum panel_delay delay)
{
	return board->panel.facts.delay_ms[delay] * 1000LL;
}

static struct t2_parts find_t2_parts(const struct board *board)
{
	const struct cmo_spec *spec = board->panel.spec;
	const struct lvds_host *host = &board->host;
	struct t2_parts parts = {
		.vcc_us = board->vcc.startup_us,
		.rise_us = cmo_rise_us(spec),
		.panel_us = (u64)drivers_us(board, DELAY_PREPARE),
	};

	if (is_own(&board->panel))
		parts.panel_us = max_t(u32, spec->interval[CMO_T2].min_us, cmo_reset_us(spec));
	if (host->order != ORDER_GOOD)
		return parts;

	/* The host is powered inside T2, unless its supply is on by then. */
	if (!host->supply.always_on.node && host->supply.last != board->vcc.last)
		parts.supply_us = host->supply.startup_us;
	/* A transmitter with no gate starts as its supply rises, which may be sooner. */
	if (!host->gated_by_supply)
		parts.supply_least_us = parts.supply_us;
	parts.pin_us = pin_delay_us(host->node, "enable-gpios");
	parts.host_least_us = host->row->t2_least_ms * 1000ULL + parts.pin_us;
	parts.host_most_us = host->row->t2_ms * 1000ULL + parts.pin_us +
			     pin_delay_us(host->node, "powerdown-gpios");

	return parts;
}

/* T2 is longest when Vcc rises at once, as everything that waits for it is then inside T2. */
static struct span sum_t2(const struct board *board)
{
	const struct t2_parts *parts = &board->t2;
	u64 vcc_us = parts->vcc_us;
	struct span span = { 0 };

	/* This driver waits for Vcc to rise, beside the regulator's own wait. */
	if (is_own(&board->panel))
		vcc_us = max_t(u64, vcc_us, parts->rise_us);

	span.waited_us = (s64)(vcc_us + parts->panel_us + parts->supply_least_us +
			       parts->host_least_us);
	span.least_us = span.waited_us - (s64)(is_own(&board->panel) ? vcc_us : parts->rise_us);
	span.most_us = (s64)(vcc_us + parts->panel_us + parts->supply_us + parts->host_most_us);

	return span;
}

static struct span exactly(s64 us)
{
	return (struct span){ us, us, us };
}

/* The regulator's wait and the driver's run side by side, and both include Vcc's fall. */
static struct span sum_t4(const struct board *board)
{
	s64 regulator_us = board->vcc.holds_off_on ? board->vcc.off_on_us : 0;
	struct span span = exactly(max_t(s64, drivers_us(board, DELAY_UNPREPARE), regulator_us));

	span.least_us -= CMO_DISCHARGE_US;

	return span;
}

/* This driver takes the other intervals from the datasheet, so only its T2 is a sum. */
void sum_intervals(struct board *board)
{
	bool in_order = board->host.order == ORDER_GOOD;
	const struct light *light = &board->light;
	struct span *spans = board->intervals;

	board->t2 = find_t2_parts(board);
	spans[CMO_T2] = sum_t2(board);
	spans[CMO_T3] = exactly(drivers_us(board, DELAY_AUTOSUSPEND));
	spans[CMO_T4] = sum_t4(board);
	spans[CMO_T5] = exactly(drivers_us(board, DELAY_ENABLE) + light->on_delay_ms * 1000LL);
	spans[CMO_T6] = exactly(drivers_us(board, DELAY_DISABLE) + light->off_delay_ms * 1000LL);

	spans[CMO_T2].exists = !board->vcc_is_constant && in_order;
	spans[CMO_T3].exists = spans[CMO_T2].exists;
	spans[CMO_T4].exists = !board->vcc_is_constant;
	spans[CMO_T5].exists = light->is_named;
	spans[CMO_T6].exists = light->is_named;

	for (int i = CMO_T2; i <= CMO_T6; i++)
		spans[i].known = !board->panel.unknown[0] && !board->hides_power;

	/* A part that is not known may have a delay of its own, where the others have none. */
	for (int i = CMO_T5; i <= CMO_T6; i++)
		spans[i].known &= spans[i].waited_us || (light->is_known && board->host.row);
}
