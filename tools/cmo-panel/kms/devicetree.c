// SPDX-License-Identifier: GPL-2.0-only

#include <ftw.h>
#include <string.h>

#include "kms/devicetree.h"

/* nftw() passes no context. */
static struct walk {
	bool (*visit)(const char *node, void *data);
	void *data;
} walk;

static int visit_entry(const char *path, const struct stat *status __attribute__((unused)),
		       int type, struct FTW *where __attribute__((unused)))
{
	return type == FTW_D && walk.visit(path, walk.data);
}

bool dt_walk(bool (*visit)(const char *node, void *data), void *data)
{
	struct walk outer = walk;
	bool found;

	walk = (struct walk){ visit, data };
	found = nftw(DT_ROOT, visit_entry, 16, FTW_PHYS) > 0;
	walk = outer;

	return found;
}

const char *dt_name(const char *node)
{
	return node + strlen(DT_ROOT);
}

bool dt_is_enabled(const char *node)
{
	return !sysfs_has(node, "status") || sysfs_is(node, "status", "okay") ||
	       sysfs_is(node, "status", "ok");
}

struct phandle_search {
	u32 phandle;
	struct path *target;
};

static bool has_phandle(const char *node, void *data)
{
	struct phandle_search *search = data;
	u32 phandle;

	return live_cell(node, "phandle", &phandle) && phandle == search->phandle &&
	       sysfs_resolve(node, ".", search->target);
}

bool live_follow(const char *node, const char *property, struct path *target)
{
	struct phandle_search search = { .target = target };

	return live_cell(node, property, &search.phandle) && dt_walk(has_phandle, &search);
}

bool dt_remote_endpoint(const char *node, struct path *endpoint)
{
	static const char * const places[] = { "port*/endpoint*", "ports/port*/endpoint*" };
	bool found = false;

	for (size_t i = 0; i < ARRAY_SIZE(places) && !found; i++) {
		glob_t local = sysfs_glob(JOIN(node, places[i]));

		found = local.gl_pathc && live_follow(local.gl_pathv[0], "remote-endpoint", endpoint);
		globfree(&local);
	}

	return found;
}

bool dt_parent(struct path *node)
{
	if (strlen(node->text) <= strlen(DT_ROOT))
		return false;

	*strrchr(node->text, '/') = '\0';

	return true;
}

bool live_device(const char *node, struct path *device)
{
	glob_t devices = sysfs_glob("/sys/bus/*/devices/*");
	bool found = false;

	/* A node can have helper devices besides its own, so prefer one with a driver. */
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		struct path own;

		if (sysfs_resolve(devices.gl_pathv[i], "of_node", &own) &&
		    !strcmp(own.text, node) && !(found && sysfs_has(device->text, "driver")))
			found = sysfs_resolve(devices.gl_pathv[i], ".", device);
	}
	globfree(&devices);

	return found;
}
