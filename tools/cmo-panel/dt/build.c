// SPDX-License-Identifier: GPL-2.0-only
/* Build the tree as dtc and the overlay code would: a node that is named again is amended. */

#include <endian.h>
#include <search.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "dt/build.h"

void dt_refuse(struct dt_tree *tree, unsigned long line, const char *format, ...)
{
	va_list args;

	if (tree->error[0])
		return;

	tree->error_line = line;
	va_start(args, format);
	vsnprintf(tree->error, sizeof(tree->error), format, args);
	va_end(args);
}

/* Returns the tree's copy of the text. */
static const char *add_name(struct dt_tree *tree, const struct dt_node *parent, const char *text,
			    struct dt_node *node)
{
	size_t size = strlen(text) + 1;
	struct dt_name *name = grow(NULL, 1, sizeof(*name) + size), **known;

	*name = (struct dt_name){ parent, memcpy(name + 1, text, size) };
	known = tsearch(name, &tree->names, dt_compare_names);
	if (!known)
		die("out of memory");
	if (*known != name)
		free(name);
	(*known)->node = node;

	if (++tree->num_names > MAX_DT_NAMES)
		dt_refuse(tree, node->line, "more nodes and labels than the limit of %d",
			  MAX_DT_NAMES);

	return (*known)->text;
}

static void refuse_depth(struct dt_tree *tree, unsigned long line)
{
	dt_refuse(tree, line, "nodes nest deeper than the limit of %d", MAX_DT_DEPTH);
}

/* These mirror real nodes and properties, with other meanings. */
static bool is_compilers_own(const char *name)
{
	static const char * const names[] = {
		"__local_fixups__", "__fixups__", "__symbols__", "__overrides__", "aliases",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(name, names[i]))
			return true;

	return false;
}

static struct dt_node *add_node(struct dt_tree *tree, struct dt_node *parent, const char *name,
				unsigned long line)
{
	struct dt_node *node = grow(NULL, 1, sizeof(*node));
	unsigned int depth = 0;

	*node = (struct dt_node){ .tree = tree, .parent = parent, .line = line };
	node->name = add_name(tree, parent, name, node);
	node->gone = (parent && parent->gone) || is_compilers_own(name);

	*(tree->last ? &tree->last->next : &tree->first) = node;
	tree->last = node;
	if (parent) {
		*(parent->last_child ? &parent->last_child->sibling : &parent->child) = node;
		parent->last_child = node;
	}

	/* References can build a tree that is deeper than its braces. */
	for (; parent; parent = parent->parent)
		depth++;
	if (depth > MAX_DT_DEPTH)
		refuse_depth(tree, line);

	return node;
}

static struct dt_node *get_child(struct dt_tree *tree, struct dt_node *parent, const char *name,
				 unsigned long line)
{
	struct dt_node *node = dt_lookup(tree, parent, name);

	return node ? node : add_node(tree, parent, name, line);
}

/* As dt_find(), but what is not there is made, as it must be elsewhere. */
static struct dt_node *get_node(struct dt_tree *tree, const char *reference, unsigned long line)
{
	char path[DT_NAME_SIZE], *rest = NULL;
	struct dt_node *node;

	if (starts_with(reference, "&{"))
		reference += 2;
	if (*reference != '/')
		return get_child(tree, NULL, reference, line);

	snprintf(path, sizeof(path), "%s", reference);
	node = get_child(tree, NULL, "/", line);
	for (const char *name = strtok_r(path, "/}", &rest); name;
	     name = strtok_r(NULL, "/}", &rest))
		node = get_child(tree, node, name, line);

	return node;
}

/* The node that an overlay's fragment amends, or NULL if only a phandle names it */
static struct dt_node *get_target(struct dt_tree *tree, const struct dt_node *fragment,
				  unsigned long line)
{
	const struct dt_property *target = dt_get(fragment, "target");
	const char *reference = dt_string(fragment, "target-path");

	if (dt_count_cells(target) && target->marks)
		reference = target->marks[0];
	if (!reference || !*reference || !strchr("/&", *reference))
		return (struct dt_node *)dt_follow(fragment, "target");

	return get_node(tree, reference, line);
}

struct dt_node *dt_current(struct dt_tree *tree)
{
	if (tree->depth)
		return tree->path[tree->depth - 1];
	if (!tree->loose)
		tree->loose = add_node(tree, NULL, "", 0);

	return tree->loose;
}

void dt_open(struct dt_tree *tree, const char *name, unsigned long line)
{
	struct dt_node *node = NULL;

	if (tree->depth == MAX_DT_DEPTH)
		refuse_depth(tree, line);
	if (tree->error[0])
		return;

	/* The kernel looks this one up without its unit address. */
	if (starts_with(name, "panel-timing@"))
		name = "panel-timing";

	/* Two pasted fragments with the same name are two things, not one amended. */
	if (!tree->depth && dt_child(tree->loose, name))
		tree->loose = NULL;

	if (*name == '/' || *name == '&') {
		node = get_node(tree, name, line);
	} else if (!strcmp(name, "__overlay__")) {
		tree->partial = true;
		tree->is_overlay = true;
		node = get_target(tree, dt_current(tree), line);
	}
	if (!node)
		node = get_child(tree, dt_current(tree), name, line);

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
	if (!tree->error[0])
		add_name(tree, NULL, name, dt_current(tree));
}

void dt_add_phandle(struct dt_tree *tree, struct dt_node *node, u32 phandle)
{
	char name[NUMBER_SIZE];

	snprintf(name, sizeof(name), "#%u", phandle);
	add_name(tree, NULL, name, node);
}

