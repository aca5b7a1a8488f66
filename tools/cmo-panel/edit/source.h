/* SPDX-License-Identifier: GPL-2.0-only */
/* References and nodes, printed as source to append to a board's own */

#ifndef EDIT_SOURCE_H
#define EDIT_SOURCE_H

#include "dt/tree.h"

/* A blob's names can have characters that source cannot. Print only nodes that pass this. */
bool can_refer_to(const struct dt_node *node);
/* The whole path, which is empty for the root */
void print_path(const struct dt_node *node);
/* By its label if the tree came from a source and it has one, or else by its path */
void print_reference(const struct dt_node *node);
/* Start a statement that amends the node. The caller closes it. */
void open_node(const struct dt_node *node);
/* In a statement of its own, as a node of the same name may follow. Takes NULL. */
void print_deletion(const struct dt_node *node);

#define PARAGRAPH_SIZE 1024

enum paragraph { OPENING, HEADING, ITEM };

/* Add a paragraph to a comment that the caller opens and closes. */
void say(enum paragraph kind, const char *format, ...) PRINTF(2);

#endif
