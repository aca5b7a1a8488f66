/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes in device-tree source: a whole file, a fragment amid other text, or a patch */

#ifndef DTS_H
#define DTS_H

#include "modes/lines.h"

struct dts_reader;

struct dts_reader *dts_start(struct mode_list *list);
void dts_read_line(struct dts_reader *reader, const struct line *line);
/* Also frees the reader. */
void dts_finish(struct dts_reader *reader);

#endif
