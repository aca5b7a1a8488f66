// SPDX-License-Identifier: GPL-2.0-only
/* Find the panel's host, and the mappings that its side of the tree names. */

#include "dt/graph.h"
#include "model/makers.h"
#include "model/parts.h"

static bool has_two_links(const struct panel *panel)
{
	return panel->has_datasheet ? panel->spec->links == 2 : panel->marks_two_links;
}

/* It is the host that looks for the panel, so its word counts where the two disagree. */
static const struct dt_node *find_output(const struct panel *panel)
{
	const struct dt_node *first = dt_next_endpoint(panel->node, NULL), *from = NULL;
	const struct dt_node *named = dt_remote(first);

	if (has_two_links(panel))
		from = dt_named_by(dt_endpoint(panel->node, 0, 0));
	if (!from && (!first || !has_two_links(panel)))
		from = dt_linked_from(panel->node, panel->node);

	/* A link that is whole counts, unless its end is disabled and the other is not. */
	if (!has_two_links(panel) && first && dt_remote(named) == first &&
	    (!dt_disabled(dt_port_owner(named)) || dt_disabled(from)))
		return named;

	return from;
}

static void find_channel(struct lvds_host *host, const struct panel *panel)
{
	const struct dt_node *from = panel->driver->in_host ? panel->node : find_output(panel);

	if (!from)
		host->output = dt_remote(dt_next_endpoint(panel->node, NULL));
	else if (dt_remote(from))
		host->output = from;
	host->channel = host->output ? dt_port_owner(host->output) : from;
}

static const struct host *find_row(const struct lvds_host *host, u32 version)
{
	const struct host *row = find_host(host->channel, version);

	if (row && row->quirks & HOST_RGB_ELSEWHERE && host->output &&
	    !has_output(row, dt_port_id(host->output->parent)))
		row = NULL;

	return row ? row : find_rgb_host(host->channel, version);
}

/* The kernel reads the status of a device and of its channels, but not of a port. */
static const struct dt_node *find_disabled(const struct board *board)
{
	const struct dt_node *disabled = dt_disabled(board->host.channel);

	if (board->host.quirks & HOST_IGNORES_SECOND || board->host.links.count == 1 ||
	    !board->host.output)
		return disabled;

	dt_for_each_endpoint(endpoint, board->panel.node)
		if (!disabled)
			disabled = dt_disabled(dt_port_owner(dt_remote(endpoint)));

	return disabled;
}

static const char *spell_mapping(char text[NOTE_SIZE], const struct cmo_mapping *mapping)
{
	return format_text(text, "make that \"%s\"", mapping->name);
}

/* Elsewhere than on an endpoint it tells of a transmitter's wiring, which no edit changes. */
static struct remedy named_remedy(const struct named_mapping *named,
				  const struct cmo_mapping *mapping __always_unused)
{
	return named->is_unread ? CHOICE(REMOVE(named->where.node, "data-mapping")) : NO_REMEDY;
}

static void read_mappings_in(struct lvds_host *host, const struct dt_node *node)
{
	const char *name = dt_string(node, "data-mapping");
	struct named_mapping named = {
		.where = { node, "data-mapping" },
		.mapping = cmo_mapping_by_name(name),
		.is_unread = dt_is_named(node, "endpoint"),
		.spell = spell_mapping,
		.remedy = named_remedy,
	};

	if (!name)
		return;

	snprintf(named.words, sizeof(named.words), "data-mapping = \"%.32s\"", name);
	add_named_mapping(host, &named);
}

/* Some hosts take the mapping from a property of their own, in their node or a channel's. */
static void read_mappings_above(struct board *board, const struct dt_node *start)
{
	const struct dt_node *device = dt_device(start);

	for (const struct dt_node *node = start; device && node != device->parent;
	     node = node->parent) {
		if (node != start || !dt_remote(node))
			read_mappings_in(&board->host, node);
		read_fsl_mapping(board, node);
	}
	if (dt_remote(start))
		read_mappings_in(&board->host, start);
}

static void read_mappings(struct board *board)
{
	const struct lvds_host *host = &board->host;

	read_mappings_above(board, host->output ? host->output : host->channel);
	if (!host->output || host->links.count == 1)
		return;

	dt_for_each_endpoint(endpoint, board->panel.node)
		if (dt_remote(endpoint) != host->output)
			read_mappings_above(board, dt_remote(endpoint));
}

static void examine_address(struct lvds_host *host)
{
	u32 first = host->row->i2c_address, address;

	if (first && dt_is_named(host->node->parent, "i2c") &&
	    dt_u32(host->node, "reg", &address) && address != first && address != first + 1)
		obstruct(&host->probe, CMO_FAIL, AT(host->node, "reg"),
			 "give the address that its ADDR pin selects",
			 "%s answers only at %#x or %#x, and not at %#x", DT_PATH(host->node),
			 first, first + 1, address);
}

void read_host(struct board *board)
{
	u32 version = board->kernel.version;
	struct lvds_host *host = &board->host;
	const struct dt_node *disabled;

	find_channel(host, &board->panel);
	host->node = dt_device(host->channel);
	host->compatible = dt_string(host->node, "compatible");
	host->row = find_row(host, version);
	host->quirks = host->row ? host->row->quirks : 0;
	host->other_channel = host->row ? other_channel(host->row, host->channel) : NULL;
	host->habits = device_habits(host->node, version);
	host->hides_mapping = host->quirks & (HOST_SENDS_RGB | HOST_FIXED_MAPPING);
	count_links(board);
	read_mappings(board);

	/* Without a version the row is the older kernels', which cannot vouch for the newer. */
	if (!version && host->row && host->row->before)
		host->loses_panel_later = device_habits(host->node, host->row->before) &
					  CMO_LOSES_PANEL;

	host->is_disabled = dt_disabled(host->channel);
	disabled = find_disabled(board);
	if (disabled)
		*obstruct(&host->probe, CMO_FAIL, AT(disabled, "status"), ENABLE_CURE,
			  "the host, %s, is disabled", DT_PATH(disabled)) =
			host->row ? REMEDY(ENABLE(disabled)) : NO_REMEDY;
	else if (host->row)
		examine_bus(host->node, host->quirks & HOST_ON_I2C, &host->probe);
	if (!host->row)
		return;

	examine_address(host);
	examine_driver(board);
}
