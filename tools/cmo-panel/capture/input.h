/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture's lines in UTF-8, in constant memory and without seeking */

#ifndef CAPTURE_INPUT_H
#define CAPTURE_INPUT_H

#include "base/util.h"

#define INPUT_MAX_LINE	65536

struct input {
	FILE *file;
	unsigned long line;		/* the number of the last line returned */
	size_t length;			/* of that line */
	bool unterminated;		/* the file ended inside it */
	char error[MESSAGE_SIZE];	/* the first thing that went wrong */
	unsigned long error_line;	/* 0 if it concerns the whole file */

	char *buffer, *next, *end;
	bool ended, utf16, big_endian;
	char newline;
};

void input_open(struct input *input, FILE *file);
void input_close(struct input *input);
/* The next line without its ending, valid until the next call; NULL at the end or on an error */
char *input_line(struct input *input);

/* Record an error in the current line, or in the file as a whole. Both return false. */
bool line_error(struct input *input, const char *format, ...) PRINTF(2);
bool file_error(struct input *input, const char *format, ...) PRINTF(2);

static inline bool is_blank(char c)
{
	return c == ' ' || c == '\t' || c == '\r';
}

static inline char *skip_blanks(char *text)
{
	while (is_blank(*text))
		text++;

	return text;
}

#endif
