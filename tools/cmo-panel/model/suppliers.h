/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a panel depends on: its suppliers, its host's, and theirs in turn */

#ifndef MODEL_SUPPLIERS_H
#define MODEL_SUPPLIERS_H

#include "model/board.h"
#include "model/kinds.h"

#define MAX_PARTS 64
#define MAX_LINKS 128

struct suppliers {
	struct part {
		const struct dt_node *node;
		const struct kind *kind;	/* or NULL */
	} parts[MAX_PARTS];
	struct dt_reference links[MAX_LINKS];
	unsigned int num_parts, num_links;
	/* Why one of the parts may not probe, or why the path could not be followed */
	struct fault fault;
};

void find_suppliers(struct suppliers *all, const struct board *board);
/* The worst fault of the supplier in one of the panel's properties, or of those that feed it */
enum cmo_verdict judge_supplier(const struct board *board, const char *property);
void report_fault(const struct board *board, struct result *result, enum check_id id,
		  const struct fault *fault);

#endif
