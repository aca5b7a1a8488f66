/* SPDX-License-Identifier: GPL-2.0-only */
/* What only its source knows of a compiled tree: the labels, and where each thing is written */

#ifndef DT_PLACES_H
#define DT_PLACES_H

#include "dt/tree.h"

/* What the compiler is told to call the file that it is given */
#define DT_OWN_FILE "<source>"

/* One of the files that made a tree */
struct dt_source {
	const char *path;
	FILE *annotated;	/* from 'dtc -T -T -O dts', or NULL for a blob */
	const void *overlay;	/* its blob, if it is an overlay */
	const void *merged;	/* the blob of the whole tree */
};

/* Give the board's own file first, and then each overlay in order. */
void dt_read_places(struct dt_tree *tree, const struct dt_source *source);

/* The place of the property, or else of its node. Its file is NULL if neither is known. */
struct dt_place dt_locate(struct where where);
/* Without the '&'. NULL if the node has none, or if the tree came as a blob. */
const char *dt_label(const struct dt_node *node);
void dt_set_label(const struct dt_node *node, const char *label);

#endif
