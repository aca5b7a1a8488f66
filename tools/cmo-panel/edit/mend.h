/* SPDX-License-Identifier: GPL-2.0-only */
/* Apply the remedies of a tree's findings, until none is left that has one. */

#ifndef EDIT_MEND_H
#define EDIT_MEND_H

#include "edit/change.h"
#include "model/board.h"

/* A whole tree that is being changed */
struct workshop {
	const char *name;		/* of the input, for errors */
	const struct dt_tree *tree;
	struct kernel kernel;
	const struct cmo_spec *asked;	/* by --panel, or NULL */
	const struct cmo_spec *others;	/* the datasheet of other drivers' panels, or NULL */
	bool has_overlays;
	struct change change;
	const struct dt_node *placed;	/* a new panel, for which choices are made too; or NULL */
};

void apply_remedy(struct change *change, const struct remedy *remedy);
void mend_tree(struct workshop *shop);
/* The result must start zeroed. */
void judge_panel(struct result *result, const struct workshop *shop, const struct dt_node *node);
/* Say where the change goes, in the comment that is open. */
void say_destination(const struct workshop *shop);
/*
 * Print the change, and a comment with the failures and the warnings that are left.
 * Returns how many failures that has.
 */
unsigned int print_with_rest(const struct workshop *shop);

enum exit_code fix_tree(struct workshop *shop);

#endif
