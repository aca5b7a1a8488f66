// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/text.h"
#include "dt/directory.h"
#include "live/kms/machine.h"
#include "live/kms/sysfs.h"

#define DT_BASE		"firmware/devicetree/base"
/* An overlay can change the tree under 'watch', while the old one's nodes are still in use. */
#define MAX_TREES	8
/* /dev/kmsg refuses a read that is too short for a record. */
#define RECORD_SIZE	8192

static struct dt_tree trees[MAX_TREES];
static unsigned int num_trees;

static void read_tree(void)
{
	struct dt_tree *tree = &trees[num_trees++];

	dt_read_directory(tree, ROOTED("/sys/" DT_BASE));
	if (tree->error[0])
		die("cannot read this machine's device tree: %s", tree->error);
}

const struct dt_tree *running_tree(void)
{
	if (!num_trees)
		read_tree();

	return &trees[num_trees - 1];
}

const struct dt_node *linked_node(int dir, const char *link)
{
	char target[PATH_MAX];
	ssize_t length = readlinkat(dir, link, target, sizeof(target) - 1);
	const char *path;

	target[length < 0 ? 0 : length] = '\0';
	path = strstr(target, DT_BASE "/");
	if (!path)
		return NULL;

	path += strlen(DT_BASE);
	if (!dt_find(running_tree(), path) && num_trees < MAX_TREES && sysfs_has_at(dir, link))
		read_tree();

	return dt_find(running_tree(), path);
}

static void read_identity(char text[IDENTITY_SIZE], const char *path)
{
	sysfs_read_at(AT_FDCWD, ROOTED(path), text, IDENTITY_SIZE);
	text[strcspn(text, "\n")] = '\0';
}

struct system *running_system(void)
{
	static struct system system;
	time_t now = time(NULL);
	struct tm utc;

	if (system.time[0])
		return &system;

	strftime(system.time, sizeof(system.time), "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &utc));
	read_identity(system.kernel, "/proc/sys/kernel/osrelease");
	read_identity(system.model, "/sys/" DT_BASE "/model");
	if (!system.model[0])
		read_identity(system.model, "/sys/" DT_BASE "/compatible");
	read_identity(system.serial, "/sys/" DT_BASE "/serial-number");
	if (!system.serial[0])
		read_identity(system.serial, "/sys/devices/soc0/serial_number");

	return &system;
}

void note_host_driver(int connector)
{
	char *name = running_system()->host_driver, target[PATH_MAX];
	ssize_t length = readlinkat(connector, "device/device/driver", target, sizeof(target) - 1);

	target[length < 0 ? 0 : length] = '\0';
	if (!strstr(name, last_name(target)))
		append(name, IDENTITY_SIZE, "%s%s", *name ? " " : "", last_name(target));
}

enum log_search search_kernel_log(const char *wanted, const char *unwanted,
				  char message[MESSAGE_SIZE])
{
	int fd = open(ROOTED("/dev/kmsg"), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	enum log_search found = fd < 0 ? LOG_UNREADABLE : LOG_LACKS_IT;
	char record[RECORD_SIZE];

	while (fd >= 0) {
		ssize_t size = read(fd, record, sizeof(record) - 1);
		char *rest = NULL;

		/* EPIPE only says that older records were overwritten. */
		if (size < 0 && errno == EPIPE)
			continue;
		if (size <= 0)
			break;

		record[size] = '\0';
		for (char *line = strtok_r(record, "\n", &rest); line;
		     line = strtok_r(NULL, "\n", &rest)) {
			if (!strchr(line, ';') || !strstr(line, wanted) ||
			    (unwanted && strstr(line, unwanted)))
				continue;
			snprintf(message, MESSAGE_SIZE, "%s", strchr(line, ';') + 1);
			found = LOG_HAS_IT;
		}
	}
	sysfs_close(&fd);

	return found;
}
