/* SPDX-License-Identifier: GPL-2.0-only */
/* A result for each board in a device tree, for check and for doctor */

#ifndef FILES_BOARDS_H
#define FILES_BOARDS_H

#include "panel/simple.h"
#include "report/report.h"

/* What a file does not say of its board */
struct board_options {
	const struct cmo_spec *spec;	/* from --panel, or NULL */
	u32 kernel;		/* or 0 if it is not known */
	const struct simple_table *simple;	/* from the source of that kernel, or NULL */
	const char *connector;	/* the only one that is wanted of a listing, or NULL */
	bool splash;		/* the bootloader lights the panel */
};

struct board_file {
	const struct dt_tree *tree;
	const char *name;	/* or NULL */
	const char *format;
	struct board_options options;
	bool running;		/* it is this machine's tree */
};

/* For check, which has refused any node of a model that is unknown or not that of --panel */
void check_boards(struct report *report, const struct board_file *file);
/* For doctor, to which an unknown model, or no panel at all, is a fault of the board */
void diagnose_boards(struct report *report, const struct board_file *file);
void diagnose_file(struct report *report, const char *path, struct board_options options);

#endif
