// SPDX-License-Identifier: GPL-2.0-only
/*
 * The link from the host to the panel. A driver follows a link in one direction, so a fault in
 * that one is certain, and a fault in the other is only possible.
 */

#include "dt/graph.h"
#include "model/parts.h"

#define BUSES \
	"simple-mfd *-bus *-blk-ctrl *-csr ti,sysc* *-host1x *-[hx]lcdc *-mdss *-display-subsystem"
#define LINK_CURE "link the panel's port and the LVDS host's to each other"

static bool is_i2c(const struct dt_node *node)
{
	return dt_is_named(node, "i2c") || dt_is_compatible(node, "*i2c*");
}

/* The nearest node above a device that is not known to make devices of its children, or NULL */
static const struct dt_node *not_a_bus(const struct dt_node *device, bool on_i2c)
{
	if (on_i2c && is_i2c(device->parent))
		return NULL;

	for (const struct dt_node *node = device->parent; node && node->parent; node = node->parent)
		if (!dt_is_compatible(node, BUSES) && !is_dsi_host(node))
			return node;

	return NULL;
}

void examine_bus(const struct dt_node *device, bool on_i2c, struct obstacles *found)
{
	static const char cure[] = "put it where its binding does, or on a simple-bus";
	const struct dt_node *above = not_a_bus(device, on_i2c);

	if (dt_get(above, "compatible"))
		obstruct(found, CMO_UNKNOWN, AT_NODE(device), cure,
			 "%s is inside %s, which is not known to make devices of its children",
			 DT_PATH(device), DT_PATH(above));
	else if (above)
		obstruct(found, CMO_FAIL, AT_NODE(device), cure,
			 "%s is inside %s, which has no compatible, so nothing makes devices of its children",
			 DT_PATH(device), DT_PATH(above));
}

/* Drivers follow such a link, but fw_devlink sees only its other half, and waits in a circle. */
bool is_whole_link(const struct dt_node *output, struct obstacles *found)
{
	const struct dt_node *disabled = dt_disabled(output);

	if (!disabled || dt_disabled(dt_port_owner(output)))
		return true;

	*obstruct(found, CMO_WARN, AT(disabled, "status"), "remove its status",
		  "%s is disabled, so the two ends of its link may each wait for the other to probe",
		  DT_PATH(disabled)) = REMEDY(ENABLE(disabled));

	return false;
}

/* Whether the host's driver looks at this endpoint for the panel's only link, or for one of two */
static bool is_output(const struct lvds_host *host, const struct dt_node *endpoint)
{
	u32 ports = host->row->ports, port = dt_port_id(endpoint->parent);
	u32 id = host->quirks & HOST_ANY_ENDPOINT ? dt_port_id(endpoint) : 0;

	if (host->links.count == 1 && !(host->quirks & HOST_LINK_PER_PORT))
		ports = PORT(__builtin_ctz(ports));

	return port < 32 && ports & PORT(port) &&
	       dt_endpoint(dt_port_owner(endpoint), port, id) == endpoint;
}

static bool driver_looks_at(struct lvds_host *host, const struct dt_node *endpoint)
{
	const struct host *row = host->row;
	bool reads_second;

	if (!row || !row->ports)
		return true;

	/* A second link that the host lacks or ignores is a matter of its links. */
	reads_second = row->links == 2 && !row->two_links && !(host->quirks & HOST_ONE_PORT);
	if ((endpoint != host->output && !reads_second) || is_output(host, endpoint))
		return true;

	obstruct(&host->link, CMO_FAIL, AT_NODE(endpoint),
		 TEXT("make that the one endpoint of its port %d, or of the next for a second link",
		      __builtin_ctz(row->ports)),
		 "the driver of the %s does not look for a panel at %s", row->name,
		 DT_PATH(endpoint));

	return false;
}

struct remedy link_back(const struct dt_node *endpoint, const struct dt_node *other)
{
	if (!dt_is_named(endpoint, "endpoint") || dt_remote(other) != endpoint ||
	    dt_is_named(dt_remote(endpoint), "endpoint"))
		return NO_REMEDY;

	return REMEDY(SET_LINK(endpoint, "remote-endpoint", other));
}

/* The half that is there may lead to a node that is no host at all. */
static struct remedy link_panel_back(const struct lvds_host *host, const struct dt_node *endpoint,
				     const struct dt_node *other)
{
	return host->row ? link_back(endpoint, other) : NO_REMEDY;
}

static bool is_linked(struct lvds_host *host, const struct dt_node *endpoint)
{
	const struct dt_node *remote = dt_remote(endpoint), *owner = dt_port_owner(remote);

	if (!remote)
		obstruct(&host->link, CMO_FAIL, AT(endpoint, "remote-endpoint"), LINK_CURE,
			 "the remote-endpoint of %s names no node", DT_PATH(endpoint));
	else if (dt_remote(remote) != endpoint)
		*obstruct(&host->link, CMO_FAIL, AT(remote, "remote-endpoint"), LINK_CURE,
			  "the remote-endpoint of %s does not lead back to %s", DT_PATH(remote),
			  DT_PATH(endpoint)) = link_panel_back(host, remote, endpoint);
	else if (dt_is_named(owner, "endpoint") || dt_is_named(owner, "port"))
		obstruct(&host->link, CMO_FAIL, AT_NODE(remote->parent),
			 "move it beside the host's other ports",
			 "%s is inside another port, where no driver looks",
			 DT_PATH(remote->parent));
	else
		return driver_looks_at(host, remote) && is_whole_link(remote, &host->link);

	return false;
}

/* An output of the host that names the panel, which does not name it in turn; or NULL */
static const struct dt_node *find_one_way(const struct board *board, const struct dt_node *first)
{
	if (board->host.links.count == 1 || !first)
		return dt_remote(first) != board->host.output ? board->host.output : NULL;

	for (u32 port = 0; port < 2; port++) {
		const struct dt_node *own = dt_endpoint(board->panel.node, port, 0);

		if (dt_named_by(own) && dt_named_by(own) != dt_remote(own))
			return dt_named_by(own);
	}

	return NULL;
}

void follow_link(struct board *board)
{
	const struct dt_node *panel = board->panel.node, *first = dt_next_endpoint(panel, NULL);
	const struct dt_node *one_way = find_one_way(board, first);
	struct lvds_host *host = &board->host;

	/* The host names the panel by a property, or has its timing. */
	if (host->channel && !host->output) {
		if (dt_follow(host->channel, "fsl,panel") == panel && host->row &&
		    !(host->quirks & HOST_SENDS_RGB))
			obstruct(&host->link, CMO_FAIL, AT(host->channel, "fsl,panel"), LINK_CURE,
				 "the driver of the %s does not read fsl,panel", host->row->name);
		return;
	}

	if (one_way) {
		if (driver_looks_at(host, one_way))
			*obstruct(&host->link, CMO_WARN, AT_NODE(first ? first : panel), LINK_CURE,
				  "%s names the panel, but no port of the panel leads back to it",
				  DT_PATH(one_way)) =
				link_panel_back(host, dt_remote(one_way), one_way);
		return;
	}

	if (!first)
		obstruct(&host->link, CMO_FAIL, AT_NODE(panel), LINK_CURE,
			 "the panel has no port with a remote-endpoint");
	dt_for_each_endpoint(endpoint, panel)
		if (!is_linked(host, endpoint))
			return;
}
