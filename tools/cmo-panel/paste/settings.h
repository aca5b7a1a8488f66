/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes as named numbers in any order: C structures, config.txt, FEX files and U-Boot's LCD_MODE */

#ifndef PASTE_SETTINGS_H
#define PASTE_SETTINGS_H

#include "paste/lines.h"

struct settings_reader;

struct settings_reader *settings_start(struct mode_list *list);
void settings_read_line(struct settings_reader *reader, const struct line *line);
/* Also frees the reader. */
void settings_finish(struct settings_reader *reader);

#endif
