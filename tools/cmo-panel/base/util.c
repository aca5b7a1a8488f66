// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "base/util.h"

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

void *copy_of(const void *bytes, size_t size)
{
	return memcpy(grow(NULL, size, 1), size ? bytes : "", size);
}
