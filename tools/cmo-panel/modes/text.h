/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes in modetest, kernel logs, debugfs, Modelines and xrandr, in any mixture */

#ifndef TEXT_H
#define TEXT_H

#include "modes/lines.h"

struct text_reader;

struct text_reader *text_start(struct mode_list *list);
void text_read_line(struct text_reader *reader, const struct line *line);
/* Also frees the reader. */
void text_finish(struct text_reader *reader);

#endif
