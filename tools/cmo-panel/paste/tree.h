/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PASTE_TREE_H
#define PASTE_TREE_H

#include "paste/modes.h"

/* Add the timings in list->tree to the list, or refuse the file if the tree has an error. */
void list_tree_modes(struct mode_list *list, const char *format);
/* From the lcd_* properties of Allwinner's own kernel, with 0 for what they do not give */
struct cmo_mode read_allwinners_mode(const struct dt_node *node);

#endif
