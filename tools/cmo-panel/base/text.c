// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"

#define PATTERN_SIZE 128
#define MAX_WORD 64

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

const char *last_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

const char *after_prefix(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

bool matches_any(const char *patterns, const char *text)
{
	for (const char *at = patterns; *at; at += strspn(at, " ")) {
		size_t length = strcspn(at, " ");
		char pattern[PATTERN_SIZE] = "";

		memcpy(pattern, at, length < PATTERN_SIZE ? length : 0);
		at += length;
		if (!fnmatch(pattern, text, FNM_CASEFOLD))
			return true;
	}

	return false;
}

void append(char *text, size_t size, const char *format, ...)
{
	size_t used = strlen(text);
	va_list args;

	va_start(args, format);
	vsnprintf(text + used, size - used, format, args);
	va_end(args);
}

/* The length of the UTF-8 character at s, or 0 if it is broken or not for display */
static size_t printable_length(const unsigned char *s)
{
	static const u32 least[] = { [2] = 0xa0, [3] = 0x800, [4] = 0x10000 };
	size_t length = s[0] >= 0xf0 ? 4 : s[0] >= 0xe0 ? 3 : 2;
	u32 code = s[0] & (0x7fU >> length);

	if (s[0] < 0x80)
		return s[0] >= ' ' && s[0] != 0x7f;
	if (s[0] < 0xc2 || s[0] > 0xf4)
		return 0;

	for (size_t i = 1; i < length; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (s[i] & 0x3fU);
	}

	/* Surrogates, what XML forbids, and the marks that reorder a line */
	if (code < least[length] || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ||
	    code == 0xfffe || code == 0xffff || (code >= 0x2028 && code <= 0x202e) ||
	    (code >= 0x2066 && code <= 0x2069))
		return 0;

	return length;
}

char *make_printable(char *text)
{
	char *at = text;

	while (*at) {
		size_t length = printable_length((const unsigned char *)at);

		if (length)
			at += length;
		else
			*at++ = '?';
	}

	return text;
}

/* The changes, insertions, deletions and swaps that turn the one name into the other */
static unsigned int count_edits(const char *name, const char *known)
{
	unsigned int edits[MAX_WORD][MAX_WORD] = { 0 };
	size_t rows = strnlen(name, MAX_WORD - 1), columns = strnlen(known, MAX_WORD - 1);

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			unsigned int least;

			if (!i || !j) {
				edits[i][j] = (unsigned int)(i + j);
				continue;
			}

			least = edits[i - 1][j - 1] +
				(tolower((unsigned char)name[i - 1]) !=
				 tolower((unsigned char)known[j - 1]));
			if (edits[i - 1][j] < least)
				least = edits[i - 1][j] + 1;
			if (edits[i][j - 1] < least)
				least = edits[i][j - 1] + 1;
			if (i > 1 && j > 1 && name[i - 1] == known[j - 2] &&
			    name[i - 2] == known[j - 1] && edits[i - 2][j - 2] < least)
				least = edits[i - 2][j - 2] + 1;
			edits[i][j] = least;
		}
	}

	return edits[rows][columns];
}

bool guess_try(struct guess *guess, const char *name)
{
	unsigned int edits = count_edits(guess->word, name);

	if (edits >= (guess->best ? guess->edits : strlen(guess->word) < 5 ? 2 : 3))
		return false;

	guess->best = name;
	guess->edits = edits;

	return true;
}

char *format_suggestion(char text[MESSAGE_SIZE], const struct guess *guess, const char *prefix)
{
	*text = '\0';
	if (guess->best)
		append(text, MESSAGE_SIZE, "did you mean '%s%s'? If not, ", prefix, guess->best);

	return text;
}
