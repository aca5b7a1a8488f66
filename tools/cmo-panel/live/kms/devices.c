// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "dt/graph.h"
#include "live/kms/devices.h"
#include "live/kms/machine.h"

bool find_device(const struct dt_node *node, struct path *device)
{
	glob_t devices = sysfs_glob("/sys/bus/*/devices/*");
	bool found = false;

	/* A node can have helper devices besides its own, so prefer one with a driver. */
	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (linked_node(AT_FDCWD, JOIN(devices.gl_pathv[i], "of_node")) == node &&
		    !(found && sysfs_has(device->text, "driver")))
			found = sysfs_resolve(devices.gl_pathv[i], ".", device);
	globfree(&devices);

	return found;
}

/* A driver registers with its class under its own node, or under its device's. */
static bool find_in_class(const char *pattern, const char *link, const struct dt_node *node,
			  struct path *entry)
{
	glob_t all = sysfs_glob(pattern);
	bool found = false;

	for (size_t i = 0; i < all.gl_pathc && !found; i++) {
		found = linked_node(AT_FDCWD, JOIN(all.gl_pathv[i], link)) == node;
		snprintf(entry->text, sizeof(entry->text), "%s", all.gl_pathv[i]);
	}
	globfree(&all);

	return found;
}

bool find_backlight(const struct dt_node *node, struct path *backlight)
{
	return find_in_class("/sys/class/backlight/*", "device/of_node", node, backlight);
}

bool find_regulator(const struct dt_node *node, struct path *regulator)
{
	return find_in_class("/sys/class/regulator/*", "of_node", node, regulator);
}

const char *why_not_ready(const struct dt_node **node)
{
	struct path device;

	if (dt_disabled(*node)) {
		*node = dt_disabled(*node);
		return "is disabled";
	}
	if (dt_device(*node))
		*node = dt_device(*node);

	/* Some drivers serve a child node without making a device for it. */
	for (const struct dt_node *above = *node; above; above = above->parent)
		if (find_device(above, &device))
			return sysfs_has(device.text, "driver") ? NULL : "has no driver bound";

	return "has no device";
}

bool find_deferral(const char *device_name, char reason[MESSAGE_SIZE])
{
	FILE *list = fopen(ROOTED("/sys/kernel/debug/devices_deferred"), "re");
	size_t length = strlen(device_name);
	char line[MESSAGE_SIZE];
	bool found = false;

	while (list && !found && fgets(line, sizeof(line), list))
		found = starts_with(line, device_name) && line[length] == '\t';
	if (list)
		fclose(list);
	if (found)
		snprintf(reason, MESSAGE_SIZE, "%.*s", (int)strcspn(line + length + 1, "\n"),
			 line + length + 1);

	return found;
}

/* These open cards on a compositor's behalf. */
static bool is_seat_manager(const char *name)
{
	return !strcmp(name, "systemd") || !strcmp(name, "systemd-logind") ||
	       !strcmp(name, "elogind") || !strcmp(name, "seatd");
}

bool find_card_user(const struct output *output, struct card_user *user)
{
	glob_t files = sysfs_glob("/proc/[0-9]*/fd/*");
	bool found = false;

	for (size_t i = 0; i < files.gl_pathc && (!found || is_seat_manager(user->name)); i++) {
		char *path = files.gl_pathv[i], target[sizeof(output->card)];
		ssize_t length = readlink(path, target, sizeof(target) - 1);

		target[length < 0 ? 0 : length] = '\0';
		path[strlen(path) - strlen(last_name(path)) - strlen("/fd/")] = '\0';
		if (strcmp(target, output->card) != 0 ||
		    strtol(last_name(path), NULL, 10) == getpid())
			continue;

		user->pid = strtol(last_name(path), NULL, 10);
		sysfs_read(path, "comm", user->name, sizeof(user->name));
		user->name[strcspn(user->name, "\n")] = '\0';
		found = true;
	}
	globfree(&files);

	return found;
}
