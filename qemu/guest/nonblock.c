// SPDX-License-Identifier: GPL-2.0-only
/*
 * lab-nonblock CARD MS COMMAND: switch the display off and then on, as a compositor
 * does, with a commit that does not block. Run COMMAND so many milliseconds later.
 */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

static uint32_t find_active(int card, uint32_t crtc)
{
	drmModeObjectProperties *list =
		drmModeObjectGetProperties(card, crtc, DRM_MODE_OBJECT_CRTC);
	uint32_t id = 0;

	for (uint32_t i = 0; list && i < list->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(card, list->props[i]);

		if (property && !strcmp(property->name, "ACTIVE"))
			id = property->prop_id;
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(list);

	return id;
}

static void set_active(int card, uint32_t crtc, uint64_t active, uint32_t flags)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	if (drmModeAtomicAddProperty(request, crtc, find_active(card, crtc), active) < 0 ||
	    drmModeAtomicCommit(card, request, DRM_MODE_ATOMIC_ALLOW_MODESET | flags, NULL))
		err(1, "cannot commit");
	drmModeAtomicFree(request);
}

int main(int argc, char **argv)
{
	int card = argc == 4 ? open(argv[1], O_RDWR) : -1;
	drmModeRes *resources = card < 0 ? NULL : drmModeGetResources(card);

	if (!resources || drmSetClientCap(card, DRM_CLIENT_CAP_ATOMIC, 1))
		err(2, "usage: lab-nonblock CARD MS COMMAND");

	set_active(card, resources->crtcs[0], 0, 0);
	set_active(card, resources->crtcs[0], 1, DRM_MODE_ATOMIC_NONBLOCK);
	usleep((useconds_t)strtoul(argv[2], NULL, 10) * 1000);

	/* The shell inherits the card, and so stays its master. */
	execl("/bin/sh", "sh", "-c", argv[3], NULL);
	err(1, "sh");
}
