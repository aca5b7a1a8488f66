// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/outfile.h"

#define COPY_SIZE 1048576

static mode_t new_file_mode(void)
{
	mode_t mask = umask(0);

	umask(mask);

	return 0666 & ~mask;
}

static int create_temporary(const struct outfile *file, char name[PATH_MAX])
{
	int fd;

	if (snprintf(name, PATH_MAX, "%s.XXXXXX", file->target) >= PATH_MAX)
		return -ENAMETOOLONG;
	fd = mkostemp(name, O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

/* It has no name, so that a run that is killed leaves nothing behind. */
static int open_draft(struct outfile *file, mode_t mode)
{
	char name[PATH_MAX];
	int fd = create_temporary(file, name), error;

	if (fd < 0)
		return fd;
	unlink(name);
	file->mode = mode;
	file->is_draft = true;
	file->stream = fdopen(fd, "w");
	if (file->stream)
		return 0;

	error = -errno;
	close(fd);

	return error;
}

static int publish_draft(const struct outfile *file)
{
	char name[PATH_MAX];
	int fd = create_temporary(file, name), error;
	off_t offset = 0;
	ssize_t copied;

	if (fd < 0)
		return fd;

	/* FAT, as on a scope's USB stick, has no modes to set. */
	(void)fchmod(fd, file->mode);
	do {
		copied = sendfile(fd, fileno(file->stream), &offset, COPY_SIZE);
	} while (copied > 0);

	error = copied ? -errno : 0;
	if (close(fd) || (!error && rename(name, file->target)))
		error = -errno;
	if (error)
		unlink(name);

	return error;
}

int outfile_open(struct outfile *file, const char *path)
{
	struct stat old;

	file->stream = NULL;
	file->is_draft = false;
	if (stat(path, &old)) {
		if (snprintf(file->target, sizeof(file->target), "%s", path) >= PATH_MAX)
			return -ENAMETOOLONG;
		return open_draft(file, new_file_mode());
	}

	/* A device or a pipe cannot be replaced, and has nothing to lose. */
	if (!S_ISREG(old.st_mode)) {
		file->stream = fopen(path, "we");
		return file->stream ? 0 : -errno;
	}

	/* Replace what a symbolic link points at, and only if it could be written. */
	if (!realpath(path, file->target) || access(file->target, W_OK))
		return -errno;

	return open_draft(file, old.st_mode & 0777);
}

int outfile_close(struct outfile *file)
{
	/* The stream forgets why an earlier write failed, but errno has most likely kept it. */
	int error = fflush(file->stream) || ferror(file->stream) ? -(errno ? errno : EIO) : 0;

	if (!error && file->is_draft)
		error = publish_draft(file);
	if (fclose(file->stream) && !error)
		error = -errno;
	file->stream = NULL;

	return error;
}
