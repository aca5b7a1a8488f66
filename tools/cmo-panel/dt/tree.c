// SPDX-License-Identifier: GPL-2.0-only
/* Questions to a tree */

#include <endian.h>
#include <search.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "dt/tree.h"

int dt_compare_names(const void *left, const void *right)
{
	const struct dt_name *a = left, *b = right;

	if (a->parent != b->parent)
		return (uintptr_t)a->parent < (uintptr_t)b->parent ? -1 : 1;

	return strcmp(a->text, b->text);
}

int dt_compare_properties(const void *left, const void *right)
{
	return strcmp(*(const char * const *)left, *(const char * const *)right);
}

static bool is_gone(const struct dt_node *node)
{
	while (node && !node->gone)
		node = node->parent;

	return node;
}

struct dt_node *dt_lookup(const struct dt_tree *tree, const struct dt_node *parent,
			  const char *name)
{
	struct dt_name key = { parent, name };
	struct dt_name **known = tfind(&key, &tree->names, dt_compare_names);

	return known && !is_gone((*known)->node) ? (*known)->node : NULL;
}

const struct dt_node *dt_next_node(const struct dt_tree *tree, const struct dt_node *node)
{
	node = node ? node->next : tree->first;
	while (is_gone(node))
		node = node->next;

	return node;
}

const struct dt_node *dt_next_child(const struct dt_node *parent, const struct dt_node *child)
{
	if (!parent)
		return NULL;

	child = child ? child->sibling : parent->child;
	while (child && child->gone)
		child = child->sibling;

	return child;
}

const struct dt_node *dt_child(const struct dt_node *parent, const char *name)
{
	return parent ? dt_lookup(parent->tree, parent, name) : NULL;
}

const struct dt_node *dt_find(const struct dt_tree *tree, const char *reference)
{
	char path[MESSAGE_SIZE], *rest = NULL;
	const struct dt_node *node;

	if (starts_with(reference, "&{"))
		reference += 2;
	if (*reference != '/')
		return dt_lookup(tree, NULL, reference);

	snprintf(path, sizeof(path), "%s", reference);
	node = dt_lookup(tree, NULL, "/");
	for (const char *name = strtok_r(path, "/}", &rest); name;
	     name = strtok_r(NULL, "/}", &rest))
		node = dt_child(node, name);

	return node;
}

const struct dt_node *dt_by_phandle(const struct dt_tree *tree, u32 phandle)
{
	char name[NUMBER_SIZE];

	snprintf(name, sizeof(name), "#%u", phandle);

	return dt_lookup(tree, NULL, name);
}

bool dt_is_named(const struct dt_node *node, const char *name)
{
	return node && starts_with(node->name, name) && strchr("@", node->name[strlen(name)]);
}

const struct dt_node *dt_disabled(const struct dt_node *node)
{
	for (; node; node = node->parent) {
		const char *status = dt_string(node, "status");

		/* A Raspberry Pi overlay's fragment that only a parameter wakes */
		if (dt_is_named(node, "__dormant__"))
			return node;
		if (status && strcmp(status, "okay") != 0 && strcmp(status, "ok") != 0)
			return node;
	}

	return NULL;
}

char *dt_path(char text[DT_PATH_SIZE], const struct dt_node *node)
{
	char path[DT_PATH_SIZE], *start = path + DT_PATH_SIZE - 1;
	const char *cut = "";

	*start = '\0';
	for (; node && node->name[0] && !*cut; node = node->parent) {
		size_t length = strlen(node->name);

		if (length + strlen(".../") > (size_t)(start - path)) {
			cut = "...";
			continue;
		}
		if (*start && strcmp(node->name, "/") != 0)
			*--start = '/';
		start -= length;
		memcpy(start, node->name, length);
	}

	*text = '\0';
	append(text, DT_PATH_SIZE, "%s%s", cut, start);

	return text;
}

const struct dt_property *dt_get(const struct dt_node *node, const char *name)
{
	struct dt_property **known = node ? tfind(&name, &node->by_name, dt_compare_properties) :
					    NULL;

	return known ? *known : NULL;
}

size_t dt_count_cells(const struct dt_property *property)
{
	return property && !property->unknown ? property->size / sizeof(u32) : 0;
}

bool dt_cell(const struct dt_property *property, size_t index, u32 *value)
{
	if (index >= dt_count_cells(property) || (property->marks && property->marks[index]))
		return false;

	memcpy(value, property->bytes + index * sizeof(u32), sizeof(u32));
	*value = be32toh(*value);

	return true;
}

const struct dt_node *dt_target(const struct dt_tree *tree, const struct dt_property *property,
				size_t index)
{
	u32 phandle;

	if (index >= dt_count_cells(property))
		return NULL;
	if (!dt_cell(property, index, &phandle))
		return property->marks[index][0] ? dt_find(tree, property->marks[index]) : NULL;

	return dt_by_phandle(tree, phandle);
}

const char *dt_next_string(const struct dt_property *property, const char *string)
{
	if (!property || property->unknown || property->marks)
		return NULL;

	string = string ? string + strlen(string) + 1 : property->bytes;

	return string < property->bytes + property->size ? string : NULL;
}

bool dt_u32(const struct dt_node *node, const char *name, u32 *value)
{
	return dt_cell(dt_get(node, name), 0, value);
}

const char *dt_string(const struct dt_node *node, const char *name)
{
	return dt_next_string(dt_get(node, name), NULL);
}

const struct dt_node *dt_follow(const struct dt_node *node, const char *name)
{
	return node ? dt_target(node->tree, dt_get(node, name), 0) : NULL;
}

bool dt_string_is(const struct dt_node *node, const char *name, const char *wanted)
{
	const char *string = dt_string(node, name);

	return string && !strcmp(string, wanted);
}

bool dt_is_compatible(const struct dt_node *node, const char *patterns)
{
	dt_for_each_string(string, dt_get(node, "compatible"))
		if (matches_any(patterns, string))
			return true;

	return false;
}
