/* SPDX-License-Identifier: GPL-2.0-only */
/* The fields of a CSV line */

#ifndef CAPTURE_READ_CSV_FIELDS_H
#define CAPTURE_READ_CSV_FIELDS_H

#include "capture/signal/capture.h"

struct fields {
	char *line;
	const char *list[MAX_CHANNELS + 2];
	size_t count;
};

/* Cut off the next field, without its quotes and blanks. After the last, *rest is NULL. */
char *csv_field(char **rest, char separator);

/* Copy a line, up to its end. */
void fields_keep(struct fields *fields, const char *line);
/* Cut the copy up. Empty fields at the end do not count. */
void fields_split(struct fields *fields, char separator);

static inline const char *field_at(const struct fields *fields, size_t index)
{
	return index < fields->count ? fields->list[index] : "";
}

#endif
