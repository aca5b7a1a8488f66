/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_READ_CSV_HEADER_H
#define CAPTURE_READ_CSV_HEADER_H

#include "capture/read/csv-layout.h"

/* Read from line up to the first row of samples, and return that; NULL on an error. */
char *csv_read_header(struct capture *capture, char *line, struct csv_layout *layout);
/* Whether a line is empty, a comment, or something that sigrok-cli prints between rows */
bool csv_is_filler(const struct csv_layout *layout, const char *line);

#endif
