/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree as sysfs shows it, with a directory for each node and a file for each property */

#ifndef DT_DIRECTORY_H
#define DT_DIRECTORY_H

#include "dt/tree.h"

/* Returns false, with no error in the tree, if there is no such directory. */
bool dt_read_directory(struct dt_tree *tree, const char *path);

#endif
