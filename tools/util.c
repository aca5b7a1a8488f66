// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "util.h"

static void __attribute__((format(printf, 1, 0))) vcomplain(const char *format, va_list args)
{
	char text[MESSAGE_SIZE];

	vsnprintf(text, sizeof(text), format, args);
	/* Keep the order of the two streams when they share a pipe. */
	fflush(stdout);
	fprintf(stderr, "cmo-panel: %s\n", make_printable(text));
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vcomplain(format, args);
	va_end(args);
	exit(EXIT_TROUBLE);
}

void *grow(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count ? count : 1, size);
	if (!array)
		die("out of memory");

	return array;
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

const char *after_prefix(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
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
