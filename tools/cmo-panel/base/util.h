/* SPDX-License-Identifier: GPL-2.0-only */
/* Errors, exit codes and memory, for every part of the tool */

#ifndef UTIL_H
#define UTIL_H

#include <stdio.h>

#include <linux/kernel.h>
#include <linux/types.h>

#define PRINTF(format_arg)	__attribute__((format(printf, (format_arg), (format_arg) + 1)))

enum exit_code {
	EXIT_PASS,
	EXIT_FAIL,
	EXIT_TROUBLE,	/* no verdict could be reached */
};

#define MESSAGE_SIZE	1024

/* One line on standard error. Text from the input may go in as it is. */
void complain(const char *format, ...) PRINTF(1);
_Noreturn void die(const char *format, ...) PRINTF(1);
/* Like realloc() for an array, but dies when memory runs out. */
void *grow(void *array, size_t count, size_t size);
void *copy_of(const void *bytes, size_t size);

#endif
