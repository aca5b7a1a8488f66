// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/outfile.h"

static mode_t new_file_mode(void)
{
	mode_t mask = umask(0);

	umask(mask);

	return 0666 & ~mask;
}

static int open_temporary(struct outfile *file, mode_t mode)
{
	int fd, error;

	if (snprintf(file->temporary, sizeof(file->temporary), "%s.XXXXXX", file->target) >=
	    (int)sizeof(file->temporary))
		return -ENAMETOOLONG;
	fd = mkostemp(file->temporary, O_CLOEXEC);
	if (fd < 0)
		return -errno;

	/* FAT, as on a scope's USB stick, has no modes to set. */
	(void)fchmod(fd, mode);
	file->stream = fdopen(fd, "w");
	if (file->stream)
		return 0;

	error = -errno;
	close(fd);
	unlink(file->temporary);

	return error;
}

int outfile_open(struct outfile *file, const char *path)
{
	struct stat old;

	file->stream = NULL;
	file->temporary[0] = '\0';
	if (stat(path, &old)) {
		if (snprintf(file->target, sizeof(file->target), "%s", path) >= PATH_MAX)
			return -ENAMETOOLONG;
		return open_temporary(file, new_file_mode());
	}

	/* A device or a pipe cannot be replaced, and has nothing to lose. */
	if (!S_ISREG(old.st_mode)) {
		file->stream = fopen(path, "we");
		return file->stream ? 0 : -errno;
	}

	/* Replace what a symbolic link points at, and only if it could be written. */
	if (!realpath(path, file->target) || access(file->target, W_OK))
		return -errno;

	return open_temporary(file, old.st_mode & 0777);
}

int outfile_close(struct outfile *file)
{
	/* The stream forgets why an earlier write failed, but errno has most likely kept it. */
	int error = fflush(file->stream) || ferror(file->stream) ? -(errno ? errno : EIO) : 0;

	if (fclose(file->stream) && !error)
		error = -errno;
	file->stream = NULL;
	if (!file->temporary[0])
		return error;

	if (!error && rename(file->temporary, file->target))
		error = -errno;
	if (error)
		unlink(file->temporary);

	return error;
}

int replace_file(const char *path, const char *data, size_t size)
{
	struct outfile file;
	int error = outfile_open(&file, path);

	if (error)
		return error;
	fwrite(data, 1, size, file.stream);

	return outfile_close(&file);
}
