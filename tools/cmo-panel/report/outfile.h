/* SPDX-License-Identifier: GPL-2.0-only */
/* An output file that is replaced whole or not at all */

#ifndef OUTFILE_H
#define OUTFILE_H

#include <limits.h>
#include <sys/types.h>

#include "base/util.h"

struct outfile {
	FILE *stream;		/* NULL unless it is open */
	bool is_draft;		/* otherwise the stream is the target itself */
	char target[PATH_MAX];
	mode_t mode;
};

/* Each returns 0, or a negative errno with the old file untouched. */
int outfile_open(struct outfile *file, const char *path);
int outfile_close(struct outfile *file);

#endif
