// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <inttypes.h>

#include "base/fixed.h"
#include "base/text.h"

bool parse_fixed(const char *text, unsigned int decimals, u64 *value)
{
	bool point = false, digits = false, round_up = false;
	unsigned int places = 0;
	u64 sum = 0;

	for (; *text; text++) {
		if (*text == '.' && !point) {
			point = true;
			continue;
		}
		if (!isdigit((unsigned char)*text) || sum >= INT64_MAX / 10)
			return false;

		digits = true;
		places += point;
		if (places <= decimals)
			sum = sum * 10 + (u64)(*text - '0');
		else if (places == decimals + 1)
			round_up = *text >= '5';
	}

	for (; places < decimals; places++) {
		if (sum >= INT64_MAX / 10)
			return false;
		sum *= 10;
	}

	*value = sum + round_up;

	return digits;
}

char *format_fixed(char text[NUMBER_SIZE], s64 value, unsigned int decimals)
{
	u64 size = value < 0 ? -(u64)value : (u64)value;
	u64 scale = 1;

	for (; decimals > 3 && size % 10 == 0; decimals--)
		size /= 10;
	for (unsigned int i = 0; i < decimals; i++)
		scale *= 10;

	snprintf(text, NUMBER_SIZE, "%s%" PRIu64, value < 0 ? "-" : "", size / scale);
	if (decimals)
		append(text, NUMBER_SIZE, ".%0*" PRIu64, (int)decimals, size % scale);

	return text;
}
