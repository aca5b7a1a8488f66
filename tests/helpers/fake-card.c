// SPDX-License-Identifier: GPL-2.0-only
/*
 * Linked into the tool, this answers libdrm in place of the kernel. The card has one
 * LVDS connector and no vblank. Each line of ./modes is a mode that it offers, as
 * "CLOCK HTOTAL VTOTAL", and ./crtc has the one that is on. A modeset logs its time
 * in ./modesets, and runs ./modeset with the new mode, or with nothing for off.
 * With ./console the card has no master, and ./locked holds back questions as a commit does.
 * With ./flipped the CRTC shows another framebuffer.
 */

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

/* Of the connector, the encoder, the CRTC and each framebuffer */
#define ID		7
#define MAX_MODES	8

static uint32_t read_modes(const char *path, struct drm_mode_modeinfo *modes, uint32_t room)
{
	FILE *file = fopen(path, "re");
	uint32_t count = 0;
	char line[64], *at;

	for (; file && count < room && fgets(line, sizeof(line), file); count++) {
		modes[count] = (struct drm_mode_modeinfo) {
			.hdisplay = 1366, .hsync_start = 1380, .hsync_end = 1400,
			.vdisplay = 768, .vsync_start = 770, .vsync_end = 775,
		};
		modes[count].clock = (uint32_t)strtoul(line, &at, 10);
		modes[count].htotal = (uint16_t)strtoul(at, &at, 10);
		modes[count].vtotal = (uint16_t)strtoul(at, &at, 10);
	}
	if (file)
		fclose(file);

	return count;
}

static void *pointer(uint64_t address)
{
	/* NOLINTNEXTLINE(performance-no-int-to-ptr): DRM's ABI has them as numbers. */
	return (void *)(uintptr_t)address;
}

static void list_id(uint64_t address, uint32_t *count)
{
	if (address && *count)
		*(uint32_t *)pointer(address) = ID;
	*count = 1;
}

static int get_resources(struct drm_mode_card_res *card)
{
	list_id(card->crtc_id_ptr, &card->count_crtcs);
	list_id(card->connector_id_ptr, &card->count_connectors);
	list_id(card->encoder_id_ptr, &card->count_encoders);

	return 0;
}

static int get_connector(struct drm_mode_get_connector *connector)
{
	struct drm_mode_modeinfo modes[MAX_MODES];

	read_modes("modes", pointer(connector->modes_ptr), connector->count_modes);
	connector->count_modes = read_modes("modes", modes, MAX_MODES);
	list_id(connector->encoders_ptr, &connector->count_encoders);
	connector->encoder_id = ID;
	connector->connector_type = DRM_MODE_CONNECTOR_LVDS;
	connector->connector_type_id = 1;

	return 0;
}

static int get_crtc(struct drm_mode_crtc *crtc)
{
	while (!access("locked", F_OK))
		sleep(1);
	crtc->mode_valid = read_modes("crtc", &crtc->mode, 1);
	crtc->fb_id = 0;
	if (crtc->mode_valid)
		crtc->fb_id = access("flipped", F_OK) ? ID : ID + 1;

	return 0;
}

static void log_modeset(uint32_t clock)
{
	FILE *log = fopen("modesets", "ae");
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	fprintf(log, "%lld %u\n", now.tv_sec * 1000LL + now.tv_nsec / 1000000, clock);
	fclose(log);
}

/* The script's own time must not count toward the rest between off and on. */
static int set_crtc(const struct drm_mode_crtc *crtc)
{
	char command[64] = "./modeset";
	struct drm_mode_modeinfo now;
	int status;

	/* Another picture in the same mode is no modeset. */
	if (crtc->mode_valid && read_modes("crtc", &now, 1) && now.clock == crtc->mode.clock &&
	    now.htotal == crtc->mode.htotal)
		return access("refuse.flip", F_OK) ? 0 : -EINVAL;

	if (crtc->mode_valid) {
		log_modeset(crtc->mode.clock);
		snprintf(command, sizeof(command), "./modeset %u %u %u", crtc->mode.clock,
			 crtc->mode.htotal, crtc->mode.vtotal);
	}
	/* NOLINTNEXTLINE(cert-env33-c): the test's own script plays the driver. */
	status = system(command);
	if (!crtc->mode_valid)
		log_modeset(0);

	return status ? -EINVAL : 0;
}

/* The card is a plain file, so it is its own picture. */
static int create_dumb(int fd, struct drm_mode_create_dumb *buffer)
{
	buffer->pitch = buffer->width * 4;
	buffer->size = (uint64_t)buffer->pitch * buffer->height;

	return ftruncate(fd, (off_t)buffer->size) ? -errno : 0;
}

static int answer(int fd, unsigned long request, void *argument)
{
	switch (request) {
	case DRM_IOCTL_MODE_GETRESOURCES:
		return get_resources(argument);
	case DRM_IOCTL_MODE_GETCONNECTOR:
		return get_connector(argument);
	case DRM_IOCTL_MODE_GETENCODER:
		((struct drm_mode_get_encoder *)argument)->crtc_id = ID;
		return 0;
	case DRM_IOCTL_MODE_GETCRTC:
		return get_crtc(argument);
	case DRM_IOCTL_MODE_SETCRTC:
		return set_crtc(argument);
	case DRM_IOCTL_MODE_CREATE_DUMB:
		return create_dumb(fd, argument);
	case DRM_IOCTL_MODE_DESTROY_DUMB:
	case DRM_IOCTL_MODE_MAP_DUMB:
	case DRM_IOCTL_MODE_ADDFB:
	case DRM_IOCTL_SET_MASTER:
		return 0;
	/* This is how libdrm asks whether another program is master. */
	case DRM_IOCTL_AUTH_MAGIC:
		return access("console", F_OK) ? -EACCES : -EINVAL;
	default:
		return -EOPNOTSUPP;
	}
}

int ioctl(int fd, unsigned long request, ...)
{
	void *argument;
	va_list args;

	va_start(args, request);
	argument = va_arg(args, void *);
	va_end(args);
	if (_IOC_TYPE(request) != DRM_IOCTL_BASE)
		return (int)syscall(SYS_ioctl, fd, request, argument);

	errno = -answer(fd, request, argument);

	return errno ? -1 : 0;
}
