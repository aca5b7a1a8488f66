/* SPDX-License-Identifier: GPL-2.0-only */
/* A result for each board in a device tree, for check and for doctor */

#ifndef FILES_BOARDS_H
#define FILES_BOARDS_H

#include "files/options.h"
#include "report/report.h"

struct board_file {
	const struct dt_tree *tree;
	const char *name;	/* or NULL */
	const char *format;
	struct board_options options;
	bool running;		/* it is this machine's tree */
};

/* The datasheet of other drivers' panels. Beside a panel on this driver, --panel names that. */
const struct cmo_spec *spec_of_others(const struct board_file *file);
/*
 * For check, which has refused any node of a model that is unknown or not that of --panel.
 * Of a partial tree it reports only the faults of descriptions.
 */
void check_boards(struct report *report, const struct board_file *file);
/* For doctor, to which an unknown model, or no panel at all, is a fault of the board */
void diagnose_boards(struct report *report, const struct board_file *file);

#endif
