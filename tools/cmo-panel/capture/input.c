// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "capture/input.h"

#define CHUNK_SIZE	65536
/* An unfinished line, a chunk that grew by half as UTF-8, and a NUL */
#define BUFFER_SIZE	(INPUT_MAX_LINE + 2 * CHUNK_SIZE)

static void __attribute__((format(printf, 3, 0)))
set_error(struct input *input, unsigned long line, const char *format, va_list args)
{
	if (input->error[0])
		return;

	vsnprintf(input->error, sizeof(input->error), format, args);
	input->error_line = line;
}

bool line_error(struct input *input, const char *format, ...)
{
	va_list args;

	/* Whatever is wrong with a line that has no end, the cause is the cut. */
	if (input->unterminated && !input->error[0]) {
		append(input->error, sizeof(input->error), "the capture is cut inside this line");
		input->error_line = input->line;
	}

	va_start(args, format);
	set_error(input, input->line, format, args);
	va_end(args);

	return false;
}

bool file_error(struct input *input, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	set_error(input, 0, format, args);
	va_end(args);

	return false;
}

/* Convert in place. Only names can lie past the first 65536 characters; they get '?'. */
static size_t decode_utf16(struct input *input, char *text, size_t size)
{
	u8 raw[CHUNK_SIZE];
	char *out = text;

	if (size % 2)
		file_error(input, "the capture is cut inside a UTF-16 character");

	memcpy(raw, text, size);
	for (size_t i = 0; i + 1 < size; i += 2) {
		u32 code = (u32)raw[i + !input->big_endian] << 8 | raw[i + input->big_endian];

		if (code >= 0xd800 && code <= 0xdfff)
			code = '?';
		out += encode_utf8(out, code);
	}

	return (size_t)(out - text);
}

static void detect_encoding(struct input *input, const char *text, size_t size)
{
	bool little;

	if (size < 4)
		return;

	if (!memcmp(text, "PK\3\4", 4))
		file_error(input, "this is a binary archive, like .sr and .sal; export CSV or VCD");
	if (!memcmp(text, "\x1f\x8b", 2))
		file_error(input, "this is a binary gzip file; pipe it through zcat");

	little = !memcmp(text, "\xff\xfe", 2) || (text[0] && !text[1] && text[2] && !text[3]);
	input->big_endian = !memcmp(text, "\xfe\xff", 2) ||
			    (!text[0] && text[1] && !text[2] && text[3]);
	input->utf16 = little || input->big_endian;
}

/* Append a chunk to what is left of the last one. */
static void refill(struct input *input, bool first)
{
	size_t kept = (size_t)(input->end - input->next);
	char *text = input->buffer + kept;
	size_t size;

	memmove(input->buffer, input->next, kept);
	size = fread(text, 1, CHUNK_SIZE, input->file);
	input->ended = size < CHUNK_SIZE;
	if (ferror(input->file))
		file_error(input, "cannot read: %s", strerror(errno));

	if (first)
		detect_encoding(input, text, size);
	if (input->utf16)
		size = decode_utf16(input, text, size);
	if (memchr(text, '\0', size))
		file_error(input, "this is binary data; export the capture as CSV or VCD");

	input->next = input->buffer;
	input->end = text + size;
	*input->end = '\0';
}

void input_open(struct input *input, FILE *file)
{
	*input = (struct input) { .file = file, .buffer = grow(NULL, BUFFER_SIZE, 1) };
	input->next = input->buffer;
	input->end = input->buffer;
	refill(input, true);

	if (after_prefix(input->next, "\xef\xbb\xbf"))
		input->next += 3;
	input->newline = strchr(input->next, '\r') && !strchr(input->next, '\n') ? '\r' : '\n';
}

void input_close(struct input *input)
{
	free(input->buffer);
	input->buffer = NULL;
}

char *input_line(struct input *input)
{
	char *line, *end;

	for (;;) {
		if (input->error[0])
			return NULL;

		line = input->next;
		end = strchrnul(line, input->newline);
		if (end - line > INPUT_MAX_LINE) {
			input->line++;
			line_error(input, "the line is longer than %d bytes", INPUT_MAX_LINE);
			return NULL;
		}
		if (*end || input->ended)
			break;
		refill(input, false);
	}
	if (line == input->end)
		return NULL;

	input->next = *end ? end + 1 : end;
	input->unterminated = !*end;
	if (end > line && end[-1] == '\r') {
		input->unterminated = false;
		end--;
	}
	*end = '\0';
	input->length = (size_t)(end - line);
	input->line++;

	return line;
}
