/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef FILES_DESCRIBE_H
#define FILES_DESCRIBE_H

#include "files/options.h"

/* Returns false if a panel was left out or unfinished, and has then said why. */
bool describe_file(const char *path, const struct board_options *options);

#endif
