// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include <xf86drm.h>

#include "live/kms/card.h"
#include "paste/modes.h"

int card_open(const struct output *output, bool *has_master)
{
	int fd = open(ROOTED(output->card), O_RDWR | O_CLOEXEC);

	if (fd < 0)
		return -1;

	/* Whoever opens a card with no master becomes it, and would lock the next client out. */
	if (has_master)
		*has_master = !drmIsMaster(fd);
	drmDropMaster(fd);
	/* Only an atomic client is shown a CRTC's ACTIVE property. */
	drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1);

	return fd;
}

const char *card_error(int error)
{
	if (error == EACCES || error == EPERM)
		return "permission denied; run as root, or join the group 'video'";
	if (error == ENOENT)
		return "no such device node; mount devtmpfs on /dev";

	return strerror(error);
}

/* The kernel's names. libdrm 2.4.104 does not have them. */
static const char * const type_names[] = {
	"Unknown", "VGA", "DVI-I", "DVI-D", "DVI-A", "Composite", "SVIDEO", "LVDS", "Component",
	"DIN", "DP", "HDMI-A", "HDMI-B", "TV", "eDP", "Virtual", "DSI", "DPI", "Writeback", "SPI",
	"USB",
};

static bool connector_is(const drmModeConnector *connector, const char *wanted)
{
	u32 type = connector->connector_type;
	char name[64];

	snprintf(name, sizeof(name), "%s-%u", type < ARRAY_SIZE(type_names) ? type_names[type] : "",
		 connector->connector_type_id);

	/* Rockchip's kernel puts a word in place of the number, and has one such connector. */
	if (!strcmp(wanted, "LVDS-DUAL"))
		return connector->connector_type == DRM_MODE_CONNECTOR_LVDS;

	return !strcmp(name, wanted);
}

drmModeConnector *card_connector(int fd, const struct output *output)
{
	drmModeRes *resources = drmModeGetResources(fd);
	drmModeConnector *connector = NULL;

	for (int i = 0; resources && i < resources->count_connectors && !connector; i++) {
		connector = drmModeGetConnectorCurrent(fd, resources->connectors[i]);
		if (connector && !connector_is(connector, output_connector(output))) {
			drmModeFreeConnector(connector);
			connector = NULL;
		}
	}
	drmModeFreeResources(resources);

	return connector;
}

u32 card_connector_id(const struct output *output)
{
	int fd = card_open(output, NULL);
	drmModeConnector *connector = fd < 0 ? NULL : card_connector(fd, output);
	u32 id = connector ? connector->connector_id : 0;

	drmModeFreeConnector(connector);
	if (fd >= 0)
		close(fd);

	return id;
}

/* A CRTC keeps its mode under DPMS off. One without the property has no such state. */
static bool crtc_is_active(int fd, u32 crtc_id)
{
	drmModeObjectProperties *list = drmModeObjectGetProperties(fd, crtc_id,
								   DRM_MODE_OBJECT_CRTC);
	bool active = true;

	for (u32 i = 0; list && i < list->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(fd, list->props[i]);

		if (property && !strcmp(property->name, "ACTIVE"))
			active = list->prop_values[i];
		drmModeFreeProperty(property);
	}
	drmModeFreeObjectProperties(list);

	return active;
}

drmModeCrtc *card_active_crtc(int fd, const struct output *output, unsigned int *index)
{
	drmModeConnector *connector = card_connector(fd, output);
	drmModeEncoder *encoder = connector ? drmModeGetEncoder(fd, connector->encoder_id) : NULL;
	drmModeRes *resources = encoder ? drmModeGetResources(fd) : NULL;
	drmModeCrtc *crtc = NULL;

	for (int i = 0; resources && i < resources->count_crtcs; i++) {
		if (resources->crtcs[i] == encoder->crtc_id) {
			crtc = drmModeGetCrtc(fd, encoder->crtc_id);
			*index = (unsigned int)i;
			break;
		}
	}
	if (crtc && !(crtc->mode_valid && crtc_is_active(fd, crtc->crtc_id))) {
		drmModeFreeCrtc(crtc);
		crtc = NULL;
	}

	drmModeFreeResources(resources);
	drmModeFreeEncoder(encoder);
	drmModeFreeConnector(connector);

	return crtc;
}

void mode_from_kms(const drmModeModeInfo *info, struct cmo_mode *mode)
{
	*mode = (struct cmo_mode) {
		.clock_khz = info->clock,
		.hdisplay = info->hdisplay,
		.hsync_start = info->hsync_start,
		.hsync_end = info->hsync_end,
		.htotal = info->htotal,
		.vdisplay = info->vdisplay,
		.vsync_start = info->vsync_start,
		.vsync_end = info->vsync_end,
		.vtotal = info->vtotal,
		.vscan = info->vscan,
	};
	mode_set_flags(mode, info->flags);
}
