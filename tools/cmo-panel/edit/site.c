// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "dt/graph.h"
#include "dt/places.h"
#include "dt/users.h"
#include "edit/site.h"
#include "model/panels.h"

const char *free_label(char label[DT_NAME_SIZE], const struct dt_tree *tree, const char *stem)
{
	unsigned int number = 1;

	snprintf(label, DT_NAME_SIZE, "%s", stem);
	for (const struct dt_node *node = NULL; (node = dt_next_node(tree, node));) {
		if (!dt_label(node) || strcmp(dt_label(node), label) != 0)
			continue;
		snprintf(label, DT_NAME_SIZE, "%s%u", stem, ++number);
		node = NULL;
	}

	return label;
}

static bool is_free_host(const struct dt_node *node, const struct host *row)
{
	const struct dt_node *sink;

	if (!row || !row->driver || dt_is_named(node, "ports") ||
	    (!dt_child(node, "ports") && !dt_port(node, 0)))
		return false;

	sink = dt_port_owner(dt_remote(dt_endpoint(node, first_output(row), 0)));

	return !sink || dt_disabled(sink);
}

/* The first host with enough links, and of those an enabled one */
static void find_free_host(struct site *site, const struct workshop *shop)
{
	unsigned int best = 0;

	dt_for_each_node(node, shop->tree) {
		const struct host *row = find_host(node, shop->kernel.version);
		unsigned int score;

		if (!is_free_host(node, row))
			continue;

		score = 1U + !dt_disabled(node) + 2U * (row->links >= shop->asked->links);
		if (score > best)
			*site = (struct site){ row, node };
		best = score > best ? score : best;
	}
}

static bool has_one_port(const struct host *row)
{
	return row->two_links || row->quirks & HOST_TAKES_ONE_PORT;
}

static void take_old_site(struct site *site, const struct board *old)
{
	const struct lvds_host *host = &old->host;

	*site = (struct site) {
		host->row, host->channel, .output = host->output, .old = old->panel.node,
	};
	/* The old panel's first link may have been the host's second. */
	if (old->panel.marks_two_links && !has_one_port(host->row))
		site->output = NULL;
	if (host->row->order == ORDER_BY_GATE || host->hides_mapping)
		site->wired = old->panel.facts.mapping;
}

/* Such a host sends both links from its first channel. */
static void move_to_first_channel(struct site *site)
{
	dt_for_each_child(channel, site->channel->parent) {
		if (dt_is_named(channel, "lvds-channel") && !dt_port_id(channel) &&
		    channel != site->channel) {
			site->channel = channel;
			site->output = NULL;
		}
	}
}

/* The first link's node names the second's, unless a board has to pair two of one device. */
static const struct dt_node *find_companion(const struct site *site, u32 kernel)
{
	if (dt_get(site->channel, site->row->companion))
		return dt_follow(site->channel, site->row->companion);

	dt_for_each_child(other, site->row->container ? site->channel->parent : NULL)
		if (dt_port_id(other) > dt_port_id(site->channel) &&
		    find_host(other, kernel) == site->row)
			return other;

	return NULL;
}

/* Returns false if there is no second output, or if it leads to something else than a panel. */
static bool find_second(struct site *site, const struct workshop *shop)
{
	const struct host *row = site->row;
	const struct dt_node *sink;

	if (row->two_links)
		move_to_first_channel(site);
	if (has_one_port(row))
		return true;

	site->second = row->companion ? find_companion(site, shop->kernel.version) : site->channel;
	site->second_port = first_output(row) + !row->companion;
	sink = dt_port_owner(dt_remote(dt_endpoint(site->second, site->second_port, 0)));

	return site->second && (!sink || dt_disabled(sink) ||
				rank_panel(sink, shop->kernel.simple) == RANK_ENABLED);
}

bool find_site(struct site *site, const struct workshop *shop, char why[MESSAGE_SIZE])
{
	const struct dt_node *node = next_lvds_panel(shop->tree, NULL, shop->kernel.simple);
	struct board old = node ? read_board(node, shop->asked, shop->kernel) : (struct board){ 0 };

	*site = (struct site){ 0 };
	if (old.hides_power)
		return REFUSE(why,
			      "only a vendor's driver reads %s, and it may take no DRM panel; start from a tree for the host's mainline driver",
			      DT_PATH(node));
	if (old.host.node && !old.host.row && !old.is_on_parallel)
		return REFUSE(why, "its host, %s, is not in the table of 'cmo-panel hosts'",
			      DT_PATH(old.host.node));

	if (!old.host.row || old.is_on_parallel)
		find_free_host(site, shop);
	if (!site->row && old.host.row)
		take_old_site(site, &old);
	if (!site->row)
		return REFUSE(why,
			      "the tree has no LVDS host with a free output; describe the board's transmitter or bridge first");
	if (shop->asked->links == 2 && (site->row->links < 2 || !find_second(site, shop)))
		return REFUSE(why, "the %s has two links, and %s has one to give it",
			      shop->asked->name, DT_PATH(site->channel));

	return true;
}

/* That frees its pins, and keeps it from lighting the new panel out of turn. */
static void retire_supplier(struct change *change, const struct dt_node *node, const char *what)
{
	bool is_switch = enable_pin(node) && !dt_get(node, "regulator-always-on");

	if (!node || dt_disabled(node) || dt_users(node) ||
	    (!is_switch && !dt_is_compatible(node, "*-backlight")))
		return;

	add_heading(change, "This was the old panel's %s. Its pins may serve the new one.", what);
	set_text(change, node, "status", "disabled");
}

