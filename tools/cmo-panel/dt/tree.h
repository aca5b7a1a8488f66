/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A device tree, whether it was read from a blob, from source or from sysfs.
 * Every function here takes NULL for a node or a property, and finds nothing in it.
 */

#ifndef DT_TREE_H
#define DT_TREE_H

#include "base/util.h"

#define MAX_DT_DEPTH	64
#define DT_NAME_SIZE	128
#define DT_PATH_SIZE	192

/* In the source that a tree was compiled from */
struct dt_place {
	const char *file;	/* or NULL if it is not known */
	unsigned long line;
};

struct dt_property {
	const char *name;	/* first, as its node's index looks for it there */
	struct dt_property *next, *previous;
	const char *bytes;	/* as in a blob, and then a NUL */
	size_t size;
	/*
	 * Only in a partial tree. NULL, or for each cell: NULL for a number, "&label" or
	 * "&{/path}" for a reference that no compiler has resolved, and "" for a macro.
	 */
	const char * const *marks;
	bool unknown;		/* a macro or an #ifdef hides the whole value */
	struct dt_place place;
};

struct dt_node {
	const struct dt_tree *tree;
	struct dt_node *parent, *child, *last_child, *sibling;
	struct dt_node *next;		/* in the order of the file */
	/* Without a parent: "/", "&label" if the node is defined elsewhere, or "" */
	const char *name;
	unsigned long line;		/* in the file that the user gave, or 0 */
	struct dt_place place;
	const char *label;
	struct dt_property *properties, *last_property;
	size_t num_properties;
	void *by_name;			/* the index of its properties */
	bool gone;			/* deleted, or the compiler's own, such as __fixups__ */
	bool open;			/* its closing brace has not come */
};

/* Zero it to start. */
struct dt_tree {
	struct dt_node *first;
	/* An overlay, or text that no compiler has read. It has timings, but no board. */
	bool partial;
	bool from_blob, is_overlay;
	bool has_header, has_includes;	/* its text has /dts-v1/, or includes more than numbers */
	bool from_source;		/* places.c knows its nodes' files and lines */
	bool has_uses;			/* users.c has made its index */
	char error[MESSAGE_SIZE];	/* why reading stopped, or empty */
	unsigned int depth;		/* of the node being read */
	unsigned long error_line;

	/* For graph.c */
	struct dt_link *links;
	size_t num_links;

	/* For build.c */
	struct dt_node *last;
	struct dt_node *loose;		/* holds what a fragment has outside any node */
	struct dt_node *path[MAX_DT_DEPTH];
	size_t num_names, num_properties, num_bytes;
	void *names;

	/* For places.c */
	void *texts;

	/* For users.c */
	void *uses;
};

/* A place in a tree. Either member may be NULL. */
struct where {
	const struct dt_node *node;
	const char *property;
};

#define AT(node, property)	((struct where){ node, property })
#define AT_NODE(node)		AT(node, NULL)

/* An entry of a tree's index: a child of a node, or without a parent "&label" or "#phandle" */
struct dt_name {
	const struct dt_node *parent;
	const char *text;
	struct dt_node *node;
};

int dt_compare_properties(const void *left, const void *right);
int dt_compare_names(const void *left, const void *right);
struct dt_node *dt_lookup(const struct dt_tree *tree, const struct dt_node *parent,
			  const char *name);

/* The next node in the file that is still there; the first one after NULL */
const struct dt_node *dt_next_node(const struct dt_tree *tree, const struct dt_node *node);
const struct dt_node *dt_next_child(const struct dt_node *parent, const struct dt_node *child);

#define dt_for_each_node(node, tree) \
	for (const struct dt_node *(node) = NULL; ((node) = dt_next_node(tree, node));)
#define dt_for_each_child(child, parent) \
	for (const struct dt_node *(child) = NULL; ((child) = dt_next_child(parent, child));)

const struct dt_node *dt_child(const struct dt_node *parent, const char *name);
/* By "/path", "&{/path}" or "&label" */
const struct dt_node *dt_find(const struct dt_tree *tree, const char *reference);
const struct dt_node *dt_by_phandle(const struct dt_tree *tree, u32 phandle);
/* Whether it has this name, with or without a unit address */
bool dt_is_named(const struct dt_node *node, const char *name);
/* The node, or the one above it, whose status switches it off; or NULL */
const struct dt_node *dt_disabled(const struct dt_node *node);
/* The end of the node's path, if the whole is too long */
char *dt_path(char text[DT_PATH_SIZE], const struct dt_node *node);
#define DT_PATH(node)	dt_path((char[DT_PATH_SIZE]) { 0 }, node)

const struct dt_property *dt_get(const struct dt_node *node, const char *name);
size_t dt_count_cells(const struct dt_property *property);
/* False if there is no such cell, or if it is no plain number */
bool dt_cell(const struct dt_property *property, size_t index, u32 *value);
/* The node that a cell refers to, if it is in this tree */
const struct dt_node *dt_target(const struct dt_tree *tree, const struct dt_property *property,
				size_t index);
/* The string after this one; the first one after NULL */
const char *dt_next_string(const struct dt_property *property, const char *string);

#define dt_for_each_string(string, property) \
	for (const char *(string) = NULL; ((string) = dt_next_string(property, string));)

/* The first cell, the first string or the first target of a node's property */
bool dt_u32(const struct dt_node *node, const char *name, u32 *value);
const char *dt_string(const struct dt_node *node, const char *name);
const struct dt_node *dt_follow(const struct dt_node *node, const char *name);
bool dt_string_is(const struct dt_node *node, const char *name, const char *wanted);
/* Whether one of its compatible strings matches one of these shell patterns, parted by spaces */
bool dt_is_compatible(const struct dt_node *node, const char *patterns);

#endif
