// SPDX-License-Identifier: GPL-2.0-only
/* Build the tree as dtc and the overlay code would: a node that is named again is amended. */

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "dt/tree.h"

const char * const dt_property_names[DT_NUM_PROPERTIES] = {
	"clock-frequency",
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
	"interlaced", "doublescan", "sellvds-gpios", "odsel-gpios", "rpf-gpios",
	"compatible", "status", "data-mapping", "target-path",
	"phandle", "linux,phandle", "native-mode", "target",
};

/* A child of a node. Without a parent it is "&label", or "#phandle". */
struct name {
	const struct dt_node *parent;
	const char *text;
	struct dt_node *node;
};

enum dt_property dt_find_property(const char *name)
{
	enum dt_property property = DT_CLOCK;

	while (property < DT_NUM_PROPERTIES && strcmp(name, dt_property_names[property]) != 0)
		property++;

	return property;
}

static int compare_names(const void *left, const void *right)
{
	const struct name *a = left, *b = right;

	if (a->parent != b->parent)
		return (uintptr_t)a->parent < (uintptr_t)b->parent ? -1 : 1;

	return strcmp(a->text, b->text);
}

struct dt_node *dt_child(const struct dt_tree *tree, const struct dt_node *parent, const char *name)
{
	struct name **known = tfind(&(struct name){ parent, name }, &tree->names, compare_names);

	return known && !(*known)->node->deleted ? (*known)->node : NULL;
}

/* Returns the tree's copy of the text. */
static const char *add_name(struct dt_tree *tree, const struct dt_node *parent, const char *text,
			    struct dt_node *node)
{
	size_t size = strlen(text) + 1;
	struct name *name = grow(NULL, 1, sizeof(*name) + size), **known;

	*name = (struct name){ parent, memcpy(name + 1, text, size) };
	known = tsearch(name, &tree->names, compare_names);
	if (!known)
		die("out of memory");
	if (*known != name)
		free(name);
	(*known)->node = node;
	tree->too_large |= ++tree->num_names > MAX_DT_NAMES;

	return (*known)->text;
}

static struct dt_node *add_node(struct dt_tree *tree, struct dt_node *parent, const char *name)
{
	struct dt_node *node = grow(NULL, 1, sizeof(*node));
	unsigned int depth = 0;

	*node = (struct dt_node){ .parent = parent };
	node->name = add_name(tree, parent, name, node);
	/* These mirror real nodes and properties, with other meanings. */
	node->ignored = (parent && parent->ignored) || !strcmp(name, "__local_fixups__") ||
			!strcmp(name, "__fixups__") || !strcmp(name, "__symbols__") ||
			!strcmp(name, "__overrides__") || !strcmp(name, "aliases");
	node->disabled = !strcmp(name, "__dormant__");

	*(tree->last ? &tree->last->next : &tree->first) = node;
	tree->last = node;

	/* References can build a tree that is deeper than its braces. */
	for (; parent; parent = parent->parent)
		depth++;
	tree->too_deep |= depth > MAX_DT_DEPTH;

	return node;
}

static struct dt_node *get_child(struct dt_tree *tree, struct dt_node *parent, const char *name,
				 bool create)
{
	struct dt_node *node = dt_child(tree, parent, name);

	return node || !create ? node : add_node(tree, parent, name);
}

struct dt_node *dt_resolve(struct dt_tree *tree, const char *reference, bool create)
{
	char path[DT_NAME_SIZE], *rest = NULL;
	struct dt_node *node;

	if (starts_with(reference, "&{"))
		reference += 2;
	if (*reference != '/')
		return get_child(tree, NULL, reference, create && *reference == '&');

	snprintf(path, sizeof(path), "%s", reference);
	node = get_child(tree, NULL, "/", create);
	for (const char *name = strtok_r(path, "/}", &rest); name && node;
	     name = strtok_r(NULL, "/}", &rest))
		node = get_child(tree, node, name, create);

	return node;
}

struct dt_node *dt_current(struct dt_tree *tree)
{
	if (tree->depth)
		return tree->path[tree->depth - 1];
	if (!tree->loose)
		tree->loose = add_node(tree, NULL, "");

	return tree->loose;
}

static bool is_full(const struct dt_tree *tree)
{
	return tree->too_deep || tree->too_large;
}

