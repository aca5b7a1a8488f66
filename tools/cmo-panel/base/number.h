/* SPDX-License-Identifier: GPL-2.0-only */
/* The numbers and dates in captures. strtod() is slower, and forgets the last printed digit. */

#ifndef BASE_NUMBER_H
#define BASE_NUMBER_H

#include "base/util.h"

#define NS_PER_US	1000LL
#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

/* digits x 10^place */
struct decimal {
	u64 digits;
	int place;
	int exponent;	/* as printed after the 'e', or 0 */
	bool negative;
};

/* Each returns the end of what it read, or NULL. */
const char *scan_number(const char *text, bool comma_is_point, struct decimal *number);

static inline const char *scan_decimal(const char *text, struct decimal *number)
{
	return scan_number(text, true, number);
}

/* An ISO 8601 date and time, as seconds since 1970 */
const char *scan_date(const char *text, struct decimal *seconds);

/* To the nearest 10^unit; false if that does not fit in 62 bits */
bool decimal_to_fixed(const struct decimal *number, int unit, s64 *value);
double decimal_to_double(const struct decimal *number, int unit);

/* The power of ten of a unit such as "ms" or "kHz", given its base, "s" or "Hz" */
bool unit_power(const char *unit, const char *base, int *power);
/* The same for a base with several spellings, which end with NULL */
bool any_unit_power(const char *unit, const char * const *bases, int *power);
/* The period of a rate such as "200 kHz" or "1000", or 0 for a rate of 0; false if it is no rate */
bool scan_period_ns(const char *text, double *period_ns);
#define NO_SAMPLE_RATE "'%.60s' gives no sample rate, as '200 kHz' does"

static inline bool is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static inline s64 larger(s64 a, s64 b)
{
	return a > b ? a : b;
}

static inline s64 smaller(s64 a, s64 b)
{
	return a < b ? a : b;
}

#endif
