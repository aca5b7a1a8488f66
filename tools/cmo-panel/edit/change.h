/* SPDX-License-Identifier: GPL-2.0-only */
/* Edits to a tree. Each takes effect at once, and is kept to be printed as source. */

#ifndef EDIT_CHANGE_H
#define EDIT_CHANGE_H

#include "dt/tree.h"

/* Zero it to start. */
struct change {
	struct step *steps;
	size_t count;
};

/* A reference to a node, or without one a number */
struct cell {
	const struct dt_node *node;
	u32 number;
};

#define MAX_CELLS 512

/* A comment over the edits that follow, which is printed only if they are */
void add_heading(struct change *change, const char *format, ...) PRINTF(2);
/* A line inside a node, exactly as it is given. Never give it text from the input. */
void add_line(struct change *change, const struct dt_node *node, const char *format, ...) PRINTF(3);
/* An empty line and a comment, likewise */
void start_group(struct change *change, const struct dt_node *node, const char *comment);

/* Returns the child that has this name already, if there is one. The label may be NULL. */
const struct dt_node *add_node(struct change *change, const struct dt_node *parent,
			       const char *name, const char *label);
void remove_node(struct change *change, const struct dt_node *node);

/* Several strings are parted by '|'. */
void set_text(struct change *change, const struct dt_node *node, const char *name,
	      const char *text);
/* With no cells, the property is a flag. */
void set_cells(struct change *change, const struct dt_node *node, const char *name,
	       const struct cell *cells, size_t count);
void unset(struct change *change, const struct dt_node *node, const char *name);

#define set_flag(change, node, name)	set_cells(change, node, name, NULL, 0)
#define set_number(change, node, name, number) \
	set_cells(change, node, name, &(struct cell){ NULL, number }, 1)
#define set_link(change, node, name, to) set_cells(change, node, name, &(struct cell){ to }, 1)

/* Take back the properties and the comments since the change had so many steps. */
void undo_since(struct change *change, size_t count);
/* False if a node's path has a character that source cannot have */
bool can_print(const struct change *change);
void print_change(const struct change *change);
void free_change(struct change *change);

#endif
