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
/* The changes, insertions, deletions and swaps that turn the one name into the other */
unsigned int count_edits(const char *name, const char *known);

#endif
