/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers, text and messages, for every part of the tool */

#ifndef UTIL_H
#define UTIL_H

#include <stdio.h>

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define PRINTF(format_arg)	__attribute__((format(printf, (format_arg), (format_arg) + 1)))

enum exit_code {
	EXIT_PASS,
	EXIT_FAIL,
	EXIT_TROUBLE,	/* no verdict could be reached */
};

/* Big enough for any number that format_fixed() writes */
#define NUMBER_SIZE	32
#define MESSAGE_SIZE	1024

/* One line on standard error. Text from the input may go in as it is. */
void complain(const char *format, ...) PRINTF(1);
_Noreturn void die(const char *format, ...) PRINTF(1);
/* Like realloc() for an array, but dies when memory runs out. */
void *grow(void *array, size_t count, size_t size);

bool starts_with(const char *text, const char *start);
/* What follows the prefix, in any letter case; or NULL */
const char *after_prefix(const char *text, const char *prefix);
/* Append to a string, cutting what does not fit. */
void append(char *text, size_t size, const char *format, ...) PRINTF(3);
/* Replace control characters and broken UTF-8 with '?', so that text stays text. */
char *make_printable(char *text);

/* Parse a whole string such as "74.25" into units of 10^-decimals, to the nearest. */
bool parse_fixed(const char *text, unsigned int decimals, u64 *value);
/* The reverse. Trailing zeros past the third decimal are dropped. */
char *format_fixed(char text[NUMBER_SIZE], s64 value, unsigned int decimals);
#define FIXED(value, decimals)	format_fixed((char[NUMBER_SIZE]) { 0 }, (s64)(value), decimals)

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

static inline u64 distance(u64 a, u64 b)
{
	return a > b ? a - b : b - a;
}

static inline u64 div_nearest(u64 dividend, u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

#endif
