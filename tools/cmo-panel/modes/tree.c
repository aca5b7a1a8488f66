// SPDX-License-Identifier: GPL-2.0-only
/* Find the timings in a device tree, and read them as the kernel would. */

#include <string.h>

#include "base/text.h"
#include "dt/tree.h"

static bool is_named(const struct dt_node *node, const char *name)
{
	return node && !strcmp(node->name, name);
}

static bool is_timing(const struct dt_node *node)
{
	return node->present & DT_PORCHES_AND_SIZES || is_named(node, "panel-timing") ||
	       is_named(node->parent, "display-timings");
}

static bool is_gone(const struct dt_node *node)
{
	while (node && !node->deleted && !node->ignored)
		node = node->parent;

	return node;
}

static bool is_disabled(const struct dt_node *node)
{
	while (node && !node->disabled)
		node = node->parent;

	return node;
}

static bool is_vendors(const struct dt_tree *tree, const struct dt_node *node)
{
	const char *vendor = tree->list->vendor;

	for (size_t at = 0; node && at < node->compatible_size;
	     at += strlen(node->compatible + at) + 1)
		if (after_prefix(node->compatible + at, vendor))
			return true;

	return false;
}

/* Built from its end, which is the part to keep of a long path */
static void write_path(char label[LABEL_SIZE], const struct dt_node *node)
{
	char path[LABEL_SIZE], *start = path + LABEL_SIZE - 1;

	*start = '\0';
	for (; node && node->name[0]; node = node->parent) {
		size_t length = strlen(node->name);

		if (length + strlen(".../") > (size_t)(start - path)) {
			snprintf(label, LABEL_SIZE, "...%s", start);
			return;
		}
		if (*start && strcmp(node->name, "/") != 0)
			*--start = '/';
		start -= length;
		memcpy(start, node->name, length);
	}
	snprintf(label, LABEL_SIZE, "%s", start);
}

static void describe_panel(struct panel_node *panel, const struct dt_node *node)
{
	memcpy(panel->compatible, node->compatible, node->compatible_size);
	panel->compatible_size = node->compatible_size;
	panel->jeida = node->jeida;
	panel->vesa = node->vesa;
	panel->sellvds_gpio = node->present & DT_BIT(DT_SELLVDS);
	panel->odsel_gpio = node->present & DT_BIT(DT_ODSEL);
	panel->rpf_gpio = node->present & DT_BIT(DT_RPF);
}

/* The sum of an axis's numbers up to this one, or 0 if any is unknown */
static u32 sum_to(const struct dt_node *node, enum dt_property last)
{
	u64 sum = 0;

	for (enum dt_property i = last < DT_VACTIVE ? DT_HACTIVE : DT_VACTIVE; i <= last; i++) {
		if (!(node->known & DT_BIT(i)))
			return 0;
		sum += node->numbers[i];
	}

	return sum > UINT32_MAX ? UINT32_MAX : (u32)sum;
}

static void name_properties(char text[REMARK_SIZE], const char *heading, u32 properties)
{
	const char *separator = text[0] ? "; " : "";

	for (enum dt_property i = DT_CLOCK; i < DT_NUM_NUMBERS; i++) {
		if (!(properties & DT_BIT(i)))
			continue;
		append(text, REMARK_SIZE, "%s%s%s", separator, heading, dt_property_names[i]);
		separator = ", ";
		heading = "";
	}
}

static void read_timing(struct found_mode *found, const struct dt_node *node)
{
	found->mode = (struct cmo_mode) {
		/* The kernel rounds down too. */
		node->known & DT_BIT(DT_CLOCK) ? node->numbers[DT_CLOCK] / 1000 : 0,
		sum_to(node, DT_HACTIVE), sum_to(node, DT_HFRONT_PORCH),
		sum_to(node, DT_HSYNC_LEN), sum_to(node, DT_HBACK_PORCH),
		sum_to(node, DT_VACTIVE), sum_to(node, DT_VFRONT_PORCH),
		sum_to(node, DT_VSYNC_LEN), sum_to(node, DT_VBACK_PORCH),
		.interlace = node->present & DT_BIT(DT_INTERLACED),
		.doublescan = node->present & DT_BIT(DT_DOUBLESCAN),
	};

	found->cut = node->open;
	if (found->cut)
		append(found->missing, REMARK_SIZE, "the timing node is cut short");
	name_properties(found->missing, "missing: ", ~node->present);
	name_properties(found->missing, "a macro, or not one or three numbers: ",
			node->present & ~node->known);
	if (!found->missing[0] && !mode_is_whole(&found->mode))
		mode_explain_missing(found, "the node gives a 0");
}

static void place_timing(struct dt_tree *tree, struct found_mode *found, const struct dt_node *node)
{
	const struct dt_node *owner = node->compatible_size ? node : node->parent;
	const struct dt_node *native = NULL;

	if (is_named(owner, "display-timings")) {
		native = owner->reference ? dt_resolve(tree, owner->reference, false) : NULL;
		if (native && native->parent != owner)
			native = NULL;
		owner = owner->parent;
	}
	if (native && native != node) {
		found->active = false;
		append(found->remark, REMARK_SIZE, "this is not the native-mode");
	}

	if (!owner || !is_vendors(tree, owner))
		return;

	describe_panel(&found->node, owner);
	if (node != dt_child(tree, owner, "panel-timing")) {
		found->active = false;
		snprintf(found->remark, REMARK_SIZE,
			 "the driver ignores this timing; it reads only panel-timing");
	}
}

static void add_node(struct dt_tree *tree, const struct dt_node *node, const char *format,
		     bool no_timing)
{
	struct found_mode found = {
		.line = node->line,
		.format = format,
		.active = true,
		.no_timing = no_timing,
	};

	write_path(found.label, node);
	if (no_timing) {
		describe_panel(&found.node, node);
		if (node->open)
			append(found.remark, REMARK_SIZE,
			       "the input ends inside the node; a panel-timing may have followed");
	} else {
		read_timing(&found, node);
		place_timing(tree, &found, node);
	}
	if (is_disabled(node)) {
		found.active = false;
		snprintf(found.remark, REMARK_SIZE, "the node, or one above it, is disabled");
	}

	modes_add(tree->list, &found);
}

void dt_list_modes(struct dt_tree *tree, const char *format)
{
	for (const struct dt_node *node = tree->first; node; node = node->next) {
		if (is_gone(node))
			continue;
		if (is_vendors(tree, node) && !dt_child(tree, node, "panel-timing"))
			add_node(tree, node, format, true);
		if (is_timing(node))
			add_node(tree, node, format, false);
	}

	if (!tree->list->count && !tree->list->hint)
		tree->list->hint = "the tree has no panel-timing; includes are not followed";
}
