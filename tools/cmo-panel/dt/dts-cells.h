/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef DTS_CELLS_H
#define DTS_CELLS_H

#include "dt/tree.h"

#define DTS_VALUE_SIZE 2048

/* Room for a property's value */
struct dts_value {
	char bytes[2 * DTS_VALUE_SIZE];
	const char *marks[DTS_VALUE_SIZE / 2];
	char references[2 * DTS_VALUE_SIZE];
};

/* Give the property the cells of "<...>, <...>". A cell may be an expression. */
void dts_read_cells(const char *text, struct dts_value *value, struct dt_property *property);

/*
 * The value of "<n>", or the typical one of "<min typ max>", even if a number
 * was wrapped. Returns false for anything else, macros included.
 */
bool dts_typical_cell(const char *text, u32 *value);

#endif
