// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "core/cmo-mapping.h"
#include "dt/graph.h"
#include "edit/plan.h"
#include "edit/source.h"

/* What only a vendor's driver does, and the panel may not light without */
static const char * const beyond[] = {
	"panel-init-sequence", "panel-exit-sequence", "power-invert",
};

static bool has_syncs(const struct cmo_mode *mode)
{
	return mode->hsync_start >= mode->hdisplay && mode->hsync_end >= mode->hsync_start &&
	       mode->htotal >= mode->hsync_end && mode->vsync_start >= mode->vdisplay &&
	       mode->vsync_end >= mode->vsync_start && mode->vtotal >= mode->vsync_end;
}

static bool same_mode(const struct cmo_mode *a, const struct cmo_mode *b)
{
	return !strcmp(MODE_TEXT(a), MODE_TEXT(b)) && a->interlace == b->interlace &&
	       a->doublescan == b->doublescan;
}

static bool take_mode(struct plan *plan, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	if (!has_syncs(mode))
		return REFUSE(why, "the timing lacks its porches, or one of them is negative");

	dt_set_mode(&plan->source.facts.timing, mode);

	return true;
}

bool plan_bare_timing(struct plan *plan, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	*plan = (struct plan) {
		.source = { .name = "panel", .links = mode->clock_khz > CMO_MAX_LINK_KHZ ? 2 : 1 },
		.timing = TIMING_DROPPED,
	};

	return take_mode(plan, mode, why) && fill_datasheet(&plan->sheet, &plan->source, why);
}

static bool plan_timing(struct plan *plan, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	const struct board *board = &plan->board;
	const struct panel *other = &board->panel;
	const struct panel_facts *facts = &other->facts;
	const struct dt_timing *written = &other->written;
	bool has_own = dt_is_named(other->timing_node, "panel-timing");

	if (!mode && other->unknown[0])
		return REFUSE(why, "its timing is not known: %s", other->unknown);
	if (!mode && !facts->num_modes)
		return REFUSE(why, "it has no whole timing, so its driver does not probe");

	plan->other_mode = mode && facts->num_modes && !same_mode(mode, &facts->timing.mode);
	if (mode && (plan->other_mode || !facts->num_modes) && !take_mode(plan, mode, why))
		return false;

	/* Beside that compatible, which the host needs, a timing lets panel-lvds take the node. */
	if (board->host.quirks & HOST_WANTS_PANEL_LVDS &&
	    dt_is_compatible(board->panel.node, "panel-lvds"))
		plan->timing = TIMING_DROPPED;
	else if (has_own && same_mode(&written->mode, &plan->source.facts.timing.mode) &&
		 !memcmp(written->active, plan->source.facts.timing.active,
			 sizeof(written->active)))
		plan->timing = TIMING_KEPT;
	else
		plan->timing = TIMING_WRITTEN;

	plan->source.has_panel_timing = plan->timing != TIMING_DROPPED;
	if (other->row.compatible && !other->row.unreadable && other->driver == &simple_driver)
		plan->source.windows = &other->row.facts.timing;
	else if (facts->num_modes)
		plan->source.windows = &facts->timing;

	return true;
}

/* Where the panel's driver names no mapping, its node or the host's may. */
static const struct cmo_mapping *choose_mapping(const struct board *board)
{
	const struct cmo_mapping *named = cmo_mapping_by_name(board->panel.wiring.mapping);
	const struct lvds_host *host = &board->host;

	if (board->panel.facts.mapping)
		return board->panel.facts.mapping;
	if (named)
		return named;

	for (unsigned int i = 0; i < host->num_mappings; i++)
		if (!host->mappings[i].is_unread)
			return host->mappings[i].mapping;

	return NULL;
}

