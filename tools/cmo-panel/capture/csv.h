/* SPDX-License-Identifier: GPL-2.0-only */
/* What a CSV file's header says about its rows */

#ifndef CAPTURE_CSV_H
#define CAPTURE_CSV_H

#include "capture/capture.h"

enum column_kind {
	COLUMN_UNUSED,
	COLUMN_TIME,
	COLUMN_SECOND_TIME,	/* must agree with the first */
	COLUMN_CHANNEL,
};

struct column {
	enum column_kind kind;
	enum role role;
	int power;		/* of ten, of its unit */
};

struct csv_layout {
	char separator;		/* a space stands for any run of blanks */
	struct column *columns;
	size_t count;
	bool has_time, sigrok;
	/* The columns after the time, if each could be a bare 0 or 1; and each role's among them */
	size_t levels, level_of[NUM_ROLES];
	/* Where the time column counts samples, or the rows do: start_ns + count x count_ns */
	double start_ns, count_ns;
	double period_ns;	/* 0 if the header gives none */
};

/* Read from line up to the first row of samples, and return that; NULL on an error. */
char *csv_read_header(struct capture *capture, char *line, struct csv_layout *layout);
/* Whether a line is empty, a comment, or something that sigrok-cli prints between rows */
bool csv_is_filler(const struct csv_layout *layout, const char *line);

/* Cut off the next field, without its quotes and blanks. After the last, *rest is NULL. */
char *csv_field(char **rest, char separator);

#endif