void dt_open(struct dt_tree *tree, const char *name, unsigned long line)
{
	struct dt_node *parent, *node = NULL;

	tree->too_deep |= tree->depth == MAX_DT_DEPTH;
	if (is_full(tree))
		return;

	/* The kernel looks this one up without its unit address. */
	if (starts_with(name, "panel-timing@"))
		name = "panel-timing";

	/* Two pasted fragments with the same name are two things, not one amended. */
	if (!tree->depth && tree->loose && dt_child(tree, tree->loose, name))
		tree->loose = NULL;

	parent = dt_current(tree);
	if (*name == '/' || *name == '&')
		node = dt_resolve(tree, name, true);
	else if (!strcmp(name, "__overlay__") && parent->reference && !parent->ignored)
		node = dt_resolve(tree, parent->reference, true);
	if (!node)
		node = get_child(tree, parent, name, true);

	if (!node->line)
		node->line = line;
	node->open = true;
	tree->path[tree->depth++] = node;
}

void dt_close(struct dt_tree *tree)
{
	if (tree->depth)
		tree->path[--tree->depth]->open = false;
	else
		tree->loose = NULL;
}

void dt_add_label(struct dt_tree *tree, const char *label)
{
	char name[DT_NAME_SIZE];

	snprintf(name, sizeof(name), "&%s", label);
	if (!is_full(tree))
		add_name(tree, NULL, name, dt_current(tree));
}

static char *copy_text(char *old, const char *text, size_t size)
{
	char *copy = grow(old, size + 1, 1);

	copy[size] = '\0';

	return memcpy(copy, text, size);
}

static bool is_text(const struct dt_value *value, const char *text)
{
	return value->size == strlen(text) + 1 && !memcmp(value->text, text, value->size);
}

static void set_other(struct dt_tree *tree, struct dt_node *node, enum dt_property property,
		      const struct dt_value *value)
{
	size_t size = value->size < COMPATIBLE_SIZE ? value->size : COMPATIBLE_SIZE - 1;
	char phandle[NUMBER_SIZE];

	snprintf(phandle, sizeof(phandle), "#%u", value->number);

	if (property == DT_COMPATIBLE) {
		node->compatible = copy_text(node->compatible, value->text, size);
		node->compatible_size = size;
	} else if (property == DT_STATUS) {
		node->disabled = size && !is_text(value, "okay") && !is_text(value, "ok");
	} else if (property == DT_DATA_MAPPING) {
		node->jeida = is_text(value, "jeida-24");
		node->vesa = is_text(value, "vesa-24");
	} else if (property == DT_PHANDLE || property == DT_LINUX_PHANDLE) {
		if (value->known)
			add_name(tree, NULL, phandle, node);
	} else if (value->known && property != DT_TARGET_PATH) {
		node->reference = copy_text(node->reference, phandle, strlen(phandle));
	} else {
		node->reference = copy_text(node->reference, value->text, size);
	}
}

void dt_set(struct dt_tree *tree, enum dt_property property, const struct dt_value *value,
	    unsigned long line)
{
	struct dt_node *node;

	if (is_full(tree))
		return;
	if (!tree->depth && tree->loose && tree->loose->present & DT_BIT(property))
		tree->loose = NULL;

	node = dt_current(tree);
	if (node->ignored)
		return;
	if (!node->line)
		node->line = line;
	node->present |= DT_BIT(property);

	if (property < DT_NUM_NUMBERS) {
		node->numbers[property] = value->number;
		node->known &= ~DT_BIT(property);
		node->known |= value->known ? DT_BIT(property) : 0;
	} else if (property >= DT_COMPATIBLE) {
		set_other(tree, node, property, value);
	}
}

void dt_delete_property(struct dt_tree *tree, enum dt_property property)
{
	struct dt_node *node;

	if (!tree->depth)
		return;

	dt_set(tree, property, &(struct dt_value){ .text = "" }, 0);
	node = dt_current(tree);
	node->present &= ~DT_BIT(property);
}

void dt_delete_node(struct dt_tree *tree, const char *name)
{
	struct dt_node *node = NULL;

	if (*name == '&')
		node = dt_resolve(tree, name, false);
	else if (tree->depth)
		node = dt_child(tree, dt_current(tree), name);
	if (node)
		node->deleted = true;
}

void dt_check_limits(const struct dt_tree *tree, unsigned long line)
{
	if (tree->too_deep)
		modes_refuse(tree->list, line, "nodes nest deeper than the limit of %d",
			     MAX_DT_DEPTH);
	if (tree->too_large)
		modes_refuse(tree->list, line, "more nodes and labels than the limit of %d",
			     MAX_DT_NAMES);
}

void dt_free(struct dt_tree *tree)
{
	while (tree->first) {
		struct dt_node *node = tree->first;

		tree->first = node->next;
		free(node->compatible);
		free(node->reference);
		free(node);
	}
	tdestroy(tree->names, free);
	*tree = (struct dt_tree){ .list = tree->list };
}
