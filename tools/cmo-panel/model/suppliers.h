/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a panel depends on: its suppliers, its host's, and theirs in turn */

#ifndef MODEL_SUPPLIERS_H
#define MODEL_SUPPLIERS_H

#include "model/kinds.h"

#define MAX_PARTS	64
#define MAX_LINKS	128

struct board;

struct suppliers {
	struct part {
		const struct dt_node *node;
		const struct kind *kind;	/* or NULL */
	} parts[MAX_PARTS];
	struct dt_reference links[MAX_LINKS];
	unsigned int num_parts, num_links;
	/* Why one of the parts may not probe, or why the path could not be followed */
	struct obstacles obstacles;
};

void read_suppliers(struct board *board);
/* Its two steps, for another start than a panel. The kind may be NULL. */
void add_part(struct suppliers *all, const struct dt_node *node, const struct kind *kind);
void follow_parts(struct suppliers *all);
bool has_part(const struct suppliers *all, const struct dt_node *node);
/* The worst obstacle to the supplier in one of a node's properties, or to those that feed it */
enum cmo_verdict supplier_probes(const struct dt_node *user, const char *property);

#endif
