/* SPDX-License-Identifier: GPL-2.0-only */
/* Read a file that a user gives: compile it if it is a board's source, and apply the overlays. */

#ifndef FILES_LOAD_H
#define FILES_LOAD_H

#include <limits.h>

#include "files/options.h"
#include "paste/modes.h"

struct loaded_file {
	const char *path;
	struct board_options options;	/* with the kernel that a source lies in, by default */
	struct mode_list list;		/* its modes and its tree, or why it is refused */
	/* Why its board cannot be judged, if it is meant to have one; or empty */
	char no_board[MESSAGE_SIZE];
	char linux_dir[PATH_MAX];
};

/* "-" is standard input. */
void load_file(struct loaded_file *file, const char *path, const struct board_options *options);
/* A board's rules need this. */
bool has_whole_tree(const struct loaded_file *file);
void unload_file(struct loaded_file *file);

#endif
