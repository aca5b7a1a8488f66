// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/outfile.h"

static int write_and_close(int fd, const char *data, size_t size)
{
	int error = 0;

	while (size && !error) {
		ssize_t written = write(fd, data, size);

		if (written >= 0) {
			data += written;
			size -= (size_t)written;
		} else if (errno != EINTR) {
			error = -errno;
		}
	}

	if (close(fd) && !error)
		error = -errno;

	return error;
}

static mode_t new_file_mode(void)
{
	mode_t mask = umask(0);

	umask(mask);

	return 0666 & ~mask;
}

int replace_file(const char *path, const char *data, size_t size)
{
	char target[PATH_MAX], temporary[PATH_MAX + 8];
	struct stat old;
	bool exists = !stat(path, &old);
	int fd, error;

	/* A device or a pipe cannot be replaced, and has nothing to lose. */
	if (exists && !S_ISREG(old.st_mode)) {
		fd = open(path, O_WRONLY | O_CLOEXEC);
		return fd < 0 ? -errno : write_and_close(fd, data, size);
	}

	/* Replace what a symbolic link points at, and only if it could be written. */
	if (exists && (!realpath(path, target) || access(target, W_OK)))
		return -errno;
	if (exists)
		path = target;

	if (snprintf(temporary, sizeof(temporary), "%s.XXXXXX", path) >= (int)sizeof(temporary))
		return -ENAMETOOLONG;
	fd = mkstemp(temporary);
	if (fd < 0)
		return -errno;

	/* FAT, as on a scope's USB stick, has no modes to set. */
	(void)fchmod(fd, exists ? old.st_mode & 0777 : new_file_mode());
	error = write_and_close(fd, data, size);
	if (!error && rename(temporary, path))
		error = -errno;
	if (error)
		unlink(temporary);

	return error;
}
