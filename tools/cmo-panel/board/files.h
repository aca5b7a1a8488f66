/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef BOARD_FILES_H
#define BOARD_FILES_H

#include "board/trees.h"

/*
 * Judge the modes in each file; "-" is standard input. Without a spec, only
 * the cmo,* nodes of a device tree can be judged. Without all, a file that
 * marks modes as active yields only those. The board of each such node follows
 * the modes.
 */
void check_files(struct report *report, const struct cmo_spec *spec, bool all,
		 struct board_options options, char * const *paths, int count);

#endif
