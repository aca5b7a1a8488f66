// SPDX-License-Identifier: GPL-2.0-only
/* When the host's signals run, as the panel gets them */

#include "dt/graph.h"
#include "model/parts.h"

static enum host_order transmitter_order(struct board *board)
{
	struct lvds_host *host = &board->host;
	const struct dt_node *source = dt_device(dt_remote(dt_endpoint(host->node, 0, 0)));

	host->has_gate = find_pin(host->node, "powerdown-gpios");
	if (host->has_gate || device_habits(source, board->kernel.version) & CMO_GATES_RGB)
		return ORDER_GOOD;

	/* Its signals then start somewhere in Vcc's rise. */
	if (host->supply.switches && host->supply.last == board->vcc.last)
		return ORDER_UNKNOWN;

	host->gated_by_supply = host->supply.switches && !host->supply.other_user.node;

	return host->gated_by_supply ? ORDER_GOOD : ORDER_EARLY;
}

static enum host_order find_order(struct board *board)
{
	u32 t2_max_us = board->panel.spec->interval[CMO_T2].max_us;
	struct lvds_host *host = &board->host;
	enum host_order order = host_order(host->row, host->habits);
	bool is_early = order == ORDER_EARLY || board->panel.has_early_signals;

	host->bridged = is_own(&board->panel) && is_early && host->habits & CMO_TAKES_BRIDGE;
	if (host->bridged)
		return ORDER_GOOD;
	if (order == ORDER_BY_GATE)
		return transmitter_order(board);

	/* Slow is a matter of the panel's T2. */
	if (host->row && order == ORDER_SLOW &&
	    (!t2_max_us || host->row->t2_least_ms * 1000 <= t2_max_us))
		return ORDER_GOOD;

	return order;
}

void read_order(struct board *board)
{
	const struct dt_node *node = board->host.node;
	bool is_transmitter = board->host.row && board->host.row->order == ORDER_BY_GATE;
	const char *property = !is_transmitter && dt_get(node, "vcc-supply") ? "vcc-supply" :
									       "power-supply";

	board->host.supply = read_supply(node, property, NULL, NULL);
	board->host.order = find_order(board);
}
