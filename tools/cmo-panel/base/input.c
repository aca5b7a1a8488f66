// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/input.h"
#include "base/text.h"

#define CHUNK_SIZE	65536
#define SAMPLE_SIZE	4096
/* Each terminal that a log passes through may put one more CR before an LF. */
#define MAX_RETURNS	16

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
		append(input->error, sizeof(input->error), "the %s is cut inside this line",
		       input->noun);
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

/* iconv's name for what the byte order mark says, or NULL. A static glibc has only UCS-2. */
static const char *wide_encoding(const u8 *bytes, size_t size)
{
	if (size >= 2 && !memcmp(bytes, "\xff\xfe", 2))
		return "UCS-2LE";

	return size >= 2 && !memcmp(bytes, "\xfe\xff", 2) ? "UCS-2BE" : NULL;
}

static size_t read_chunk(struct input *input, char *text)
{
	size_t size = fread(text, 1, CHUNK_SIZE, input->file);

	input->ended = size < CHUNK_SIZE;
	if (ferror(input->file))
		file_error(input, "cannot read: %s", strerror(errno));

	return size;
}

void input_open(struct input *input, FILE *file)
{
	input->file = file;
	/* An unfinished line, a chunk that grew by half as UTF-8, and a NUL */
	input->buffer = grow(NULL, input->max_line + 2 * (size_t)CHUNK_SIZE, 1);
	input->head_size = read_chunk(input, input->buffer);
	input->head = (const u8 *)input->buffer;
	input->encoding = wide_encoding(input->head, input->head_size);
}

void input_close(struct input *input)
{
	free(input->buffer);
	input->buffer = NULL;
}

const char *input_packing(const struct input *input)
{
	static const struct {
		const char *magic, *advice;
	} kinds[] = {
		{ "\x1f\x8b", "compressed with gzip; pipe it through zcat" },
		{ "\3757zXZ", "compressed with xz; pipe it through xzcat" },
		{ "\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstdcat" },
		{ "PK\3\4", "a zip archive; unpack it first" },
		{ "LPKSHHRH", "a journal; pipe it through 'journalctl --file'" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (input->head_size >= strlen(kinds[i].magic) &&
		    !memcmp(input->head, kinds[i].magic, strlen(kinds[i].magic)))
			return kinds[i].advice;

	return NULL;
}

/* A serial console leaves some noise in a log, so a few odd bytes are let through. */
bool input_looks_binary(const struct input *input)
{
	size_t size = input->head_size < SAMPLE_SIZE ? input->head_size : SAMPLE_SIZE, odd = 0;

	for (const u8 *at = input->head; at < input->head + size; at++)
		odd += *at < ' ' && !isspace(*at) && *at != '\033' && *at != '\b';

	return !input->encoding && odd > size / 20;
}

/* Convert in place. Only names can lie past the first 65536 characters; they get '?'. */
static size_t decode_utf16(struct input *input, char *text, size_t size)
{
	iconv_t converter = iconv_open("UTF-8", input->encoding);
	size_t room = size / 2 * 3;
	char raw[CHUNK_SIZE], *in = memcpy(raw, text, size), *out = text;

	if ((intptr_t)converter == -1)
		die("this C library cannot convert UTF-16; save the %s as UTF-8", input->noun);

	while (iconv(converter, &in, &size, &out, &room) == SIZE_MAX && errno == EILSEQ) {
		*out++ = '?';
		in += 2;
		size -= 2;
	}
	iconv_close(converter);
	if (size && !input->allow_noise)
		file_error(input, "the %s is cut inside a UTF-16 character", input->noun);

	return (size_t)(out - text);
}

/* Make a chunk that was just read the end of the buffer's text. */
static void decode_chunk(struct input *input, char *text, size_t size)
{
	if (input->encoding)
		size = decode_utf16(input, text, size);

	input->next = input->buffer;
	input->end = text + size;
	*input->end = '\0';
	for (char *at = text; (at += strlen(at)) < input->end; *at = ' ')
		if (!input->allow_noise)
			file_error(input, "the %s is " NOT_TEXT, input->noun);
	input->has_returns |= !!strchr(text, '\r');
}

static void decode_head(struct input *input)
{
	decode_chunk(input, input->buffer, input->head_size);
	input->head = NULL;
	input->head_size = 0;
	if (starts_with(input->next, "\xef\xbb\xbf"))
		input->next += 3;
}

/* Append a chunk to what is left of the last one. */
static void refill(struct input *input)
{
	size_t kept = (size_t)(input->end - input->next);

	memmove(input->buffer, input->next, kept);
	decode_chunk(input, input->buffer + kept, read_chunk(input, input->buffer + kept));
}

/* CRs before an LF are one line end; without the LF, each is one. */
static char *skip_line_end(char *end)
{
	char *at = end;

	while (*at == '\r' && at - end < MAX_RETURNS)
		at++;

	return *at == '\n' ? at + 1 : end + !!*end;
}

char *input_line(struct input *input)
{
	char *line, *end;

	if (input->head)
		decode_head(input);

	for (;; refill(input)) {
		if (input->error[0])
			return NULL;

		line = input->next;
		end = input->has_returns ? line + strcspn(line, "\r\n") : strchrnul(line, '\n');
		if ((size_t)(end - line) > input->max_line) {
			input->line++;
			line_error(input, "the line is longer than the limit of %zu bytes",
				   input->max_line);
			return NULL;
		}
		if (*end == '\n' || input->end - end > MAX_RETURNS || input->ended)
			break;
	}
	if (line == input->end)
		return NULL;

	input->next = skip_line_end(end);
	input->unterminated = !*end;
	*end = '\0';
	input->length = (size_t)(end - line);
	input->line++;

	return line;
}