static void retire_panel(struct workshop *shop, const struct board *old, const struct site *site)
{
	const struct dt_node *node = old->panel.node, *endpoint;
	struct change *change = &shop->change;

	add_heading(change, "The old panel goes.");
	if (old->panel.driver->in_host) {
		remove_node(change, dt_child(node, "display-timings"));
		return;
	}

	set_text(change, node, "status", "disabled");
	while ((endpoint = dt_next_endpoint(node, NULL))) {
		const struct dt_node *output = dt_remote(endpoint), *owner = dt_port_owner(output);

		unset(change, endpoint, "remote-endpoint");
		if (dt_remote(output) != endpoint)
			continue;

		unset(change, output, "remote-endpoint");
		/* A channel with no panel stops its whole device. */
		if (owner != site->channel && owner != dt_device(owner))
			set_text(change, owner, "status", "disabled");
	}
	retire_supplier(change, dt_follow(node, "backlight"), "backlight");
	retire_supplier(change, dt_follow(node, "power-supply"), "switch for Vcc");
}

void clear_site(struct workshop *shop, const struct site *site)
{
	const struct dt_node *host = dt_device(site->channel);
	bool takes_host = shop->asked->links == 2 || site->row->quirks & HOST_LINK_PER_PORT;

	dt_for_each_node(node, shop->tree) {
		struct board old;

		if (node != site->old && rank_panel(node, shop->kernel.simple) != RANK_ENABLED)
			continue;

		old = read_board(node, shop->asked, shop->kernel);
		if (node == site->old || (takes_host && old.host.node == host))
			retire_panel(shop, &old, site);
	}

	if (shop->asked->links == 2 && site->row->two_links &&
	    other_channel(site->row, site->channel)) {
		add_heading(&shop->change, "The new panel takes both channels.");
		set_text(&shop->change, other_channel(site->row, site->channel), "status",
			 "disabled");
	}
}

/* A port or an endpoint among several needs a number, and its parent the cells for that. */
static const struct dt_node *add_numbered(struct change *change, const struct dt_node *parent,
					  const char *stem, u32 id, const char *label)
{
	const struct dt_node *node = add_node(change, parent, TEXT("%s@%u", stem, id), label);

	if (!dt_get(parent, "#address-cells")) {
		set_number(change, parent, "#address-cells", 1);
		set_number(change, parent, "#size-cells", 0);
	}
	set_number(change, node, "reg", id);

	return node;
}

/* The endpoint with these numbers, which is added if the node lacks it */
static const struct dt_node *need_endpoint(struct change *change, const struct dt_node *owner,
					   u32 port_id, u32 id, const char *stem)
{
	const struct dt_node *ports = dt_child(owner, "ports"), *port = dt_port(owner, port_id);
	const struct dt_node *endpoint = dt_endpoint(owner, port_id, id);
	char label[DT_NAME_SIZE];

	if (endpoint)
		return endpoint;

	if (!port)
		port = add_numbered(change, ports ? ports : owner, "port", port_id, NULL);
	free_label(label, owner->tree, stem);
	if (id || dt_get(port, "#address-cells"))
		return add_numbered(change, port, "endpoint", id, label);

	return add_node(change, port, "endpoint", label);
}

static void connect(struct change *change, const struct dt_node *a, const struct dt_node *b)
{
	const struct dt_node *old = dt_remote(a);

	if (dt_remote(old) == a && old != b)
		unset(change, old, "remote-endpoint");
	set_link(change, a, "remote-endpoint", b);
	set_link(change, b, "remote-endpoint", a);
}

/* Transmitters inside a controller are fed from its first port, by links that a board adds. */
static void feed_transmitter(struct change *change, const struct dt_node *channel, u32 link)
{
	const struct dt_node *first = dt_endpoint(dt_device(channel), 0, 0);

	if (dt_remote(dt_endpoint(channel, 0, 0)))
		return;

	if (link && first && !dt_get(first, "reg"))
		set_number(change, first, "reg", 0);
	connect(change, need_endpoint(change, dt_device(channel), 0, link, "cmo_source"),
		need_endpoint(change, channel, 0, 0, "cmo_feed"));
}

/* NULL if the host sends that link with no port of its own */
static const struct dt_node *need_output(struct workshop *shop, const struct site *site, u32 link)
{
	const struct dt_node *owner = link ? site->second : site->channel;
	u32 port = link ? site->second_port : first_output(site->row);

	if (!owner)
		return NULL;

	if (site->row->container)
		feed_transmitter(&shop->change, owner, link);
	if (!link && site->output && !site->second)
		return site->output;

	return site->row->ports ? need_endpoint(&shop->change, owner, port, 0, "cmo_out") : NULL;
}

static void add_marked_port(struct change *change, const struct dt_node *ports, u32 link)
{
	const struct dt_node *port = add_numbered(change, ports, "port", link, NULL);

	if (!link)
		add_line(change, port, "/* Wire the link with the first pixel here. */");
	set_flag(change, port, link ? "dual-lvds-even-pixels" : "dual-lvds-odd-pixels");
}

void link_panel(struct workshop *shop, const struct site *site, const struct dt_node *panel)
{
	struct change *change = &shop->change;
	bool has_two = shop->asked->links == 2;
	const struct dt_node *ports;

	add_heading(change, "The host leads to the new panel.");
	if (dt_get(site->channel, "nvidia,panel")) {
		set_link(change, site->channel, "nvidia,panel", panel);
		return;
	}

	ports = add_node(change, panel, has_two ? "ports" : "port", NULL);
	for (u32 link = 0; link < shop->asked->links; link++) {
		const struct dt_node *output = need_output(shop, site, link);

		if (has_two)
			add_marked_port(change, ports, link);
		if (output)
			connect(change, output, need_endpoint(change, panel, link, 0, "cmo_in"));
	}
}
