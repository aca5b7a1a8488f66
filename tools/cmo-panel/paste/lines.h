/* SPDX-License-Identifier: GPL-2.0-only */
/* Undo what terminals, editors and mailers do to a line of text */

#ifndef PASTE_LINES_H
#define PASTE_LINES_H

#include "base/input.h"
#include "paste/modes.h"

#define MAX_LINE_BYTES	(1024 * 1024)

/* No spaces at either end, none doubled, and no NUL but the last */
struct line {
	const char *text;
	size_t length;
	unsigned long number;
	bool ended;		/* false for a last line without a line end */
};

enum escape { NO_ESCAPE, ESCAPE_START, ESCAPE_CONTROL, ESCAPE_STRING };

/* What earlier lines say of the next. Zero it to start. */
struct line_cleaner {
	enum escape escape;
	bool quoted_printable;
};

/* The line is valid until the next call. Returns false at the end, and on an error. */
bool next_clean_line(struct line_cleaner *cleaner, struct input *input, struct line *line);

#endif
