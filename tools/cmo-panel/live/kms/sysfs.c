// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fixed.h"
#include "base/text.h"
#include "live/kms/sysfs.h"

char *join_path(struct path *path, const char *dir, const char *name)
{
	path->text[0] = '\0';
	append(path->text, sizeof(path->text), "%s/%s", dir, name);

	return path->text;
}

char *rooted_path(struct path *path, const char *absolute)
{
	const char *root = secure_getenv("CMO_PANEL_ROOT");

	snprintf(path->text, sizeof(path->text), "%s%s", root ? root : "", absolute);

	return path->text;
}

int sysfs_open_dir(int dir, const char *name)
{
	return openat(dir, name, O_PATH | O_DIRECTORY | O_CLOEXEC);
}

void sysfs_close(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

bool sysfs_same_at(int dir, const char *name, int other)
{
	struct stat a, b;

	return !fstatat(dir, name, &a, 0) && !fstat(other, &b) && a.st_ino == b.st_ino;
}

bool sysfs_has_at(int dir, const char *name)
{
	return !faccessat(dir, name, F_OK, 0);
}

ssize_t sysfs_read_at(int dir, const char *name, char *text, size_t size)
{
	int fd = openat(dir, name, O_RDONLY | O_CLOEXEC);
	ssize_t length = fd < 0 ? -1 : read(fd, text, size - 1);

	sysfs_close(&fd);
	text[length < 0 ? 0 : length] = '\0';

	return length;
}

static const char *first_line(int dir, const char *name, char text[NUMBER_SIZE])
{
	sysfs_read_at(dir, name, text, NUMBER_SIZE);
	text[strcspn(text, "\n")] = '\0';

	return text;
}

bool sysfs_is_at(int dir, const char *name, const char *wanted)
{
	char text[NUMBER_SIZE];

	return !strcmp(first_line(dir, name, text), wanted);
}

bool sysfs_number_at(int dir, const char *name, u64 *value)
{
	char text[NUMBER_SIZE];

	return parse_fixed(first_line(dir, name, text), 0, value);
}

unsigned int sysfs_word_at(int dir, const char *name, const char * const *words, size_t count)
{
	char text[NUMBER_SIZE];

	first_line(dir, name, text);
	for (unsigned int i = 0; i < count; i++)
		if (words[i] && !strcmp(words[i], text))
			return i;

	return 0;
}

bool sysfs_has(const char *dir, const char *name)
{
	return sysfs_has_at(AT_FDCWD, JOIN(dir, name));
}

ssize_t sysfs_read(const char *dir, const char *name, char *text, size_t size)
{
	return sysfs_read_at(AT_FDCWD, JOIN(dir, name), text, size);
}

bool sysfs_is(const char *dir, const char *name, const char *wanted)
{
	return sysfs_is_at(AT_FDCWD, JOIN(dir, name), wanted);
}

bool sysfs_resolve(const char *dir, const char *name, struct path *path)
{
	if (realpath(JOIN(dir, name), path->text))
		return true;

	path->text[0] = '\0';

	return false;
}

glob_t sysfs_glob(const char *pattern)
{
	glob_t matches = { 0 };

	if (glob(ROOTED(pattern), 0, NULL, &matches) == GLOB_NOSPACE)
		die("out of memory");

	return matches;
}
