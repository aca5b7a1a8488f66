/* SPDX-License-Identifier: GPL-2.0-only */
/* A file's lines in UTF-8, in constant memory and without seeking */

#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include "base/util.h"

#define NOT_TEXT "binary data, not text; UTF-16 needs a byte order mark"

/* Zero it, set the first three members, and open it. */
struct input {
	const char *noun;	/* what messages call the file */
	size_t max_line;	/* in bytes */
	bool allow_noise;	/* as a serial console leaves it; a NUL is then a space */

	unsigned long line;		/* the number of the last line returned */
	size_t length;			/* of that line */
	bool unterminated;		/* the file ended inside it */
	char error[MESSAGE_SIZE];	/* the first thing that went wrong */
	unsigned long error_line;	/* 0 if it concerns the whole file */

	/* The file's first bytes, as they are, until the first line is read */
	const u8 *head;
	size_t head_size;

	FILE *file;
	char *buffer, *next, *end;
	const char *encoding;	/* NULL for UTF-8 */
	bool ended, has_returns;
};

void input_open(struct input *input, FILE *file);
void input_close(struct input *input);
/* From the head: what the file is and how to get text out of it, or NULL if it may be text */
const char *input_packing(const struct input *input);
bool input_looks_binary(const struct input *input);

/* The next line without its ending, valid until the next call; NULL at the end or on an error */
char *input_line(struct input *input);

/* Record an error in the current line, or in the file as a whole. Both return false. */
bool line_error(struct input *input, const char *format, ...) PRINTF(2);
bool file_error(struct input *input, const char *format, ...) PRINTF(2);

/* As much of the text after the last line as has been read from the file */
static inline const char *input_ahead(const struct input *input)
{
	return input->next;
}

static inline bool is_blank(char c)
{
	return c == ' ' || c == '\t';
}

static inline char *skip_blanks(char *text)
{
	while (is_blank(*text))
		text++;

	return text;
}

#endif
