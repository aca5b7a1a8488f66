/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files in sysfs */

#ifndef LIVE_KMS_SYSFS_H
#define LIVE_KMS_SYSFS_H

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <sys/types.h>

#include "base/fixed.h"

struct path {
	char text[PATH_MAX];
};

/* "dir/name", valid to the end of the caller's statement or block */
char *join_path(struct path *path, const char *dir, const char *name);
#define JOIN(dir, name)	join_path(&(struct path){ "" }, dir, name)
/* An absolute path, below $CMO_PANEL_ROOT if that is set: a copy of a board's files, or a test's */
char *rooted_path(struct path *path, const char *absolute);
#define ROOTED(absolute) rooted_path(&(struct path){ "" }, absolute)

/*
 * A directory to read several files from, or -1, in which every read fails.
 * Following sysfs's links anew for each file costs more than reading it.
 */
int sysfs_open_dir(int dir, const char *name);
/* Leaves -1, and accepts it. */
void sysfs_close(int *fd);
/* Whether the name leads to that other directory */
bool sysfs_same_at(int dir, const char *name, int other);

bool sysfs_has_at(int dir, const char *name);
/* The bytes read, with a NUL after them; -1 if unreadable. */
ssize_t sysfs_read_at(int dir, const char *name, char *text, size_t size);
/* Whether the file's first line or string is this one */
bool sysfs_is_at(int dir, const char *name, const char *wanted);
bool sysfs_number_at(int dir, const char *name, u64 *value);
/* The place of the file's first line among the words, some of which may be NULL; or 0 */
unsigned int sysfs_word_at(int dir, const char *name, const char * const *words, size_t count);

/* The same, by the directory's path */
bool sysfs_has(const char *dir, const char *name);
ssize_t sysfs_read(const char *dir, const char *name, char *text, size_t size);
bool sysfs_is(const char *dir, const char *name, const char *wanted);

/* Where a link leads. Leaves the path empty if nowhere. */
bool sysfs_resolve(const char *dir, const char *name, struct path *path);
/* The sorted matches below the root; free them with globfree(). */
glob_t sysfs_glob(const char *pattern);

#endif
