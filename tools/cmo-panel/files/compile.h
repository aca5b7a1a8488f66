/* SPDX-License-Identifier: GPL-2.0-only */
/* Make a blob of device-tree source, as the kernel's build does */

#ifndef FILES_COMPILE_H
#define FILES_COMPILE_H

#include <limits.h>

#include "files/options.h"

/* A board's tree or an overlay. Zero it to start. */
struct blob {
	const char *path;	/* of the file that it came from */
	void *bytes;
	size_t size;
	FILE *places;		/* for dt_read_places(), or NULL */
};

/* Find the top of the kernel's source that a file lies in. */
bool find_linux_above(const char *path, char top[PATH_MAX]);
/* The source has the text of blob->path. Returns false with the compiler's first error. */
bool compile_source(struct blob *blob, FILE *source, const struct board_options *options,
		    char why[MESSAGE_SIZE]);
/* Take all of a file's bytes. */
void fill_blob(struct blob *blob, FILE *file);
void free_blob(struct blob *blob);

#endif
