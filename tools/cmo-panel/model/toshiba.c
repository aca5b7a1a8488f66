// SPDX-License-Identifier: GPL-2.0-only
/* Toshiba's TC358775, which counts its links by its own outputs */

#include "dt/graph.h"
#include "model/makers.h"
#include "model/parts.h"

void read_tc358775(struct board *board)
{
	struct lvds_host *host = &board->host;
	const struct dt_node *first = dt_endpoint(host->node, 1, 0);
	const struct dt_node *second = dt_endpoint(host->node, 2, 0);
	const struct dt_node *seconds_panel = dt_port_owner(dt_remote(second));

	if (host->links.count == 1 && seconds_panel && !dt_disabled(seconds_panel))
		host->links.extra = AT(second, "remote-endpoint");
	if (host->links.count == 2 && !host->links.odd && seconds_panel == board->panel.node) {
		host->links.odd = first;
		host->links.even = second;
		host->links.are_paired = dt_port_owner(dt_remote(first)) == seconds_panel;
	}
}
