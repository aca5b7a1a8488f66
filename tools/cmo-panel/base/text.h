/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings of fixed size, and text that is safe to print */

#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/util.h"

bool starts_with(const char *text, const char *start);
const char *last_name(const char *path);
/* What follows the prefix, in any letter case; or NULL */
const char *after_prefix(const char *text, const char *prefix);
/* Whether it matches one of these shell patterns, parted by spaces, in any letter case */
bool matches_any(const char *patterns, const char *text);
/* Append to a string, cutting what does not fit. */
void append(char *text, size_t size, const char *format, ...) PRINTF(3);
/* Replace control characters and broken UTF-8 with '?', so that text stays text. */
char *make_printable(char *text);

/* What a mistyped word was probably meant to be. Set the word, and try each name. */
struct guess {
	const char *word;
	const char *best;	/* or NULL */
	unsigned int edits;
};

/* Returns whether this name is now the best. */
bool guess_try(struct guess *guess, const char *name);
/* "did you mean '--json'? If not, ", with that prefix before the name; or empty */
char *format_suggestion(char text[MESSAGE_SIZE], const struct guess *guess, const char *prefix);
#define SUGGESTION(guess, prefix) format_suggestion((char[MESSAGE_SIZE]) { 0 }, guess, prefix)

/* Put the reason for a failure in why, and give false to return. */
#define REFUSE(why, ...) (snprintf(why, MESSAGE_SIZE, __VA_ARGS__), false)

#endif
