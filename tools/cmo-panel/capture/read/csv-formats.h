/* SPDX-License-Identifier: GPL-2.0-only */
/* Whose CSV file this is, and how its layout differs from a plain table */

#ifndef CAPTURE_READ_CSV_FORMATS_H
#define CAPTURE_READ_CSV_FORMATS_H

#include "base/util.h"

struct csv_format {
	const char *name;
	/* Header lines that show it, as shell patterns with commas, no quotes and no spaces */
	const char *marks[6];
	const char *names_row;	/* the first cell of the names, if they are not next to the rows */
	bool times_under_names_row;	/* that cell, wherever it recurs, heads the seconds */
	bool has_units;		/* the last line before the rows gives their units */
	bool has_settings;	/* rows of a name and numbers come first */
	bool settings_beside;	/* each channel has three columns of settings, its time and volts */
	bool drops_repeats;	/* it states a sample rate, but may leave equal rows out */
	bool sigrok;		/* a comment has the names, and its time column has no unit */
};

extern const struct csv_format plain_csv;

/* The format that a line of the header shows, or NULL */
const struct csv_format *csv_format_of(const char *line);

#endif
