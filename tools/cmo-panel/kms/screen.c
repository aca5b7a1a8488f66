// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>

#include "kms/screen.h"

static u32 find_free_crtc(int fd, const drmModeConnector *connector)
{
	u32 possible = 0, found = 0;
	drmModeRes *resources = drmModeGetResources(fd);

	for (int i = 0; i < connector->count_encoders; i++) {
		drmModeEncoder *encoder = drmModeGetEncoder(fd, connector->encoders[i]);

		if (encoder) {
			possible |= encoder->possible_crtcs;
			found = found ? found : encoder->crtc_id;
		}
		drmModeFreeEncoder(encoder);
	}

	for (int i = 0; resources && i < resources->count_crtcs && !found; i++) {
		drmModeCrtc *crtc = drmModeGetCrtc(fd, resources->crtcs[i]);

		if (crtc && !crtc->mode_valid && possible >> i & 1)
			found = crtc->crtc_id;
		drmModeFreeCrtc(crtc);
	}
	drmModeFreeResources(resources);

	return found;
}

void screen_open(struct screen *screen, const struct output *output)
{
	drmModeConnector *cached;
	unsigned int index;

	screen->fd = card_open(output, NULL);
	if (screen->fd < 0)
		die("%s: %s", output->card, card_error(errno));
	if (drmSetMaster(screen->fd))
		die("%s has another DRM master; stop the compositor or modetest first",
		    output->card);

	cached = card_connector(screen->fd, output);
	screen->connector = cached ? drmModeGetConnector(screen->fd, cached->connector_id) : NULL;
	drmModeFreeConnector(cached);
	if (!screen->connector)
		die("%s has gone; 'cmo-panel doctor' says why", output->name);

	screen->before = card_active_crtc(screen->fd, output, &index);
	screen->crtc_id = find_free_crtc(screen->fd, screen->connector);
	if (!screen->crtc_id)
		die("no CRTC is free for %s; switch another display off", output->name);
}

static u32 draw(int fd, u32 width, u32 height, const struct picture *picture)
{
	struct drm_mode_create_dumb buffer = { .width = width, .height = height, .bpp = 32 };
	struct drm_mode_map_dumb map = { 0 };
	u32 framebuffer, *pixels;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer))
		die("no memory for a %ux%u picture: %s", width, height, strerror(errno));

	map.handle = buffer.handle;
	pixels = drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map) ? MAP_FAILED :
		 mmap(NULL, (size_t)buffer.size, PROT_WRITE, MAP_SHARED, fd, (off_t)map.offset);
	if (pixels == MAP_FAILED)
		die("cannot map the picture: %s", strerror(errno));

	for (struct point at = { 0, 0, width, height }; at.y < height; at.y++)
		for (at.x = 0; at.x < width; at.x++)
			pixels[at.y * (buffer.pitch / 4) + at.x] = picture_pixel(picture, at);
	munmap(pixels, (size_t)buffer.size);

	if (drmModeAddFB(fd, width, height, 24, 32, buffer.pitch, buffer.handle, &framebuffer))
		die("the host does not take XRGB8888: %s", strerror(errno));

	return framebuffer;
}

void screen_show(struct screen *screen, drmModeModeInfo *mode, const struct picture *picture)
{
	u32 framebuffer = draw(screen->fd, mode->hdisplay, mode->vdisplay, picture);

	if (drmModeSetCrtc(screen->fd, screen->crtc_id, framebuffer, 0, 0,
			   &screen->connector->connector_id, 1, mode))
		die("the host refuses the mode: %s", strerror(errno));
}

void screen_close(struct screen *screen)
{
	drmModeCrtc *before = screen->before;
	u32 *connector_id = &screen->connector->connector_id;

	if (!before || drmModeSetCrtc(screen->fd, screen->crtc_id, before->buffer_id, before->x,
				      before->y, connector_id, 1, &before->mode))
		drmModeSetCrtc(screen->fd, screen->crtc_id, 0, 0, 0, NULL, 0, NULL);

	drmModeFreeCrtc(before);
	drmModeFreeConnector(screen->connector);
	close(screen->fd);
}
