/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The meaning of the text before a '{' or a ';' in device-tree source. It has
 * no comments, may hold line breaks anywhere, and may start with prose.
 */

#ifndef DTS_STATEMENT_H
#define DTS_STATEMENT_H

#include "dt/build.h"

void dts_open_node(struct dt_tree *tree, const char *text, unsigned long line);

/*
 * A conditional statement is one that the preprocessor may drop. Returns
 * whether the statement is a sure sign of a device tree.
 */
bool dts_apply_statement(struct dt_tree *tree, const char *text, bool conditional,
			 unsigned long line);

#endif
