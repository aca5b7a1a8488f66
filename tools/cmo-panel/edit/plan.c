// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "base/text.h"
#include "core/cmo-mapping.h"
#include "dt/graph.h"
#include "edit/plan.h"

#define REFUSE(why, ...) (snprintf(why, MESSAGE_SIZE, __VA_ARGS__), false)

/* What only a vendor's driver does, and the panel may not light without */
static const char * const beyond[] = {
	"panel-init-sequence", "panel-exit-sequence", "power-invert",
};

/* Whether source that is appended to the node's own can name it */
static bool can_refer_to(const struct dt_node *node)
{
	if (!node->parent)
		return node->name[0] == '&';

	for (; node->parent; node = node->parent)
		if (fnmatch("+([-+,._@0-9a-zA-Z])", node->name, FNM_EXTMATCH) ||
		    !strcmp(node->name, "__overlay__"))
			return false;

	return !strcmp(node->name, "/");
}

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

static bool take_mode(struct move *move, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	if (!has_syncs(mode))
		return REFUSE(why, "the timing lacks its porches, or one of them is negative");

	set_typical_mode(&move->source.facts.timing, mode);

	return true;
}

bool plan_node(struct move *move, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	*move = (struct move) {
		.source = { .name = "panel", .links = mode->clock_khz > CMO_MAX_LINK_KHZ ? 2 : 1 },
		.timing = TIMING_DROPPED,
	};

	return take_mode(move, mode, why) && draft_panel(&move->draft, &move->source, why);
}

static bool is_legible(const struct dt_node *node)
{
	for (const struct dt_property *property = node ? node->properties : NULL; property;
	     property = property->next)
		if (dt_is_hidden(property))
			return false;

	return !node || !node->open;
}

static bool plan_timing(struct move *move, const struct cmo_mode *mode, char why[MESSAGE_SIZE])
{
	const struct board *board = &move->board;
	const struct panel *other = &board->panel;
	const struct panel_facts *facts = &other->facts;
	const struct dt_node *own = dt_child(board->panel.node, "panel-timing");
	struct dt_timing written = dt_read_timing(own);

	if (!is_legible(other->timing_node))
		return REFUSE(why,
			      "its timing is cut short, or has a macro or an #ifdef; give the compiled tree");
	if (!mode && other->unknown[0])
		return REFUSE(why, "its timing is not known: %s", other->unknown);
	if (!mode && !facts->num_modes)
		return REFUSE(why, "it has no whole timing, so its driver does not probe");

	move->other_mode = mode && facts->num_modes && !same_mode(mode, &facts->timing.mode);
	if (mode && (move->other_mode || !facts->num_modes) && !take_mode(move, mode, why))
		return false;

	/* Beside that compatible, which the host needs, a timing lets panel-lvds take the node. */
	if (board->host.row && board->host.quirks & HOST_WANTS_PANEL_LVDS &&
	    dt_is_compatible(board->panel.node, "panel-lvds"))
		move->timing = TIMING_DROPPED;
	else if (own && same_mode(&written.mode, &move->source.facts.timing.mode) &&
		 !memcmp(written.active, move->source.facts.timing.active, sizeof(written.active)))
		move->timing = TIMING_KEPT;
	else
		move->timing = TIMING_WRITTEN;

	move->source.has_panel_timing = move->timing != TIMING_DROPPED;
	if (other->row.compatible && !other->row.unreadable && other->driver == &simple_driver)
		move->source.windows = &other->row.facts.timing;
	else if (facts->num_modes)
		move->source.windows = &facts->timing;

	return true;
}

/* Where the panel's driver names no mapping, the host's node may. */
static const struct cmo_mapping *find_mapping(const struct board *board)
{
	const char *named = dt_string(board->host.channel, "fsl,data-mapping");
	const struct cmo_mapping *mapping = board->panel.facts.mapping;
	u32 width = 0;

	if (!mapping)
		mapping = cmo_mapping_by_name(dt_string(board->panel.node, "data-mapping"));
	if (!mapping)
		mapping = cmo_mapping_by_name(dt_string(board->host.channel, "data-mapping"));
	if (mapping || !named || !dt_u32(board->host.channel, "fsl,data-width", &width))
		return mapping;

	return cmo_mapping_by_name(width == 18 ? "jeida-18" :
				   strcmp(named, "jeida") ? "vesa-24" : "jeida-24");
}

static bool plan_links(struct move *move, char why[MESSAGE_SIZE])
{
	const struct dt_node *first = dt_port(move->board.panel.node, 0);
	const struct dt_node *second = dt_port(move->board.panel.node, 1);

	move->source.links = move->board.host.links.count;
	if (move->source.links == 1 ? !has_link_mark(first) : has_link_mark(first) && has_link_mark(second))
		return true;
	if (!first || second || has_link_mark(first))
		return REFUSE(why,
			      "its ports do not say which link has the odd pixels; give port 0 and port 1 one each of dual-lvds-odd-pixels and dual-lvds-even-pixels");

	move->marks_ports = true;

	return true;
}

/* Only the last cell of a plain GPIO is known to be its flags. */
static bool can_turn_reset(const struct move *move)
{
	const struct dt_tree *tree = move->board.panel.node->tree;
	u32 cells;

	return !tree->partial && !dt_is_hidden(move->reset) &&
	       dt_u32(dt_target(tree, move->reset, 0), "#gpio-cells", &cells) && cells >= 2 &&
	       dt_count_cells(move->reset) - 1 == cells &&
	       can_refer_to(dt_target(tree, move->reset, 0));
}

bool plan_move(struct move *move, const struct board *board, const struct cmo_mode *mode,
	       char why[MESSAGE_SIZE])
{
	const struct dt_node *node = board->panel.node;

	*move = (struct move) {
		.board = *board,
		.source = { .name = board->panel.name, .facts = board->panel.facts },
		.reset = find_pin(node, "reset-gpios"),
	};
	/* With a row too, it may be panel-simple that has the panel, and leaves the pin alone. */
	move->turns_reset = board->panel.driver == &lvds_driver && !board->panel.row.compatible &&
			    can_turn_reset(move);
	if (!strchr(move->source.name, ',') && dt_string(node, "label"))
		move->source.name = dt_string(node, "label");
	else if (!strchr(move->source.name, ','))
		move->source.name = "panel";

	if (!can_refer_to(node))
		return REFUSE(why,
			      "this file does not show the node's path; give the compiled tree, with its overlays applied");
	if (node->open)
		return REFUSE(why, "the input ends inside this node");
	if (dt_is_hidden(dt_get(node, "data-mapping")))
		return REFUSE(why,
			      "a macro or an #ifdef hides its data-mapping; give the compiled tree");
	if (dt_get(node, "data-mapping") && board->panel.driver == &lvds_driver &&
	    !board->panel.facts.mapping)
		return REFUSE(why, "its data-mapping is none of 6 or 8 bits");
	for (size_t i = 0; i < ARRAY_SIZE(beyond); i++)
		if (dt_get(node, beyond[i]))
			return REFUSE(why, "this driver does not act on its %s", beyond[i]);

	move->source.facts.mapping = find_mapping(board);

	return plan_timing(move, mode, why) && plan_links(move, why) &&
	       draft_panel(&move->draft, &move->source, why);
}
