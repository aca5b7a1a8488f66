// SPDX-License-Identifier: GPL-2.0-only

#include <stdint.h>
#include <stdlib.h>

#include "dt/graph.h"

#define MAX_DISABLED_LINKS	16
#define MAX_DSI_LANES		4

struct dt_link {
	const struct dt_node *to, *from;
	size_t place;	/* in the file */
};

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

const struct dt_node *dt_endpoint(const struct dt_node *node, u32 port_id, u32 id)
{
	for (const struct dt_node *port = NULL; (port = next_port(node, port));) {
		if (dt_port_id(port) != port_id)
			continue;

		dt_for_each_child(endpoint, port)
			if (dt_is_named(endpoint, "endpoint") && dt_port_id(endpoint) == id)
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

static int compare_links(const void *left, const void *right)
{
	const struct dt_link *a = left, *b = right;

	if (a->to != b->to)
		return (uintptr_t)a->to < (uintptr_t)b->to ? -1 : 1;

	return (a->place > b->place) - (a->place < b->place);
}

/* Made once, as a search for each panel would take the square of a tree's size. */
static void index_links(struct dt_tree *tree)
{
	size_t count = 1;

	dt_for_each_node(node, tree)
		count++;
	tree->links = grow(NULL, count, sizeof(*tree->links));

	dt_for_each_node(node, tree) {
		const struct dt_node *to = dt_port_owner(dt_remote(node));

		if (!to)
			to = dt_follow(node, "nvidia,panel");
		if (!to)
			to = dt_follow(node, "fsl,panel");
		if (!to)
			continue;

		tree->links[tree->num_links] = (struct dt_link){ to, node, tree->num_links };
		tree->num_links++;
	}
	qsort(tree->links, tree->num_links, sizeof(*tree->links), compare_links);
}

/* Where the links to this node start in the index */
static size_t first_link(const struct dt_node *node)
{
	size_t first = 0;

	if (!node->tree->links)
		index_links((struct dt_tree *)node->tree);

	for (size_t end = node->tree->num_links; first < end;) {
		size_t middle = (first + end) / 2;

		if ((uintptr_t)node->tree->links[middle].to < (uintptr_t)node)
			first = middle + 1;
		else
			end = middle;
	}

	return first;
}

const struct dt_node *dt_named_by(const struct dt_node *endpoint)
{
	const struct dt_node *node = dt_port_owner(endpoint);

	if (!node)
		return NULL;
	if (dt_remote(dt_remote(endpoint)) == endpoint)
		return dt_remote(endpoint);

	for (size_t at = first_link(node);
	     at < node->tree->num_links && node->tree->links[at].to == node; at++)
		if (dt_remote(node->tree->links[at].from) == endpoint &&
		    dt_port_owner(node->tree->links[at].from) != node)
			return node->tree->links[at].from;

	return NULL;
}

const struct dt_node *dt_linked_from(const struct dt_node *node, const struct dt_node *other)
{
	const struct dt_node *found = NULL;
	unsigned int disabled = 0;

	if (!node)
		return NULL;

	for (size_t at = first_link(node); at < node->tree->num_links &&
	     node->tree->links[at].to == node && disabled < MAX_DISABLED_LINKS; at++) {
		const struct dt_node *from = node->tree->links[at].from;

		if (other && dt_port_owner(from) == other)
			continue;
		if (!dt_disabled(from))
			return from;
		if (!disabled++)
			found = from;
	}

	return found;
}

u32 dt_dsi_lanes(const struct dt_node *endpoint)
{
	size_t lanes = dt_count_cells(dt_get(endpoint, "data-lanes"));

	return lanes <= MAX_DSI_LANES ? (u32)lanes : 0;
}

bool dt_has_link_mark(const struct dt_node *port)
{
	return dt_get(port, "dual-lvds-odd-pixels") || dt_get(port, "dual-lvds-even-pixels");
}
