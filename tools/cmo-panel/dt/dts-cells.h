/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DTS_CELLS_H
#define DTS_CELLS_H

#include <linux/types.h>

/*
 * The value of "<n>", or the typical one of "<min typ max>". A cell may be an
 * expression. Returns false for anything else, macros included.
 */
bool dts_typical_cell(const char *text, u32 *value);

#endif
