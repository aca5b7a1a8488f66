/* SPDX-License-Identifier: GPL-2.0-only */
/* Turn bytes into lines, undoing what terminals, editors and mailers do to text */

#ifndef LINES_H
#define LINES_H

#include "modes/modes.h"

#define MAX_LINE_BYTES	(1024 * 1024)

/* No spaces at either end, none doubled, and no NUL but the last */
struct line {
	const char *text;
	size_t length;
	unsigned long number;
	bool ended;		/* false for a last line without a line end */
};

enum encoding { UTF8, UTF16_LE, UTF16_BE };
enum escape { NO_ESCAPE, ESCAPE_START, ESCAPE_CONTROL, ESCAPE_STRING };

/* Zero it, set the first four members, feed it and finish it. */
struct line_splitter {
	struct mode_list *list;
	enum encoding encoding;
	void (*take)(void *context, const struct line *line);
	void *context;

	char *text;
	size_t length, raw_bytes;
	unsigned long lines, returns;
	enum escape escape;
	bool quoted_printable;
};

/* These two judge by the start of a file. */
enum encoding guess_encoding(const unsigned char *bytes, size_t size);
bool looks_binary(const unsigned char *bytes, size_t size);

/* For UTF-16, every size but the last must be even. */
void lines_feed(struct line_splitter *splitter, const unsigned char *bytes, size_t size);
void lines_finish(struct line_splitter *splitter);

#endif
