// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <xf86drm.h>

#include "live/kms/devices.h"
#include "live/kms/screen.h"

static bool PRINTF(2) fail(struct screen *screen, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(screen->error, sizeof(screen->error), format, args);
	va_end(args);

	return false;
}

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

static bool become_master(struct screen *screen, const struct output *output)
{
	struct card_user user;

	if (!drmSetMaster(screen->fd))
		return true;
	if (!find_card_user(output, &user))
		return fail(screen,
			    "%s has another DRM master; stop the compositor or modetest first, or run this as root to see which it is",
			    output->card);

	return fail(screen,
		    "%s has another DRM master, %s (pid %ld); stop it first, with 'systemctl stop %s' if it is a service, or else 'kill %ld'",
		    output->card, user.name, user.pid, user.name, user.pid);
}

static bool find_pipe(struct screen *screen, const struct output *output)
{
	drmModeConnector *cached = card_connector(screen->fd, output);
	unsigned int index;

	screen->connector = cached ? drmModeGetConnector(screen->fd, cached->connector_id) : NULL;
	drmModeFreeConnector(cached);
	if (!screen->connector)
		return fail(screen, "%s has gone; 'cmo-panel doctor' says why", output->name);

	screen->crtc_id = find_free_crtc(screen->fd, screen->connector);
	if (!screen->crtc_id)
		return fail(screen, "no CRTC is free for %s; switch another display off",
			    output->name);

	screen->before = card_active_crtc(screen->fd, output, &index);

	return true;
}

bool screen_open(struct screen *screen, const struct output *output)
{
	*screen = (struct screen){ .fd = card_open(output, NULL) };
	if (screen->fd < 0)
		return fail(screen, "%s: %s", output->card, card_error(errno));
	if (become_master(screen, output) && find_pipe(screen, output))
		return true;

	drmModeFreeConnector(screen->connector);
	close(screen->fd);

	return false;
}

static bool map_canvas(struct screen *screen, struct canvas *canvas,
		       const struct drm_mode_create_dumb *buffer)
{
	struct drm_mode_map_dumb map = { .handle = buffer->handle };
	u32 *pixels;

	*canvas = (struct canvas) {
		.width = buffer->width, .height = buffer->height, .stride = buffer->pitch / 4,
		.size = (size_t)buffer->size,
	};
	if (drmModeAddFB(screen->fd, buffer->width, buffer->height, 24, 32, buffer->pitch,
			 buffer->handle, &canvas->framebuffer))
		return fail(screen, "the host does not take XRGB8888: %s", strerror(errno));

	pixels = drmIoctl(screen->fd, DRM_IOCTL_MODE_MAP_DUMB, &map) ? MAP_FAILED :
		 mmap(NULL, canvas->size, PROT_WRITE, MAP_SHARED, screen->fd, (off_t)map.offset);
	if (pixels == MAP_FAILED)
		return fail(screen, "cannot map the picture: %s", strerror(errno));
	canvas->pixels = pixels;

	return true;
}

static void free_canvas(const struct screen *screen, struct canvas *canvas)
{
	if (canvas->pixels)
		munmap(canvas->pixels, canvas->size);
	if (canvas->framebuffer)
		drmModeRmFB(screen->fd, canvas->framebuffer);
	*canvas = (struct canvas){ 0 };
}

struct canvas *screen_canvas(struct screen *screen, const drmModeModeInfo *mode)
{
	struct canvas *canvas = &screen->canvases[screen->shown == screen->canvases];
	struct drm_mode_create_dumb buffer = {
		.width = mode->hdisplay,
		.height = mode->vdisplay,
		.bpp = 32,
	};
	bool mapped;

	if (canvas->pixels && canvas->width == buffer.width && canvas->height == buffer.height)
		return canvas;

	free_canvas(screen, canvas);
	if (drmIoctl(screen->fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer)) {
		fail(screen, "no memory for a %ux%u picture: %s", buffer.width, buffer.height,
		     strerror(errno));
		return NULL;
	}

	/* The framebuffer and the mapping keep the memory for as long as they need it. */
	mapped = map_canvas(screen, canvas, &buffer);
	drmIoctl(screen->fd, DRM_IOCTL_MODE_DESTROY_DUMB,
		 &(struct drm_mode_destroy_dumb){ buffer.handle });

	return mapped ? canvas : NULL;
}

bool screen_set(struct screen *screen, drmModeModeInfo *mode, const struct canvas *canvas)
{
	if (drmModeSetCrtc(screen->fd, screen->crtc_id, canvas ? canvas->framebuffer : 0, 0, 0,
			   &screen->connector->connector_id, !!mode, mode))
		return fail(screen, "the host refuses %s: %s", mode ? "the mode" : "to switch off",
			    strerror(errno));
	screen->shown = canvas;

	return true;
}

void screen_close(struct screen *screen)
{
	drmModeCrtc *before = screen->before;
	u32 *connector_id = &screen->connector->connector_id;

	if (!before || drmModeSetCrtc(screen->fd, screen->crtc_id, before->buffer_id, before->x,
				      before->y, connector_id, 1, &before->mode))
		screen_set(screen, NULL, NULL);

	for (size_t i = 0; i < ARRAY_SIZE(screen->canvases); i++)
		free_canvas(screen, &screen->canvases[i]);
	drmModeFreeCrtc(before);
	drmModeFreeConnector(screen->connector);
	close(screen->fd);
}
