/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes whose numbers come in a fixed order, in any mixture of the formats in templates.c */

#ifndef PASTE_TEXT_H
#define PASTE_TEXT_H

#include "paste/lines.h"

struct text_reader;

struct text_reader *text_start(struct mode_list *list);
void text_read_line(struct text_reader *reader, const struct line *line);
/* Also frees the reader. */
void text_finish(struct text_reader *reader);

#endif
