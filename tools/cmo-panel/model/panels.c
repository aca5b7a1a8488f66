// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "dt/graph.h"
#include "model/hosts.h"
#include "model/panel.h"
#include "model/panels.h"
#include "panel/panels.h"

#define GENERIC_PANELS "panel-lvds panel-dpi simple-panel"

enum signal { SIGNAL_OTHER, SIGNAL_PARALLEL, SIGNAL_LVDS };

/* The output is an endpoint, or a node that names its panel. */
static enum signal signal_from(const struct dt_node *output)
{
	const struct dt_node *channel = dt_remote(output) ? dt_port_owner(output) : output;
	const struct dt_node *device = dt_device(channel);
	const struct host *host = find_host(channel, 0);

	if (!host && find_rgb_host(channel, 0))
		return SIGNAL_PARALLEL;
	if (!host)
		return dt_is_compatible(device, "*lvds* *-ldb* *oldi*") &&
		       !dt_is_compatible(device, "lvds-decoder") ? SIGNAL_LVDS : SIGNAL_OTHER;

	/* These have parallel outputs too. */
	if (host->quirks & HOST_WANTS_PANEL_LVDS ||
	    dt_string_is(device, "rockchip,output", "rgb") ||
	    (is_display_controller(device) && channel == device &&
	     !has_output(host, dt_port_id(output->parent))))
		return SIGNAL_PARALLEL;

	return SIGNAL_LVDS;
}

static bool is_hosts_input(const struct dt_node *endpoint)
{
	const struct host *host = endpoint ? find_host(dt_port_owner(endpoint), 0) : NULL;

	return host && host->quirks & HOST_HAS_INPUT && host->ports &&
	       dt_port_id(endpoint->parent) < first_output(host);
}

/* A bridge has a port that leads on to something else, and a controller is no panel either. */
static bool looks_like_panel(const struct dt_node *node)
{
	if (dt_is_compatible(node, GENERIC_PANELS))
		return true;
	if (!dt_get(node, "compatible") || (!dt_get(node, "backlight") &&
					    fnmatch("*@(panel|lcd|display|lvds)*", node->name,
						    FNM_EXTMATCH)))
		return false;

	dt_for_each_endpoint(endpoint, node)
		if ((is_hosts_input(dt_remote(endpoint)) && !strstr(node->name, "panel")) ||
		    (dt_port_id(endpoint->parent) &&
		     signal_from(dt_remote(endpoint)) != SIGNAL_LVDS))
			return false;

	return !is_display_controller(node) && !is_dsi_host(node) && !find_host(node, 0) &&
	       !dt_is_compatible(node, "*-connector");
}

static enum signal signal_to(const struct dt_node *node, const struct simple_table *simple)
{
	const struct dt_node *output = dt_remote(dt_next_endpoint(node, NULL));
	struct panel panel;
	enum signal signal;

	if (holds_panel(node))
		return SIGNAL_LVDS;
	if (!looks_like_panel(node))
		return SIGNAL_OTHER;

	signal = signal_from(output ? output : dt_linked_from(node, node));
	panel = read_panel(node, NULL, &(struct kernel){ .simple = simple });
	if (signal == SIGNAL_LVDS || panel.driver == &lvds_driver || panel.row.lvds ||
	    panel.facts.mapping || dt_get(node, "data-mapping"))
		return SIGNAL_LVDS;

	/* A row that names no format at all may still be for LVDS. */
	return panel.row.parallel ? SIGNAL_OTHER : signal;
}

enum panel_rank rank_panel(const struct dt_node *node, const struct simple_table *simple)
{
	enum signal signal;

	if (is_panel_node(node))
		signal = SIGNAL_LVDS;
	else
		signal = node->tree->partial ? SIGNAL_OTHER : signal_to(node, simple);

	if (signal == SIGNAL_LVDS)
		return dt_disabled(node) ? RANK_DISABLED : RANK_ENABLED;

	return signal == SIGNAL_PARALLEL && !dt_disabled(node) ? RANK_PARALLEL : RANK_NONE;
}

const struct dt_node *next_lvds_panel(const struct dt_tree *tree, const struct dt_node *node,
				      const struct simple_table *simple)
{
	enum panel_rank best = node ? rank_panel(node, simple) : RANK_NONE;
	const struct dt_node *found = NULL;

	for (const struct dt_node *next = node; (next = dt_next_node(tree, next));) {
		enum panel_rank rank = rank_panel(next, simple);

		if (node && rank == best)
			return next;
		if (!node && rank > best) {
			best = rank;
			found = next;
		}
	}

	return found;
}
