/* SPDX-License-Identifier: GPL-2.0-only */
/* The tables in a C file, read without a compiler */

#ifndef PANEL_C_SOURCE_H
#define PANEL_C_SOURCE_H

#include "base/util.h"

/* Some of the file, with no space at its ends. Every function finds nothing in an empty one. */
struct c_text {
	const char *start;
	int length;
};

/* The whole file without its comments, which the caller frees; or NULL with the reason in why */
char *read_c_source(const char *path, char why[MESSAGE_SIZE]);
/* What is between the braces of "name = { ... }". The name may be given as "&name". */
struct c_text c_definition(const char *source, struct c_text name);
/* The item after this one in a list with commas, without its braces; the first after {0} */
bool c_next_item(struct c_text list, struct c_text *item);
/* The value of ".name = value", without its braces. The name may be "outer.inner". */
struct c_text c_member(struct c_text list, const char *name);
/* Whether each item names its member, so that no macro or #if can hide one */
bool c_is_plain(struct c_text list);
/* Of a number, or of sums and products of numbers */
bool c_number(struct c_text text, u32 *value);
bool c_has_word(struct c_text text, const char *word);

#endif
