/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings of fixed size, and text that is safe to print */

#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/util.h"

bool starts_with(const char *text, const char *start);
/* What follows the prefix, in any letter case; or NULL */
const char *after_prefix(const char *text, const char *prefix);
/* Append to a string, cutting what does not fit. */
void append(char *text, size_t size, const char *format, ...) PRINTF(3);
/* Replace control characters and broken UTF-8 with '?', so that text stays text. */
char *make_printable(char *text);

/* Write a UTF-16 unit as up to three bytes of UTF-8, and return how many. */
static inline size_t encode_utf8(char *text, u32 unit)
{
	char *at = text;

	if (unit < 0x80) {
		*at = (char)unit;
		return 1;
	}

	if (unit < 0x800) {
		*at++ = (char)(0xc0 | unit >> 6);
	} else {
		*at++ = (char)(0xe0 | unit >> 12);
		*at++ = (char)(0x80 | (unit >> 6 & 0x3f));
	}
	*at++ = (char)(0x80 | (unit & 0x3f));

	return (size_t)(at - text);
}

#endif