static bool plan_links(struct plan *plan, char why[MESSAGE_SIZE])
{
	const struct dt_node *first = dt_port(plan->board.panel.node, 0);
	const struct dt_node *second = dt_port(plan->board.panel.node, 1);

	plan->source.links = plan->board.host.links.count;
	if (plan->source.links == 1 && !dt_has_link_mark(first))
		return true;
	if (plan->source.links == 2 && dt_has_link_mark(first) && dt_has_link_mark(second))
		return true;
	if (!first || second || dt_has_link_mark(first))
		return REFUSE(why,
			      "its ports do not say which link has the odd pixels; give port 0 and port 1 one each of dual-lvds-odd-pixels and dual-lvds-even-pixels");

	plan->marks_ports = true;

	return true;
}

static bool plan_new_panel(struct plan *plan, char why[MESSAGE_SIZE])
{
	const struct dt_node *channel = plan->board.panel.node, *old;
	struct new_panel *added = &plan->added;

	snprintf(added->name, sizeof(added->name), "panel-channel%u", dt_port_id(channel));
	if (dt_child(dt_find(channel->tree, "/"), added->name))
		return REFUSE(why, "its panel needs the name /%s, which is taken", added->name);

	added->port_id = first_output(plan->board.host.row);
	added->port = dt_port(channel, added->port_id);
	added->endpoint = dt_endpoint(channel, added->port_id, 0);
	old = dt_remote(added->endpoint);
	if ((added->port && !can_refer_to(added->port)) || (old && !can_refer_to(old)) ||
	    (added->endpoint && !can_refer_to(added->endpoint)))
		return REFUSE(why, "a path on its output has a character that source cannot have");

	plan->source.name = "panel";
	/* The channel's ports are its inputs, and tell nothing of the links. */
	plan->source.links = plan->board.host.links.selector ? 2 : 1;

	return true;
}

/* Only the last cell of a plain GPIO is known to be its flags. */
static bool can_turn_reset(const struct plan *plan)
{
	const struct dt_tree *tree = plan->board.panel.node->tree;
	u32 cells;

	return dt_u32(dt_target(tree, plan->reset, 0), "#gpio-cells", &cells) && cells >= 2 &&
	       dt_count_cells(plan->reset) - 1 == cells &&
	       can_refer_to(dt_target(tree, plan->reset, 0));
}

bool plan_panel(struct plan *plan, const struct board *board, const struct cmo_mode *mode,
		char why[MESSAGE_SIZE])
{
	const struct dt_node *node = board->panel.node;
	bool in_host = board->panel.driver == &host_driver;

	*plan = (struct plan) {
		.board = *board,
		.source = { .name = board->panel.name, .facts = board->panel.facts },
		.reset = find_pin(node, "reset-gpios"),
	};
	/* With a row too, it may be panel-simple that has the panel, and leaves the pin alone. */
	plan->turns_reset = board->panel.driver == &lvds_driver && !board->panel.row.compatible &&
			    can_turn_reset(plan);
	if (!strchr(plan->source.name, ',') && dt_string(node, "label"))
		plan->source.name = dt_string(node, "label");
	else if (!strchr(plan->source.name, ','))
		plan->source.name = "panel";

	if (board->panel.driver == &sunxi_driver)
		return REFUSE(why,
			      "only Allwinner's own kernel reads this node, and its display driver takes no DRM panel; start from a mainline tree");
	if (in_host && !(board->host.quirks & HOST_TAKES_TIMING))
		return REFUSE(why,
			      "only a vendor's driver takes a timing from this node, and it may take no DRM panel; start from a tree for the host's mainline driver");
	if (!can_refer_to(node))
		return REFUSE(why, "its path has a character that source cannot have");
	if (board->panel.wiring.mapping && board->panel.driver->needs_mapping &&
	    !board->panel.facts.mapping)
		return REFUSE(why, "its data-mapping is none of 6 or 8 bits");
	for (size_t i = 0; i < ARRAY_SIZE(beyond); i++)
		if (dt_get(node, beyond[i]))
			return REFUSE(why, "this driver does not act on its %s", beyond[i]);

	plan->source.facts.mapping = choose_mapping(board);

	if (!plan_timing(plan, mode, why))
		return false;
	if (in_host ? !plan_new_panel(plan, why) : !plan_links(plan, why))
		return false;

	return fill_datasheet(&plan->sheet, &plan->source, why);
}