static const char *put_bytes(char **at, const char *bytes, size_t size)
{
	char *copy = *at;

	if (size)
		memcpy(copy, bytes, size);
	copy[size] = '\0';
	*at += size + 1;

	return copy;
}

/* In one block, so that free() is enough */
static struct dt_property *copy_property(const struct dt_property *property, size_t *size)
{
	size_t cells = property->marks ? property->size / sizeof(u32) : 0;
	struct dt_property *copy;
	const char **marks;
	char *at;

	*size = cells * sizeof(*marks) + strlen(property->name) + 1 + property->size + 1;
	for (size_t i = 0; i < cells; i++)
		*size += property->marks[i] ? strlen(property->marks[i]) + 1 : 0;

	copy = grow(NULL, 1, sizeof(*copy) + *size);
	marks = (const char **)(copy + 1);
	at = (char *)(marks + cells);
	*copy = (struct dt_property){ .size = property->size, .unknown = property->unknown };
	copy->name = put_bytes(&at, property->name, strlen(property->name));
	copy->bytes = put_bytes(&at, property->bytes, property->size);
	copy->marks = cells ? marks : NULL;
	for (size_t i = 0; i < cells; i++) {
		const char *mark = property->marks[i];

		marks[i] = mark ? put_bytes(&at, mark, strlen(mark)) : NULL;
	}

	return copy;
}

static void remove_property(struct dt_node *node, const char *name)
{
	struct dt_property *property = (struct dt_property *)dt_get(node, name);

	if (!property)
		return;

	tdelete(property, &node->by_name, dt_compare_properties);
	*(property->previous ? &property->previous->next : &node->properties) = property->next;
	*(property->next ? &property->next->previous : &node->last_property) = property->previous;
	node->num_properties--;
	free(property);
}

static void add_property(struct dt_node *node, struct dt_property *property)
{
	remove_property(node, property->name);
	if (!tsearch(property, &node->by_name, dt_compare_properties))
		die("out of memory");

	property->previous = node->last_property;
	*(node->last_property ? &node->last_property->next : &node->properties) = property;
	node->last_property = property;
	node->num_properties++;
}

void dt_set(struct dt_tree *tree, const struct dt_property *property, unsigned long line)
{
	struct dt_node *node;
	size_t size;
	u32 phandle;

	if (tree->error[0])
		return;
	if (!tree->depth && dt_get(tree->loose, property->name))
		tree->loose = NULL;

	node = dt_current(tree);
	if (node->gone)
		return;
	if (!node->line)
		node->line = line;

	add_property(node, copy_property(property, &size));
	tree->num_bytes += size;
	if (node->num_properties > MAX_DT_NODE_PROPERTIES ||
	    ++tree->num_properties > MAX_DT_PROPERTIES || tree->num_bytes > MAX_DT_BYTES)
		dt_refuse(tree, line,
			  "more properties than the limit of %d in a node, or %d and %d bytes in all",
			  MAX_DT_NODE_PROPERTIES, MAX_DT_PROPERTIES, MAX_DT_BYTES);

	if ((!strcmp(property->name, "phandle") || !strcmp(property->name, "linux,phandle")) &&
	    dt_cell(property, 0, &phandle))
		dt_add_phandle(tree, node, phandle);
}

void dt_delete_property(struct dt_tree *tree, const char *name)
{
	if (tree->depth)
		remove_property(dt_current(tree), name);
}

void dt_delete_node(struct dt_tree *tree, const char *name)
{
	struct dt_node *node = NULL;

	if (*name == '&')
		node = (struct dt_node *)dt_find(tree, name);
	else if (tree->depth)
		node = dt_lookup(tree, dt_current(tree), name);
	if (node)
		node->gone = true;
}

static struct dt_tree *forget_indexes(const struct dt_node *node)
{
	struct dt_tree *tree = (struct dt_tree *)node->tree;

	tdestroy(tree->uses, free);
	free(tree->links);
	tree->uses = NULL;
	tree->has_uses = false;
	tree->links = NULL;
	tree->num_links = 0;

	return tree;
}

const struct dt_node *dt_add_child(const struct dt_node *parent, const char *name)
{
	return get_child(forget_indexes(parent), (struct dt_node *)parent, name, 0);
}

void dt_remove_node(const struct dt_node *node)
{
	forget_indexes(node);
	((struct dt_node *)node)->gone = true;
}

void dt_amend(const struct dt_node *node, const char *name, const void *bytes, size_t size)
{
	struct dt_property property = { .name = name, .bytes = bytes, .size = size };

	forget_indexes(node);
	if (bytes)
		add_property((struct dt_node *)node, copy_property(&property, &size));
	else
		remove_property((struct dt_node *)node, name);
}

u32 dt_phandle(const struct dt_node *node)
{
	u32 phandle;

	if (dt_u32(node, "phandle", &phandle) && dt_by_phandle(node->tree, phandle) == node)
		return phandle;

	for (phandle = U32_MAX - 1; dt_by_phandle(node->tree, phandle);)
		phandle--;
	dt_amend(node, "phandle", &(u32){ htobe32(phandle) }, sizeof(phandle));
	dt_add_phandle((struct dt_tree *)node->tree, (struct dt_node *)node, phandle);

	return phandle;
}

void dt_free(struct dt_tree *tree)
{
	while (tree->first) {
		struct dt_node *node = tree->first;

		tdestroy(node->by_name, free);
		tree->first = node->next;
		free(node);
	}
	tdestroy(tree->names, free);
	tdestroy(tree->uses, free);
	tdestroy(tree->texts, free);
	free(tree->links);
	*tree = (struct dt_tree){ 0 };
}
