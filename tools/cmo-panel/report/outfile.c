// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"
#include "report/outfile.h"

#define COPY_SIZE	1048576
#define HEAD_SIZE	256
#define MAX_LINKS	40

/* Which of standard output and standard error has this file open, or -1 */
static int standard_stream_of(const struct stat *file)
{
	struct stat stream;

	for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++)
		if (!fstat(fd, &stream) && stream.st_dev == file->st_dev &&
		    stream.st_ino == file->st_ino)
			return fd;

	return -1;
}

static int check_head(const struct outfile_kind *kind, const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC), error = 0;
	char head[HEAD_SIZE + 1] = "";
	ssize_t length;

	if (fd < 0)
		return -errno;

	length = read(fd, head, HEAD_SIZE);
	if (length < 0)
		error = -errno;
	else if (length && !(after_prefix(head, kind->start) && strstr(head, kind->mark)))
		error = -EEXIST;
	close(fd);

	return error;
}

int outfile_may_replace(const struct outfile_kind *kind, const char *path)
{
	struct stat old;

	if (stat(path, &old))
		return errno == ENOENT ? 0 : -errno;
	if (S_ISBLK(old.st_mode))
		return -EEXIST;
	if (!S_ISREG(old.st_mode) || standard_stream_of(&old) >= 0)
		return 0;

	return check_head(kind, path);
}

const char *outfile_error(const struct outfile_kind *kind, int error)
{
	return error == -EEXIST ? kind->refusal : strerror(-error);
}

/* Unlike realpath(), this follows a symbolic link to a file that does not exist yet. */
static int follow_links(char target[PATH_MAX], const char *path)
{
	size_t folder_length = 0;
	char link[PATH_MAX];

	for (int i = 0; i < MAX_LINKS; i++) {
		const char *slash;
		ssize_t length;

		if (folder_length + strlen(path) >= PATH_MAX)
			return -ENAMETOOLONG;
		memcpy(target + folder_length, path, strlen(path) + 1);

		length = readlink(target, link, sizeof(link) - 1);
		if (length < 0)
			return 0;
		link[length] = '\0';
		path = link;
		slash = strrchr(target, '/');
		folder_length = slash && *link != '/' ? (size_t)(slash + 1 - target) : 0;
	}

	return -ELOOP;
}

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

static int open_stream(struct outfile *file, int fd)
{
	int error;

	if (fd < 0)
		return -errno;
	file->stream = fdopen(fd, "w");
	if (file->stream)
		return 0;

	error = -errno;
	close(fd);

	return error;
}

/* It has no name, so that a run that is killed leaves nothing behind. */
static int open_draft(struct outfile *file, mode_t mode)
{
	char name[PATH_MAX];
	int fd = create_temporary(file, name);

	if (fd < 0)
		return fd;
	unlink(name);
	file->mode = mode;
	file->is_draft = true;

	return open_stream(file, fd);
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

int outfile_open(struct outfile *file, const struct outfile_kind *kind, const char *path)
{
	int error = outfile_may_replace(kind, path), standard_fd;
	struct stat old;

	*file = (struct outfile){ .kind = kind };
	if (!error)
		error = follow_links(file->target, path);
	if (error)
		return error;
	if (stat(path, &old))
		return open_draft(file, new_file_mode());

	/* /dev/stdout may lead to a log, which must keep what it has and what is still to come. */
	standard_fd = standard_stream_of(&old);
	if (standard_fd >= 0)
		return open_stream(file, fcntl(standard_fd, F_DUPFD_CLOEXEC, 0));

	/* A terminal or a pipe cannot be replaced, and has nothing to lose. */
	if (!S_ISREG(old.st_mode))
		return open_stream(file, open(path, O_WRONLY | O_CLOEXEC));

	if (access(file->target, W_OK))
		return -errno;

	return open_draft(file, old.st_mode & 0777);
}

int outfile_flush(struct outfile *file)
{
	/* The stream forgets why an earlier write failed, but errno has most likely kept it. */
	int error = fflush(file->stream) || ferror(file->stream) ? -(errno ? errno : EIO) : 0;

	/* A run can last for hours, in which another file may have taken the name. */
	if (!error && file->is_draft)
		error = outfile_may_replace(file->kind, file->target);

	return error;
}

int outfile_close(struct outfile *file)
{
	int error = outfile_flush(file);

	if (!error && file->is_draft)
		error = publish_draft(file);
	if (fclose(file->stream) && !error)
		error = -errno;
	file->stream = NULL;

	return error;
}
