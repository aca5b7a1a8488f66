// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "modes/lines.h"
#include "modes/prefix.h"

#define ESC		0x1b
#define SAMPLE_BYTES	4096

/* What word processors, web forms and loggers put in place of plain characters */
static const struct stand_in {
	const char *text, *plain;
} stand_ins[] = {
	{ "\xef\xbb\xbf", "" },		/* byte order mark */
	{ "\xe2\x80\x8b", "" },		/* zero-width space */
	{ "\xc2\xa0", " " },		/* no-break space */
	{ "\xe2\x80\xaf", " " },	/* narrow no-break space */
	{ "\xe2\x80\x9c", "\"" },
	{ "\xe2\x80\x9d", "\"" },
	{ "\xe2\x80\x9e", "\"" },
	{ "\xe2\x80\xb3", "\"" },	/* double prime, which blogs put after a digit */
	{ "\xe2\x80\x93", "-" },	/* en dash */
	{ "\xe2\x88\x92", "-" },	/* minus */
	{ "\xc3\x97", "x" },		/* times */
	{ "#011", " " },		/* a tab in rsyslog */
	{ "\\x09", " " },		/* a tab in /dev/kmsg */
	{ "&quot;", "\"" },
	{ "&lt;", "<" },
	{ "&gt;", ">" },
	{ "&amp;", "&" },
	{ "&nbsp;", " " },
};

enum encoding guess_encoding(const unsigned char *bytes, size_t size)
{
	size_t little = 0, big = 0;

	if (size >= 2 && bytes[0] == 0xff && bytes[1] == 0xfe)
		return UTF16_LE;
	if (size >= 2 && bytes[0] == 0xfe && bytes[1] == 0xff)
		return UTF16_BE;

	/* Without a mark, most pairs are an ASCII character and a zero. */
	for (size_t i = 0; i + 1 < size; i += 2) {
		little += !bytes[i + 1] && (isprint(bytes[i]) || isspace(bytes[i]));
		big += !bytes[i] && (isprint(bytes[i + 1]) || isspace(bytes[i + 1]));
	}
	if (little > size / 3)
		return UTF16_LE;

	return big > size / 3 ? UTF16_BE : UTF8;
}

/* A serial console leaves some noise in a log, so a few odd bytes are let through. */
bool looks_binary(const unsigned char *bytes, size_t size)
{
	size_t odd = 0;

	if (size > SAMPLE_BYTES)
		size = SAMPLE_BYTES;
	for (size_t i = 0; i < size; i++)
		odd += bytes[i] < ' ' && !isspace(bytes[i]) && bytes[i] != ESC && bytes[i] != '\b';

	return odd > size / 20;
}

static void decode_quoted_printable(char *text)
{
	char *to = text;

	for (; *text; text++) {
		if (*text == '=' && isxdigit((unsigned char)text[1]) &&
		    isxdigit((unsigned char)text[2])) {
			const char digits[] = { text[1], text[2], '\0' };
			unsigned long code = strtoul(digits, NULL, 16);

			*to++ = (char)(code < ' ' ? ' ' : code);
			text += 2;
		} else if (*text != '=' || text[1]) {
			*to++ = *text;
		}
	}
	*to = '\0';
}

static const struct stand_in *find_stand_in(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(stand_ins); i++)
		if (*text == stand_ins[i].text[0] && starts_with(text, stand_ins[i].text))
			return &stand_ins[i];

	return NULL;
}

/* Returns the new end. */
static char *make_plain(char *text)
{
	char *to = text;

	for (const char *from = text; *from;) {
		const struct stand_in *stand_in = NULL;
		char c = *from;

		if (c & 0x80 || c == '#' || c == '\\' || c == '&')
			stand_in = find_stand_in(from);
		if (stand_in)
			c = stand_in->plain[0];
		from += stand_in ? strlen(stand_in->text) : 1;
		if (c && (c != ' ' || (to > text && to[-1] != ' ')))
			*to++ = c;
	}
	if (to > text && to[-1] == ' ')
		to--;
	*to = '\0';

	return to;
}

static void end_line(struct line_splitter *splitter, bool ended)
{
	struct line line = { .number = ++splitter->lines, .ended = ended };
	const char *end;

	splitter->text[splitter->length] = '\0';
	if (splitter->quoted_printable)
		decode_quoted_printable(splitter->text);
	end = make_plain(splitter->text);
	if (!strcasecmp(splitter->text, "Content-Transfer-Encoding: quoted-printable"))
		splitter->quoted_printable = true;

	line.text = skip_prefixes(splitter->text);
	line.length = (size_t)(end - line.text);
	splitter->take(splitter->context, &line);

	splitter->length = 0;
	splitter->raw_bytes = 0;
	/* A colour code can be wrapped like any word; a window title just ends. */
	if (splitter->escape == ESCAPE_STRING)
		splitter->escape = NO_ESCAPE;
}

static enum escape next_escape(enum escape escape, unsigned char c)
{
	if (c == ESC)
		return ESCAPE_START;
	if (escape == ESCAPE_STRING)
		return c == '\a' ? NO_ESCAPE : escape;
	if (escape == ESCAPE_CONTROL)
		return c >= ' ' && c < '@' ? escape : NO_ESCAPE;
	if (c == '[' || c == '(')
		return ESCAPE_CONTROL;
	if (c == ' ' || c == '>')
		return escape;

	return c == ']' ? ESCAPE_STRING : NO_ESCAPE;
}

static void take_byte(struct line_splitter *splitter, unsigned char c)
{
	/* Any number of CRs before an LF are one line end; without the LF each is one. */
	if (c == '\n' || c == '\r') {
		if (!splitter->returns)
			end_line(splitter, true);
		splitter->returns = c == '\r' ? splitter->returns + 1 : 0;
		return;
	}
	for (; splitter->returns; splitter->returns--)
		if (splitter->returns > 1)
			end_line(splitter, true);

	if (++splitter->raw_bytes > MAX_LINE_BYTES)
		modes_refuse(splitter->list, splitter->lines + 1,
			     "the line is longer than the limit of %d bytes", MAX_LINE_BYTES);
	else if (splitter->escape || c == ESC)
		splitter->escape = next_escape(splitter->escape, c);
	else if (c == '\b')
		splitter->length -= !!splitter->length;
	else
		splitter->text[splitter->length++] = (char)(c < ' ' ? ' ' : c);
}

/* Nothing past U+FFFF matters here, so surrogates need no pairing. */
static void take_unit(struct line_splitter *splitter, unsigned int unit)
{
	char bytes[3];
	size_t length = encode_utf8(bytes, unit);

	for (size_t i = 0; i < length; i++)
		take_byte(splitter, (unsigned char)bytes[i]);
}

void lines_feed(struct line_splitter *splitter, const unsigned char *bytes, size_t size)
{
	const char *refusal = splitter->list->refusal;
	size_t high = splitter->encoding == UTF16_LE;

	if (!splitter->text)
		splitter->text = grow(NULL, MAX_LINE_BYTES + 1, 1);

	if (splitter->encoding == UTF8)
		for (size_t i = 0; i < size && !*refusal; i++)
			take_byte(splitter, bytes[i]);
	else
		for (size_t i = 0; i + 1 < size && !*refusal; i += 2)
			take_unit(splitter, bytes[i + high] * 256U + bytes[i + !high]);
}

void lines_finish(struct line_splitter *splitter)
{
	if (splitter->length && !splitter->list->refusal[0])
		end_line(splitter, false);
	free(splitter->text);
}
