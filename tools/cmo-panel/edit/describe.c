// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>

#include "base/text.h"
#include "edit/describe.h"
#include "edit/print.h"
#include "model/panels.h"
#include "panel/panels.h"

/* Returns false, for the caller to pass on. */
static bool PRINTF(2) refuse(const struct describer *describer, const char *format, ...)
{
	char text[2 * MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	complain("%s: %s", describer->name, make_printable(text));

	return false;
}

static enum panel_rank rank_other(const struct dt_node *node, const struct simple_table *simple)
{
	return is_panel_node(node) ? RANK_NONE : rank_panel(node, simple);
}

/* Beside a panel that has moved, only one that is plainly LVDS and in use is left to move. */
static enum panel_rank rank_to_move(const struct dt_tree *tree, const struct simple_table *simple,
				    const struct dt_node **moved)
{
	enum panel_rank best = RANK_NONE;

	*moved = NULL;
	dt_for_each_node(node, tree) {
		enum panel_rank rank = rank_other(node, simple);

		best = rank > best ? rank : best;
		if (is_panel_node(node) && !dt_disabled(node))
			*moved = node;
	}

	return *moved && best != RANK_ENABLED ? RANK_NONE : best;
}

static bool describe_node(const struct describer *describer, const struct dt_node *node,
			  bool *printed)
{
	struct board board = read_board(node, NULL,
					make_kernel(describer->kernel, describer->simple));
	const char *stays = describer->why_stays ? describer->why_stays(node) : NULL;
	char why[MESSAGE_SIZE];
	struct cmo_mode mode;
	struct plan plan;
	bool active = describer->active_mode && describer->active_mode(describer, node, &mode);

	if (stays)
		return refuse(describer, "%s: %s", DT_PATH(node), stays);
	if (!plan_panel(&plan, &board, active ? &mode : NULL, why))
		return refuse(describer, "%s: %s%s", DT_PATH(node), why,
			      describer->active_mode && !active ?
			      "; and no mode is known to be on it" : "");

	if (*printed)
		putchar('\n');
	print_plan(&plan);
	*printed = true;

	return plan.source.facts.mapping ||
	       refuse(describer, "%s: add its data-mapping, as the comment says; %s", DT_PATH(node),
		      board.panel.unknown[0] ? board.panel.unknown :
					       "neither its driver nor the tree names one");
}

bool describe_tree(const struct describer *describer, const struct dt_tree *tree)
{
	const struct dt_node *moved;
	enum panel_rank wanted = rank_to_move(tree, describer->simple, &moved);
	bool whole = true, printed = false;

	if (!wanted && moved)
		return refuse(describer, "%s is for this driver already", DT_PATH(moved));
	if (!wanted)
		return refuse(describer, "the device tree has no LVDS panel");

	dt_for_each_node(node, tree)
		if (rank_other(node, describer->simple) == wanted)
			whole &= describe_node(describer, node, &printed);

	return whole;
}

/* An EDID's first detailed timing is its preferred one. */
static const struct found_mode *choose_timing(const struct describer *describer,
					      const struct mode_list *list)
{
	const struct found_mode *chosen = NULL;
	bool any_active = false, all_edid = true;
	size_t count = 0;

	for (size_t i = 0; i < list->count; i++) {
		any_active |= list->modes[i]->active;
		all_edid &= !strcmp(list->modes[i]->format, "edid-decode");
	}
	for (size_t i = 0; i < list->count; i++)
		if (list->modes[i]->active == any_active && !count++)
			chosen = list->modes[i];

	if (!chosen)
		refuse(describer, "no timing found: %s", list->hint ? list->hint :
		       "expected a device tree, or one whole timing such as edid-decode prints");
	else if (count > 1 && !all_edid)
		refuse(describer, "it has %zu timings; keep only the panel's", count);
	else if (chosen->cut || !mode_is_whole(&chosen->mode))
		refuse(describer, "the timing is not whole: %s", chosen->missing);
	else
		return chosen;

	return NULL;
}

static bool describe_timing(const struct describer *describer, const struct mode_list *list)
{
	const struct found_mode *found = choose_timing(describer, list);
	char why[MESSAGE_SIZE];
	struct plan plan;

	if (!found)
		return false;
	if (!plan_bare_timing(&plan, &found->mode, why))
		return refuse(describer, "%s", why);

	if (list->count > 1)
		printf("/* Of the file's %zu timings, this is the one in line %lu. */\n",
		       list->count, found->line);
	print_plan(&plan);

	return true;
}

/* A fragment that is no more than a timing node counts as a timing. */
static bool has_device(const struct dt_tree *tree)
{
	dt_for_each_node(node, tree)
		if (dt_get(node, "compatible"))
			return true;

	return false;
}

bool describe_modes(const struct describer *describer, const struct mode_list *list)
{
	if (list->tree->first && !list->tree->partial)
		return describe_tree(describer, list->tree);
	if (has_device(list->tree))
		return refuse(describer, "this is only a part of a board; give the whole tree");

	return describe_timing(describer, list);
}
