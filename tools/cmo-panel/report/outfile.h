/* SPDX-License-Identifier: GPL-2.0-only */
/* An output file that is replaced whole or not at all, and only if nothing is lost by that */

#ifndef OUTFILE_H
#define OUTFILE_H

#include <limits.h>
#include <sys/types.h>

#include "base/util.h"

/* What tells a file that this tool wrote, in any release, from the user's own */
struct outfile_kind {
	const char *start;	/* its first bytes */
	const char *mark;	/* and what follows within a few lines */
	const char *refusal;	/* the reason for leaving any other file alone */
};

struct outfile {
	const struct outfile_kind *kind;
	FILE *stream;		/* NULL unless it is open */
	bool is_draft;		/* otherwise the stream is the target itself */
	char target[PATH_MAX];
	mode_t mode;
};

/* Each returns 0, or a negative errno with the old file untouched. */
int outfile_may_replace(const struct outfile_kind *kind, const char *path);
int outfile_open(struct outfile *file, const struct outfile_kind *kind, const char *path);
/* Whether all that was written so far can be kept */
int outfile_flush(struct outfile *file);
int outfile_close(struct outfile *file);

/* One of those errors, in words */
const char *outfile_error(const struct outfile_kind *kind, int error);

#endif
