// SPDX-License-Identifier: GPL-2.0-only
/* Rockchip's LVDS, in mainline and in Rockchip's own kernel */

#include <string.h>

#include "dt/graph.h"
#include "model/makers.h"
#include "model/parts.h"

/* It never asks the panel's driver. A panel of 8 bits still shows the upper 6 of JEIDA right. */
static void find_lost_mapping(struct board *board)
{
	const struct panel *panel = &board->panel;
	const struct cmo_mapping *wanted = panel->facts.mapping;

	if (wanted && wanted->bits == 8 && !panel->wiring.mapping)
		*obstruct(&board->host.signal, wanted->jeida ? CMO_WARN : CMO_FAIL,
			  AT(panel->node, "data-mapping"),
			  TEXT("add data-mapping = \"%s\" to the panel", wanted->name),
			  "the panel takes %s, but %s sends 18 bits to one without data-mapping",
			  wanted->name, DT_PATH(board->host.node)) = wanted->jeida ? NO_REMEDY :
			REMEDY(SET_TEXT(panel->node, "data-mapping", wanted->name));
}

void read_rockchip_lvds(struct board *board)
{
	struct lvds_host *host = &board->host;
	const char *output = host->links.count == 2 ? "duallvds" : "lvds";

	if (!dt_string_is(host->node, "rockchip,output", output))
		*obstruct(&host->signal, CMO_FAIL, AT(host->node, "rockchip,output"),
			  TEXT("set its rockchip,output to \"%s\"", output),
			  "%s does not send the panel's LVDS, for want of the right rockchip,output",
			  DT_PATH(host->node)) =
			REMEDY(SET_TEXT(host->node, "rockchip,output", output));
	find_lost_mapping(board);
}

/* Before Linux 6.1, the code for the boot logo treats every panel as a panel-simple. */
void read_rockchip_logo(struct board *board)
{
	const struct dt_node *routes = dt_find(board->host.node->tree, "/display-subsystem/route");
	const char *module = board->panel.driver->module;

	if (board->kernel.version >= LINUX(6, 1) || !module || !strcmp(module, "panel-simple"))
		return;

	dt_for_each_child(route, routes)
		if (!board->host.boot_logo && !dt_disabled(route) &&
		    dt_device(dt_remote(dt_follow(route, "connect"))) == board->host.node)
			board->host.boot_logo = route;
}
