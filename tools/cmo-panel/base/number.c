// SPDX-License-Identifier: GPL-2.0-only

#include <stddef.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "base/fixed.h"
#include "base/number.h"

#define MAX_FIXED	(INT64_MAX / 2)
/* So many always fit in 64 bits. */
#define SAFE_DIGITS	19
/* Its nanoseconds still fit. */
#define LAST_YEAR	2100

static const u64 powers_of_ten[] = {
	1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000,
	100000000000, 1000000000000, 10000000000000, 100000000000000, 1000000000000000,
	10000000000000000, 100000000000000000, 1000000000000000000, 10000000000000000000U,
};

static const char *scan_exponent(const char *text, int *exponent)
{
	bool negative = text[1] == '-';
	const char *at = text + 1 + (negative || text[1] == '+');

	if (!is_digit(*at))
		return text;

	for (; is_digit(*at); at++)
		if (*exponent < 100)
			*exponent = *exponent * 10 + (*at - '0');
	if (negative)
		*exponent = -*exponent;

	return at;
}

/* This wraps around past SAFE_DIGITS. */
static inline const char *scan_digits(const char *text, u64 *digits)
{
	for (u64 digit; (digit = (u8)*text - (u64)'0') < 10; text++)
		*digits = *digits * 10 + digit;

	return text;
}

/* Read a long number again, and keep only the digits that fit. */
static void cut_digits(const char *text, const char *end, struct decimal *number)
{
	for (number->digits = 0; text < end; text++) {
		if (!is_digit(*text))
			continue;
		if (number->digits < powers_of_ten[SAFE_DIGITS - 1])
			number->digits = number->digits * 10 + (u64)(*text - '0');
		else
			number->place++;
	}
}

const char *scan_number(const char *text, bool comma_is_point, struct decimal *number)
{
	bool negative = *text == '-';
	const char *start = text + (negative || *text == '+');
	ptrdiff_t whole, places = 0;
	u64 digits = 0;

	text = scan_digits(start, &digits);
	whole = text - start;
	if (*text == '.' || (*text == ',' && comma_is_point)) {
		text = scan_digits(text + 1, &digits);
		places = text - start - whole - 1;
	}

	*number = (struct decimal) { digits, (int)-places, 0, negative };
	if (whole + places > SAFE_DIGITS)
		cut_digits(start, text, number);
	if (*text == 'e' || *text == 'E') {
		text = scan_exponent(text, &number->exponent);
		number->place += number->exponent;
	}

	return whole + places ? text : NULL;
}

const char *scan_date(const char *text, struct decimal *seconds)
{
	struct tm date = { 0 }, zone = { 0 };
	s64 minute_s, part;
	int place;

	text = strptime(text, "%Y-%m-%d", &date);
	text = text ? strptime(text + (*text == 'T'), " %H:%M:", &date) : NULL;
	text = text ? scan_decimal(text, seconds) : NULL;
	if (!text || date.tm_year > LAST_YEAR - 1900 || seconds->negative || seconds->exponent ||
	    !decimal_to_fixed(seconds, 0, &part) || part > 61)
		return NULL;
	/* A capture may run across a change to summer time. */
	if (*text)
		text = strptime(text, "%z", &zone);

	minute_s = (s64)timegm(&date) - zone.tm_gmtoff;
	place = (int)larger(seconds->place, -9);
	if (minute_s < 0 || !decimal_to_fixed(seconds, place, &part))
		return NULL;

	seconds->digits = (u64)minute_s * powers_of_ten[-place] + (u64)part;
	seconds->place = place;

	return text;
}

bool decimal_to_fixed(const struct decimal *number, int unit, s64 *value)
{
	int shift = number->place - unit;
	u64 size = number->digits;

	if (shift <= -(int)ARRAY_SIZE(powers_of_ten))
		size = 0;
	else if (shift < 0)
		size = div_nearest(size, powers_of_ten[-shift]);
	else if (size && (shift >= (int)ARRAY_SIZE(powers_of_ten) ||
			  __builtin_mul_overflow(size, powers_of_ten[shift], &size)))
		return false;
	if (size >= MAX_FIXED)
		return false;

	*value = number->negative ? -(s64)size : (s64)size;

	return true;
}

double decimal_to_double(const struct decimal *number, int unit)
{
	double value = (double)number->digits;

	for (int shift = number->place - unit; shift; shift += shift < 0 ? 1 : -1)
		value = shift < 0 ? value / 10 : value * 10;

	return number->negative ? -value : value;
}

bool unit_power(const char *unit, const char *base, int *power)
{
	static const struct {
		const char *text;
		int power;
	} prefixes[] = {
		{ "", 0 }, { "m", -3 }, { "u", -6 }, { "\xc2\xb5", -6 }, { "\xce\xbc", -6 },
		{ "\xb5", -6 }, { "n", -9 }, { "p", -12 }, { "f", -15 }, { "milli", -3 },
		{ "micro", -6 }, { "nano", -9 }, { "pico", -12 }, { "k", 3 }, { "M", 6 },
		{ "G", 9 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		size_t length = strlen(prefixes[i].text);

		if (!strncmp(unit, prefixes[i].text, length) && !strcasecmp(unit + length, base)) {
			*power = prefixes[i].power;
			return true;
		}
	}

	return false;
}

bool any_unit_power(const char *unit, const char * const *bases, int *power)
{
	for (; *bases; bases++)
		if (unit_power(unit, *bases, power))
			return true;

	return false;
}

bool scan_period_ns(const char *text, double *period_ns)
{
	struct decimal rate;
	char unit[8] = "";
	int power = 0;
	double hz;

	text = scan_decimal(text + strspn(text, " "), &rate);
	if (!text)
		return false;
	/* A bare number is in hertz only if it ends its line or its cell. */
	if (sscanf(text, " %7[a-zA-Z]", unit) == 1 ? !unit_power(unit, "Hz", &power) :
						     !strchr("\t,;|\"", text[strspn(text, " ")]))
		return false;

	hz = decimal_to_double(&rate, -power);
	if (rate.digits && (hz < 0.001 || hz > 1e13))
		return false;

	*period_ns = rate.digits ? 1e9 / hz : 0;

	return true;
}
