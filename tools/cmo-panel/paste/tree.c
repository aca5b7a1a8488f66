// SPDX-License-Identifier: GPL-2.0-only
/* Find the timings in a device tree, and which of them the kernel would use. */

#include "base/text.h"
#include "dt/timing.h"
#include "paste/fields.h"
#include "paste/tree.h"

static const struct key amlogic_keys[] = {
	{ "basic_setting", FIELD_WIDTH, 0, 6 }, { "basic_setting", FIELD_HEIGHT, 1, 6 },
	{ "basic_setting", FIELD_HTOTAL, 2, 6 }, { "basic_setting", FIELD_VTOTAL, 3, 6 },
	{ "lcd_timing", FIELD_HSYNC, 0, 5 }, { "lcd_timing", FIELD_HBACK, 1, 5 },
	{ "lcd_timing", FIELD_VSYNC, 3, 5 }, { "lcd_timing", FIELD_VBACK, 4, 5 },
	{ "clk_attr", FIELD_HZ_OR_RATE, 3, 3 }, { 0 }
};

/* A node is a vendor's timing if it has the first key. */
static const struct key * const vendor_keys[] = { allwinner_keys, amlogic_keys };

static bool is_timing(const struct dt_node *node)
{
	/* Many a node that is no timing has a clock-frequency. */
	for (unsigned int i = 1; i < DT_TIMING_NUMBERS; i++)
		if (dt_get(node, dt_timing_names[i]))
			return true;

	return dt_is_named(node, "panel-timing") || dt_is_named(node->parent, "display-timings");
}

static bool is_panel(const struct mode_list *list, const struct dt_node *node)
{
	return node && list->is_panel && list->is_panel(node);
}

static void name_properties(char text[REMARK_SIZE], const char *heading, u32 properties)
{
	const char *separator = text[0] ? "; " : "";

	for (unsigned int i = 0; i < DT_TIMING_NUMBERS; i++) {
		if (!(properties >> i & 1))
			continue;
		append(text, REMARK_SIZE, "%s%s%s", separator, heading, dt_timing_names[i]);
		separator = ", ";
		heading = "";
	}
}

static void read_timing(struct found_mode *found, const struct dt_node *node)
{
	struct dt_timing timing = dt_read_timing(node);

	found->mode = timing.mode;
	found->cut = node->open;
	if (found->cut)
		append(found->missing, REMARK_SIZE, "the timing node is cut short");
	name_properties(found->missing, "missing: ", timing.missing);
	name_properties(found->missing, "a macro, or not one or three numbers: ",
			timing.unreadable);
	if (!found->missing[0] && !mode_is_whole(&found->mode))
		mode_explain_missing(found, "the node gives a 0");
}

static void place_timing(const struct mode_list *list, struct found_mode *found,
			 const struct dt_node *node)
{
	const struct dt_node *owner = dt_get(node, "compatible") ? node : node->parent;
	const struct dt_node *native = NULL;

	if (owner && dt_is_named(owner, "display-timings")) {
		native = dt_follow(owner, "native-mode");
		if (native && native->parent != owner)
			native = NULL;
		owner = owner->parent;
	}
	if (native && native != node) {
		found->active = false;
		append(found->remark, REMARK_SIZE, "this is not the native-mode");
	}

	found->owner = owner;
	if (!is_panel(list, owner))
		return;

	found->panel = owner;
	if (node != dt_child(owner, "panel-timing")) {
		found->active = false;
		snprintf(found->remark, REMARK_SIZE,
			 "the driver ignores this timing; it reads only panel-timing");
	}
}

static void add_placed(struct mode_list *list, const struct dt_node *node, struct found_mode *found)
{
	dt_path(found->label, node);
	if (dt_disabled(node)) {
		found->active = false;
		snprintf(found->remark, REMARK_SIZE, "the node, or one above it, is disabled");
	}

	modes_add(list, found);
}

static bool read_vendors_node(const struct dt_node *node, const struct key *keys,
			      struct found_mode *found)
{
	struct mode_fields fields = { 0 };
	u32 value;

	/* Allwinner's older SoCs never had a vendor's tree. */
	field_set(&fields, FIELD_NEW_SOC, 1);
	for (const struct key *key = keys; key->name; key++) {
		const struct dt_property *property = dt_get(node, key->name);

		if (dt_count_cells(property) == key->last_cell + 1 &&
		    dt_cell(property, key->cell, &value))
			field_set(&fields, key->field, value);
		else if (property)
			fields.unreadable |= 1U << key->field;
	}

	return mode_from_fields(&fields, found);
}

struct cmo_mode read_allwinners_mode(const struct dt_node *node)
{
	struct found_mode found = { 0 };

	read_vendors_node(node, allwinner_keys, &found);

	return found.mode;
}

static void add_vendors_node(struct mode_list *list, const struct dt_node *node, const char *format,
			     const struct key *keys)
{
	struct found_mode found = {
		.line = node->line, .format = format, .active = true, .cut = node->open,
		.owner = node,
	};

	if (read_vendors_node(node, keys, &found))
		add_placed(list, node, &found);
}

static void add_node(struct mode_list *list, const struct dt_node *node, const char *format,
		     bool no_timing)
{
	struct found_mode found = {
		.line = node->line,
		.format = format,
		.active = true,
		.no_timing = no_timing,
	};

	if (no_timing) {
		found.owner = node;
		found.panel = node;
		if (node->open)
			append(found.remark, REMARK_SIZE,
			       "the input ends inside the node; a panel-timing may have followed");
	} else {
		read_timing(&found, node);
		place_timing(list, &found, node);
	}
	add_placed(list, node, &found);
}

void list_tree_modes(struct mode_list *list, const char *format)
{
	const struct dt_tree *tree = list->tree;

	if (tree->error[0])
		modes_refuse(list, tree->error_line, "%s", tree->error);
	if (list->refusal[0] || !tree->first)
		return;

	list->tree_format = format;
	dt_for_each_node(node, tree) {
		if (is_panel(list, node) && !dt_child(node, "panel-timing"))
			add_node(list, node, format, true);
		if (is_timing(node))
			add_node(list, node, format, false);
		for (size_t i = 0; i < ARRAY_SIZE(vendor_keys); i++)
			if (dt_get(node, vendor_keys[i]->name))
				add_vendors_node(list, node, format, vendor_keys[i]);
	}

	if (!list->count && !list->hint)
		list->hint = tree->partial ? "this part of a tree has no panel-timing" :
					     "the tree has no panel-timing";
}
