/* SPDX-License-Identifier: GPL-2.0-only */
/* Device-tree source: a whole file, a fragment amid other text, or a patch */

#ifndef DTS_H
#define DTS_H

#include "dt/tree.h"

struct dts_reader;

struct dts_reader *dts_start(struct dt_tree *tree);
/* The line has single spaces, and none at either end. */
void dts_read_line(struct dts_reader *reader, const char *text, unsigned long line);
/*
 * Free the reader. The tree is left empty if the text was no device tree. Returns
 * NULL, or a hint of why it may hold less than was meant.
 */
const char *dts_finish(struct dts_reader *reader);

#endif
