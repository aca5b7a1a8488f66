/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef FILES_OPTIONS_H
#define FILES_OPTIONS_H

#include "panel/simple.h"

#define MAX_INCLUDES	64
#define MAX_OVERLAYS	32

/* What a file does not say of its board */
struct board_options {
	const struct cmo_spec *spec;	/* from --panel, or NULL */
	u32 kernel;		/* or 0 if it is not known */
	const char *linux_dir;	/* the top of that kernel's source, or NULL */
	const struct simple_table *simple;	/* from that source, or NULL */
	const char *connector;	/* the only one that is wanted of a listing, or NULL */
	bool splash;		/* the bootloader lights the panel */
	const char *includes[MAX_INCLUDES], *overlays[MAX_OVERLAYS];
	unsigned int num_includes, num_overlays;
};

#endif
