// SPDX-License-Identifier: GPL-2.0-only

#include "dt/graph.h"

static const struct dt_node *next_port(const struct dt_node *node, const struct dt_node *port)
{
	const struct dt_node *ports = dt_child(node, "ports");

	do {
		port = dt_next_child(ports ? ports : node, port);
	} while (port && !dt_is_named(port, "port"));

	return port;
}

u32 dt_port_id(const struct dt_node *port)
{
	u32 id;

	return dt_u32(port, "reg", &id) ? id : 0;
}

const struct dt_node *dt_port(const struct dt_node *node, u32 id)
{
	const struct dt_node *port = next_port(node, NULL);

	while (port && dt_port_id(port) != id)
		port = next_port(node, port);

	return port;
}

const struct dt_node *dt_next_endpoint(const struct dt_node *node, const struct dt_node *endpoint)
{
	for (const struct dt_node *port = endpoint ? endpoint->parent : next_port(node, NULL); port;
	     port = next_port(node, port)) {
		while ((endpoint = dt_next_child(port, endpoint)))
			if (dt_get(endpoint, "remote-endpoint"))
				return endpoint;
	}

	return NULL;
}

const struct dt_node *dt_remote(const struct dt_node *endpoint)
{
	return dt_follow(endpoint, "remote-endpoint");
}

const struct dt_node *dt_port_owner(const struct dt_node *endpoint)
{
	const struct dt_node *port = endpoint ? endpoint->parent : NULL;
	const struct dt_node *owner = port ? port->parent : NULL;

	return owner && dt_is_named(owner, "ports") ? owner->parent : owner;
}

const struct dt_node *dt_device(const struct dt_node *node)
{
	while (node && !dt_get(node, "compatible"))
		node = node->parent;

	return dt_is_named(node, "/") ? NULL : node;
}
