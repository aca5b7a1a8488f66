/* SPDX-License-Identifier: GPL-2.0-only */
/* What a CSV file's header says about its rows */

#ifndef CAPTURE_READ_CSV_LAYOUT_H
#define CAPTURE_READ_CSV_LAYOUT_H

#include "capture/read/csv-formats.h"
#include "capture/signal/capture.h"

enum column_kind {
	COLUMN_OTHER,
	COLUMN_TIME,
	COLUMN_SECOND_TIME,	/* must agree with the first */
};

struct column {
	enum column_kind kind;
	unsigned int roles;	/* a bit for each; a logic pod's column can have several */
	int power;		/* of ten, of its unit */
	bool is_pod;		/* it is a byte of logic levels */
};

struct csv_layout {
	const struct csv_format *format;
	char separator;		/* a space stands for any run of blanks */
	struct column *columns;
	size_t count;
	bool has_time;
	size_t column_of[NUM_ROLES];
	unsigned int bit_of[NUM_ROLES];		/* in a pod's column */
	/* The number of columns after the time, if each could be a bare 0 or 1 */
	size_t levels;
	/* Where the time column counts samples, or the rows do: start_ns + count x count_ns */
	double start_ns, count_ns;
	double period_ns;	/* 0 if the header gives none */
};

#endif
