/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files in sysfs, where the running device tree is too */

#ifndef SYSFS_H
#define SYSFS_H

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <sys/types.h>

#include "base/util.h"
#include "core/cmo-spec.h"

#define DT_ROOT		"/sys/firmware/devicetree/base"
#define DRIVER_NAME	"panel-cmo-lvds"

struct path {
	char text[PATH_MAX];
};

/* "dir/name", valid to the end of the caller's statement or block */
char *join_path(struct path *path, const char *dir, const char *name);
#define JOIN(dir, name)	join_path(&(struct path){ "" }, dir, name)
const char *last_name(const char *path);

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

/* The same, by the directory's path */
bool sysfs_has(const char *dir, const char *name);
ssize_t sysfs_read(const char *dir, const char *name, char *text, size_t size);
bool sysfs_is(const char *dir, const char *name, const char *wanted);

/* Where a link leads. Leaves the path empty if nowhere. */
bool sysfs_resolve(const char *dir, const char *name, struct path *path);
/* The sorted matches; free them with globfree(). */
glob_t sysfs_glob(const char *pattern);

/* The first cell of a device-tree property */
bool live_cell(const char *node, const char *property, u32 *value);
/* The panel that a device-tree node describes, or NULL */
const struct cmo_spec *dt_panel(const char *node);
/* The same, given the name of the node's "compatible" file */
const struct cmo_spec *dt_panel_at(int dir, const char *name);

#endif
