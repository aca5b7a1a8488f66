/* SPDX-License-Identifier: GPL-2.0-only */
/* Print a description for each panel of a tree, or for a file's one timing. */

#ifndef EDIT_DESCRIBE_H
#define EDIT_DESCRIBE_H

#include "core/cmo-spec.h"
#include "panel/simple.h"
#include "paste/modes.h"

struct describer {
	const char *name;			/* of the input, for errors */
	const struct simple_table *simple;	/* or NULL */
	u32 kernel;				/* or 0 if it is not known */

	/* What only a running board shows; both are NULL for a file. */
	const char *(*why_stays)(const struct dt_node *node);	/* NULL if it can move */
	/* The mode that a node's panel has now; false if none is known */
	bool (*active_mode)(const struct describer *describer, const struct dt_node *node,
			    struct cmo_mode *mode);
};

/* These return false if a panel was left out or unfinished, and have then said why. */
bool describe_tree(const struct describer *describer, const struct dt_tree *tree);
/* For what was read of a file */
bool describe_modes(const struct describer *describer, const struct mode_list *list);

#endif
