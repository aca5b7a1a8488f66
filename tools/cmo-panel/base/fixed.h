/* SPDX-License-Identifier: GPL-2.0-only */
/* Decimal numbers, held as integers */

#ifndef BASE_FIXED_H
#define BASE_FIXED_H

#include "base/util.h"

/* A number that is not known, or a limit that does not exist */
#define NONE		INT64_MIN

/* Big enough for any number that format_fixed() writes */
#define NUMBER_SIZE	32

/* Parse a whole string such as "74.25" into units of 10^-decimals, to the nearest. */
bool parse_fixed(const char *text, unsigned int decimals, u64 *value);
/* The reverse. Trailing zeros past the third decimal are dropped. */
char *format_fixed(char text[NUMBER_SIZE], s64 value, unsigned int decimals);
#define FIXED(value, decimals)	format_fixed((char[NUMBER_SIZE]) { 0 }, (s64)(value), decimals)

static inline u64 distance(u64 a, u64 b)
{
	return a > b ? a - b : b - a;
}

static inline u64 div_nearest(u64 dividend, u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

#endif
