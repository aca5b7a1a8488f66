// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "dt/build.h"
#include "dt/directory.h"

/* sysfs gives a page at a time, and no rule reads a longer property. */
#define PROPERTY_SIZE 4096

static void read_property(struct dt_tree *tree, int dir, const char *name)
{
	int fd = openat(dir, name, O_RDONLY | O_CLOEXEC);
	char bytes[PROPERTY_SIZE];
	ssize_t size = fd < 0 ? -1 : read(fd, bytes, sizeof(bytes));

	if (fd >= 0)
		close(fd);

	/* The kernel adds this one to every node. */
	if (strcmp(name, "name") != 0)
		dt_set(tree, &(struct dt_property) {
			.name = name,
			.bytes = bytes,
			.size = size < 0 ? 0 : (size_t)size,
			.unknown = size < 0,
		}, 0);
}

static bool is_directory(DIR *dir, const struct dirent *entry)
{
	struct stat status;

	if (entry->d_type != DT_UNKNOWN)
		return entry->d_type == DT_DIR;

	return !fstatat(dirfd(dir), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) &&
	       S_ISDIR(status.st_mode);
}

/* Returns the node's directory, or NULL if there is nothing to read in it. */
static DIR *enter(struct dt_tree *tree, DIR *parent, const char *name)
{
	int fd = openat(dirfd(parent), name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	DIR *dir = fd < 0 ? NULL : fdopendir(fd);

	if (!dir) {
		dt_refuse(tree, 0, "cannot read the node %s: %s", name, strerror(errno));
		return NULL;
	}

	dt_open(tree, name, 0);
	if (!tree->error[0] && !dt_current(tree)->gone)
		return dir;

	if (!tree->error[0])
		dt_close(tree);
	closedir(dir);

	return NULL;
}

bool dt_read_directory(struct dt_tree *tree, const char *path)
{
	DIR *dirs[MAX_DT_DEPTH + 1] = { opendir(path) };

	if (!dirs[0])
		return false;

	dt_open(tree, "/", 0);
	for (size_t depth = 1; depth;) {
		DIR *dir = dirs[depth - 1];
		const struct dirent *entry = tree->error[0] ? NULL : readdir(dir);

		if (!entry) {
			closedir(dirs[--depth]);
			dt_close(tree);
		} else if (!is_directory(dir, entry)) {
			read_property(tree, dirfd(dir), entry->d_name);
		} else if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
			dirs[depth] = enter(tree, dir, entry->d_name);
			depth += !!dirs[depth];
		}
	}

	return true;
}
