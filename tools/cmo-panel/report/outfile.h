/* SPDX-License-Identifier: GPL-2.0-only */
/* An output file that is replaced whole or not at all */

#ifndef OUTFILE_H
#define OUTFILE_H

#include "base/util.h"

/* Returns 0, or a negative errno with the old file untouched. */
int replace_file(const char *path, const char *data, size_t size);

#endif
