// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "paste/lines.h"
#include "paste/prefix.h"

#define ESC		0x1b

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

/* Do what a terminal would with escape sequences and backspaces. */
static void apply_controls(struct line_cleaner *cleaner, char *text)
{
	char *to = text;

	for (const unsigned char *from = (const unsigned char *)text; *from; from++) {
		if (cleaner->escape || *from == ESC)
			cleaner->escape = next_escape(cleaner->escape, *from);
		else if (*from == '\b')
			to -= to > text;
		else
			*to++ = (char)(*from < ' ' ? ' ' : *from);
	}
	*to = '\0';

	/* A colour code can be wrapped like any word; a window title just ends. */
	if (cleaner->escape == ESCAPE_STRING)
		cleaner->escape = NO_ESCAPE;
}

bool next_clean_line(struct line_cleaner *cleaner, struct input *input, struct line *line)
{
	char *text = input_line(input);
	const char *end;

	if (!text)
		return false;

	apply_controls(cleaner, text);
	if (cleaner->quoted_printable)
		decode_quoted_printable(text);
	end = make_plain(text);
	if (!strcasecmp(text, "Content-Transfer-Encoding: quoted-printable"))
		cleaner->quoted_printable = true;

	line->text = skip_prefixes(text);
	line->length = (size_t)(end - line->text);
	line->number = input->line;
	line->ended = !input->unterminated;

	return true;
}
