// SPDX-License-Identifier: GPL-2.0-only
/* The host's side of the panel's one or two links */

#include "dt/graph.h"
#include "model/parts.h"

static const char *find_selector(const struct board *board)
{
	const struct host *row = board->host.row;
	u32 version = board->kernel.version;

	if (row && row->two_links && dt_get(board->host.node, row->two_links))
		return row->two_links;
	if (row && row->two_links_6_1 && dt_get(board->host.node, row->two_links_6_1) &&
	    (!version || version >= LINUX(6, 1)))
		return row->two_links_6_1;

	return NULL;
}

void count_links(struct board *board)
{
	struct links *links = &board->host.links;

	links->selector = find_selector(board);
	if (board->panel.has_datasheet)
		links->count = board->panel.spec->links;
	else if (board->panel.marks_two_links || links->selector ||
		 dt_string_is(board->host.node, "rockchip,output", "duallvds"))
		links->count = 2;
	else
		links->count = 1;
}

/* The host's end of the link whose port has this mark, or NULL */
static const struct dt_node *find_marked(const struct dt_node *panel, const char *mark)
{
	for (u32 port = 0; port < 2; port++) {
		const struct dt_node *from = dt_named_by(dt_endpoint(panel, port, 0));

		if (from && dt_get(dt_remote(from)->parent, mark))
			return from;
	}

	dt_for_each_endpoint(endpoint, panel)
		if (dt_get(endpoint->parent, mark))
			return dt_remote(endpoint);

	return NULL;
}

bool names_companion(const struct dt_node *output, const char *property,
		     const struct dt_node *other)
{
	/* The two are channels of one device, or else devices. */
	if (dt_device(output) == dt_device(other))
		return dt_port_owner(output) != dt_port_owner(other) &&
		       dt_follow(dt_port_owner(output), property) == dt_port_owner(other);

	return dt_follow(dt_device(output), property) == dt_device(other);
}

/* A host's links are two ports of one node, or the same port of two channels. */
static bool comes_after(const struct dt_node *a, const struct dt_node *b)
{
	if (dt_port_owner(a) == dt_port_owner(b))
		return dt_port_id(a->parent) > dt_port_id(b->parent);

	return dt_port_id(dt_port_owner(a)) > dt_port_id(dt_port_owner(b));
}

static void read_pair(struct links *links, const struct dt_node *panel, const char *companion)
{
	const struct dt_node *odd = find_marked(panel, "dual-lvds-odd-pixels");
	const struct dt_node *even = find_marked(panel, "dual-lvds-even-pixels");

	if (!odd || !even)
		return;

	links->odd = odd;
	links->even = even;
	links->are_swapped = comes_after(odd, even);
	if (companion && dt_device(odd) != dt_device(even) && !links->are_swapped)
		links->pairing = REMEDY(SET_LINK(dt_device(odd), companion, dt_device(even)));
	if (companion)
		links->are_paired = names_companion(odd, companion, even) ||
				    names_companion(even, companion, odd);
	else
		links->are_paired = dt_device(odd) == dt_device(even) &&
				    odd->parent != even->parent;
}

/* One mark tells the other. With none, a host that cannot swap its links tells both. */
static struct remedy find_marks(const struct board *board)
{
	static const char odd[] = "dual-lvds-odd-pixels", even[] = "dual-lvds-even-pixels";
	const struct dt_node *panel = board->panel.node;
	const struct dt_node *ports[] = { dt_port(panel, 0), dt_port(panel, 1) };
	const struct dt_node *first = dt_remote(dt_endpoint(panel, 0, 0));
	const struct dt_node *second = dt_remote(dt_endpoint(panel, 1, 0));
	bool is_swapped;

	if (!ports[0] || !ports[1] || (dt_has_link_mark(ports[0]) && dt_has_link_mark(ports[1])))
		return NO_REMEDY;

	if (dt_has_link_mark(ports[0]) || dt_has_link_mark(ports[1]))
		is_swapped = dt_get(ports[0], even) || dt_get(ports[1], odd);
	else if (first && second && board->host.quirks & HOST_ODD_FIRST)
		is_swapped = comes_after(first, second);
	else
		return NO_REMEDY;

	return REMEDY(SET_FLAG(ports[is_swapped], odd), SET_FLAG(ports[!is_swapped], even));
}

static struct where find_extra(const struct lvds_host *host)
{
	for (u32 id = 1; id <= 2; id++) {
		const struct dt_node *output = dt_endpoint(host->channel, id, 0);

		if (output != host->output && dt_remote(output) &&
		    !dt_disabled(dt_port_owner(dt_remote(output))))
			return AT(output, "remote-endpoint");
	}

	return AT_NODE(NULL);
}

void read_links(struct board *board)
{
	struct lvds_host *host = &board->host;

	if (host->links.count == 2) {
		read_pair(&host->links, board->panel.node, host->row ? host->row->companion : NULL);
		host->links.marking = find_marks(board);
	} else if (host->quirks & HOST_LINK_PER_PORT) {
		host->links.extra = find_extra(host);
	}
}
