/* SPDX-License-Identifier: GPL-2.0-only */
/* Ports and endpoints, found as the kernel's of_graph_*() find them */

#ifndef DT_GRAPH_H
#define DT_GRAPH_H

#include "dt/tree.h"

const struct dt_node *dt_port(const struct dt_node *node, u32 id);
u32 dt_port_id(const struct dt_node *port);
/* The node's next endpoint that names a remote one, in any port; the first one after NULL */
const struct dt_node *dt_next_endpoint(const struct dt_node *node, const struct dt_node *endpoint);

#define dt_for_each_endpoint(endpoint, node) \
	for (const struct dt_node *(endpoint) = NULL; \
	     ((endpoint) = dt_next_endpoint(node, endpoint));)

/* The first endpoint with these numbers, which is the one that a driver gets; or NULL */
const struct dt_node *dt_endpoint(const struct dt_node *node, u32 port_id, u32 id);
const struct dt_node *dt_remote(const struct dt_node *endpoint);
/* The node that has the endpoint's port: a device, or one of a device's channels */
const struct dt_node *dt_port_owner(const struct dt_node *endpoint);
/* The node, or the nearest one above it, that has a compatible. It is never the root. */
const struct dt_node *dt_device(const struct dt_node *node);
/*
 * An endpoint that leads to one of the node's own, or an output that names it as its panel; or
 * NULL. An enabled one comes first. Those of another node can be left out.
 */
const struct dt_node *dt_linked_from(const struct dt_node *node, const struct dt_node *other);
/* The endpoint of another node that leads to this one, whether or not it leads back; or NULL */
const struct dt_node *dt_named_by(const struct dt_node *endpoint);
/* How many data-lanes an endpoint has, or 0 unless it has one to four */
u32 dt_dsi_lanes(const struct dt_node *endpoint);
bool dt_has_link_mark(const struct dt_node *port);

#endif
