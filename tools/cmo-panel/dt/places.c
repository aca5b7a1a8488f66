// SPDX-License-Identifier: GPL-2.0-only
/*
 * dtc's annotated source has one line for each property and each brace. It ends in a comment
 * with the places that made it, as in "soc.dtsi:19:3-25:3, board.dts:12:3-30:3".
 */

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "base/text.h"
#include "dt/overlay.h"
#include "dt/places.h"

struct reader {
	struct dt_tree *tree;
	const struct dt_source *source;
	struct dt_node *path[MAX_DT_DEPTH + 2];	/* NULL where the tree has no such node */
	unsigned int depth;
	char fragment[DT_NAME_SIZE];		/* the last child of the root */
};

static int compare_texts(const void *left, const void *right)
{
	return strcmp(left, right);
}

/* Returns the tree's one copy of it. */
static const char *keep_text(struct dt_tree *tree, const char *text)
{
	char **known = tfind(text, &tree->texts, compare_texts);
	size_t size = strlen(text) + 1;

	if (!known)
		known = tsearch(copy_of(text, size), &tree->texts, compare_texts);
	if (!known)
		die("out of memory");

	return *known;
}

/* Cut "FILE:LINE:COLUMN-LINE:COLUMN" off the list. Returns false at its end. */
static bool next_place(char **list, const char **file, unsigned long *line)
{
	for (char *colon = *list; (colon = strchr(colon, ':')); colon++) {
		size_t length = strspn(colon, "0123456789:-");

		if (!memchr(colon, '-', length) || !strchr(", ", colon[length]))
			continue;

		*file = *list;
		*line = strtoul(colon + 1, NULL, 10);
		*list = colon + length + strspn(colon + length, ", ");
		*colon = '\0';
		return true;
	}

	return false;
}

/* The first place in the file that the user gave, or else the last amendment */
static struct dt_place choose_place(const struct reader *reader, char *list, bool *is_own)
{
	struct dt_place place = { 0 };

	*is_own = false;
	while (!*is_own && next_place(&list, &place.file, &place.line))
		*is_own = !strcmp(place.file, DT_OWN_FILE);
	if (!place.file)
		return place;

	while (starts_with(place.file, "./"))
		place.file += 2;
	place.file = keep_text(reader->tree, *is_own ? reader->source->path : place.file);

	return place;
}

static const struct dt_node *find_node(struct reader *reader, const char *name)
{
	const struct dt_source *source = reader->source;

	if (!reader->depth)
		return source->overlay ? NULL : dt_find(reader->tree, "/");
	if (reader->depth == 1)
		snprintf(reader->fragment, sizeof(reader->fragment), "%s", name);
	if (source->overlay && reader->depth == 2 && !strcmp(name, "__overlay__"))
		return overlay_target(reader->tree, source->merged, source->overlay,
				      reader->fragment);
	if (starts_with(name, "panel-timing@"))
		name = "panel-timing";

	return dt_child(reader->path[reader->depth - 1], name);
}

static void open_node(struct reader *reader, const char *name, const char *label, char *places)
{
	struct dt_node *node = (struct dt_node *)find_node(reader, name);
	bool is_own;

	reader->path[reader->depth++] = node;
	if (!node)
		return;

	if (label && !node->label && reader->tree->from_source)
		node->label = keep_text(reader->tree, label);
	if (node->line)
		return;

	node->place = choose_place(reader, places, &is_own);
	if (is_own && !reader->source->overlay)
		node->line = node->place.line;
}

static void place_property(const struct reader *reader, const char *name, char *places)
{
	struct dt_property *property;
	bool is_own;

	property = (struct dt_property *)dt_get(reader->path[reader->depth - 1], name);
	if (property)
		property->place = choose_place(reader, places, &is_own);
}

static void read_line(struct reader *reader, char *line)
{
	char *comment = NULL, *label = NULL, *rest = NULL, *name;
	bool opens;

	/* A string may hold the same mark. */
	for (char *at = line; (at = strstr(at, " /* ")); at++)
		comment = at;
	if (!comment || comment == line)
		return;

	opens = comment[-1] == '{';
	*comment = '\0';
	comment += strlen(" /* ");
	for (name = strtok_r(line, "\t ;", &rest); name && name[strlen(name) - 1] == ':';
	     name = strtok_r(NULL, "\t ;", &rest)) {
		name[strlen(name) - 1] = '\0';
		label = label ? label : name;
	}

	if (name && opens)
		open_node(reader, name, label, comment);
	else if (name && reader->depth && *name == '}')
		reader->depth--;
	else if (name && reader->depth)
		place_property(reader, name, comment);
}

/* What a compiled overlay has set is no longer what the board's source says. */
static void forget_places(struct reader *reader)
{
	const void *overlay = reader->source->overlay;
	int depth = 0, offset;

	for (int node = 0; node >= 0 && depth >= 0 && depth < (int)ARRAY_SIZE(reader->path);
	     node = fdt_next_node(overlay, node, &depth)) {
		const char *name = fdt_get_name(overlay, node, NULL);

		reader->depth = (unsigned int)depth;
		reader->path[depth] = (struct dt_node *)find_node(reader, name ? name : "");
		fdt_for_each_property_offset(offset, overlay, node) {
			struct dt_property *property;

			if (!fdt_getprop_by_offset(overlay, offset, &name, NULL))
				continue;
			property = (struct dt_property *)dt_get(reader->path[depth], name);
			if (property)
				property->place = (struct dt_place){ 0 };
		}
	}
}

void dt_read_places(struct dt_tree *tree, const struct dt_source *source)
{
	struct reader reader = { tree, source };
	char *line = NULL;
	size_t size = 0;

	if (!source->annotated) {
		if (source->overlay)
			forget_places(&reader);
		return;
	}

	tree->from_source |= !source->overlay;
	while (reader.depth < ARRAY_SIZE(reader.path) &&
	       getline(&line, &size, source->annotated) > 0)
		read_line(&reader, line);
	free(line);
}

struct dt_place dt_locate(struct where where)
{
	const struct dt_property *property = NULL;

	if (where.property)
		property = dt_get(where.node, where.property);
	if (property && property->place.file)
		return property->place;

	return where.node ? where.node->place : (struct dt_place){ 0 };
}

const char *dt_label(const struct dt_node *node)
{
	return node ? node->label : NULL;
}

void dt_set_label(const struct dt_node *node, const char *label)
{
	((struct dt_node *)node)->label = keep_text((struct dt_tree *)node->tree, label);
}
