// SPDX-License-Identifier: GPL-2.0-only
/* Whether the board's kernel has a driver for its host */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "model/parts.h"
#include "panel/c-source.h"

#define DRM "/drivers/gpu/drm/"

/* Drivers move between folders, and a kernel's own path may have characters that glob reads. */
static char *read_driver(const char *linux_dir, const char *name)
{
	char pattern[PATH_MAX], why[MESSAGE_SIZE], *source = NULL;
	int folder = open(linux_dir, O_PATH | O_CLOEXEC);
	glob_t found;

	snprintf(pattern, sizeof(pattern), "/proc/self/fd/%d" DRM "*/{,*/}%s", folder, name);
	if (!glob(pattern, GLOB_BRACE, NULL, &found))
		source = read_c_source(found.gl_pathv[0], why);
	globfree(&found);
	close(folder);

	return source;
}

/* The boards of one run mostly share a kernel and a host. */
static const char *find_driver(const char *linux_dir, const char *name)
{
	static char known[PATH_MAX], *source;
	char wanted[PATH_MAX];

	snprintf(wanted, sizeof(wanted), "%s/%s", linux_dir, name);
	if (strcmp(known, wanted) != 0) {
		free(source);
		source = read_driver(linux_dir, name);
		memcpy(known, wanted, sizeof(known));
	}

	return source;
}

static bool source_has_driver(const char *linux_dir, const struct lvds_host *host)
{
	const char *source = find_driver(linux_dir, host->row->driver);

	/* A part of a device has a file of its own, but no compatible. */
	if (!source || host->row->container)
		return source;

	dt_for_each_string(compatible, dt_get(host->node, "compatible"))
		if (strstr(source, TEXT("\"%s\"", compatible)))
			return true;

	return false;
}

/* A copy of panel-simple.c alone says nothing of the other drivers. */
static bool has_drivers(const char *linux_dir)
{
	char path[PATH_MAX];

	return linux_dir && snprintf(path, sizeof(path), "%s" DRM "Makefile", linux_dir) > 0 &&
	       !access(path, F_OK);
}

void examine_driver(struct board *board)
{
	const char *linux_dir = source_dir(board->kernel.simple);
	struct lvds_host *host = &board->host;
	struct where where = AT(host->node, "compatible");
	u32 version = board->kernel.version, since = host->row->driver_since;

	/* On the board, doctor sees which driver is bound. */
	if (!host->row->driver || board->kernel.is_running)
		return;

	if (has_drivers(linux_dir)) {
		if (!source_has_driver(linux_dir, host))
			obstruct(&host->probe, CMO_FAIL, where,
				 "use a kernel that has it; if a vendor's file drives it, waive this",
				 "the kernel's source has no %s that drives %s", host->row->driver,
				 DT_PATH(host->channel));
	} else if (version && version < since) {
		obstruct(&host->probe, CMO_WARN, where,
			 "use a newer kernel, or name the vendor's source with --linux",
			 "before Linux %u.%u, only a vendor's kernel has a driver for %s",
			 LINUX_MAJOR(since), LINUX_MINOR(since), DT_PATH(host->channel));
	}
}
