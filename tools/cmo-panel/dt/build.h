/* SPDX-License-Identifier: GPL-2.0-only */
/* For the readers: build a tree in the order of its source. After an error it takes no more. */

#ifndef DT_BUILD_H
#define DT_BUILD_H

#include "dt/tree.h"

#define MAX_DT_NAMES		50000	/* nodes and labels together */
#define MAX_DT_PROPERTIES	100000
#define MAX_DT_NODE_PROPERTIES	4096
#define MAX_DT_BYTES		(8 * 1024 * 1024)

/* Enter a node: "/", "&label", "&{/path}" or the name of a child. */
void dt_open(struct dt_tree *tree, const char *name, unsigned long line);
void dt_close(struct dt_tree *tree);
void dt_add_label(struct dt_tree *tree, const char *label);
void dt_add_phandle(struct dt_tree *tree, struct dt_node *node, u32 phandle);
/* The node that properties go to */
struct dt_node *dt_current(struct dt_tree *tree);
/* Copy the property into that node, in place of any with its name. */
void dt_set(struct dt_tree *tree, const struct dt_property *property, unsigned long line);
void dt_delete_property(struct dt_tree *tree, const char *name);
void dt_delete_node(struct dt_tree *tree, const char *name);
/*
 * Change a finished tree. Whatever was read from it before is then stale. A node that is
 * added is the one with that name, if there is one.
 */
const struct dt_node *dt_add_child(const struct dt_node *parent, const char *name);
void dt_remove_node(const struct dt_node *node);
/* Without bytes, the property is removed. */
void dt_amend(const struct dt_node *node, const char *name, const void *bytes, size_t size);
/* It gets one if it has none. */
u32 dt_phandle(const struct dt_node *node);

/* Give up on the tree. The first reason is kept. */
void dt_refuse(struct dt_tree *tree, unsigned long line, const char *format, ...) PRINTF(3);
/* Leaves an empty tree. */
void dt_free(struct dt_tree *tree);

#endif
