// SPDX-License-Identifier: GPL-2.0-only
/* The panel's modes in DRM's terms */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/string.h>

#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/videomode.h>

#include <drm/drm_device.h>

#include "cmo-lvds.h"

static enum cmo_level cmo_level_from_flags(u32 flags, u32 high, u32 low)
{
	if (flags & high)
		return CMO_HIGH;

	return flags & low ? CMO_LOW : CMO_NO_LEVEL;
}

static u32 cmo_sync_flags(const struct cmo_mode *mode)
{
	return (mode->hsync_active == CMO_HIGH ? DRM_MODE_FLAG_PHSYNC : 0) |
	       (mode->hsync_active == CMO_LOW ? DRM_MODE_FLAG_NHSYNC : 0) |
	       (mode->vsync_active == CMO_HIGH ? DRM_MODE_FLAG_PVSYNC : 0) |
	       (mode->vsync_active == CMO_LOW ? DRM_MODE_FLAG_NVSYNC : 0);
}

void cmo_mode_from_drm(const struct drm_display_mode *drm_mode, struct cmo_mode *mode)
{
	*mode = (struct cmo_mode) {
		.clock_khz = drm_mode->clock,
		.hdisplay = drm_mode->hdisplay,
		.hsync_start = drm_mode->hsync_start,
		.hsync_end = drm_mode->hsync_end,
		.htotal = drm_mode->htotal,
		.vdisplay = drm_mode->vdisplay,
		.vsync_start = drm_mode->vsync_start,
		.vsync_end = drm_mode->vsync_end,
		.vtotal = drm_mode->vtotal,
		.vscan = drm_mode->vscan,
		.interlace = drm_mode->flags & DRM_MODE_FLAG_INTERLACE,
		.doublescan = drm_mode->flags & DRM_MODE_FLAG_DBLSCAN,
		.hsync_active = cmo_level_from_flags(drm_mode->flags, DRM_MODE_FLAG_PHSYNC,
						     DRM_MODE_FLAG_NHSYNC),
		.vsync_active = cmo_level_from_flags(drm_mode->flags, DRM_MODE_FLAG_PVSYNC,
						     DRM_MODE_FLAG_NVSYNC),
	};
}

/*
 * A panel cannot refuse a mode. Failing prepare() would not fail the commit,
 * and the host would then drive its signals into an unpowered panel.
 */
void cmo_log_unfit_mode(const struct cmo_lvds *cmo, const struct cmo_mode *mode)
{
	char text[CMO_TEXT_SIZE];

	if (cmo_explain_mode(cmo->spec, mode, text, sizeof(text)) != CMO_PASS)
		dev_warn(cmo->panel.dev, "unfit mode: %s\n", text);
}

static u32 cmo_total(u64 active, u64 front_porch, u64 sync, u64 back_porch)
{
	return min_t(u64, active + front_porch + sync + back_porch, U32_MAX);
}

void cmo_read_panel_timing(struct cmo_lvds *cmo, struct cmo_board_facts *facts)
{
	struct cmo_mode *mode = &facts->timing;
	struct display_timing timing;
	struct videomode vm;
	int ret;

	ret = of_get_display_timing(cmo->panel.dev->of_node, "panel-timing", &timing);
	if (ret) {
		facts->timing_node = ret == -ENOENT ? CMO_NO_TIMING : CMO_PARTIAL_TIMING;
		return;
	}

	facts->timing_node = CMO_WHOLE_TIMING;
	facts->de_active = cmo_level_from_flags(timing.flags, DISPLAY_FLAGS_DE_HIGH,
						DISPLAY_FLAGS_DE_LOW);
	videomode_from_timing(&timing, &vm);
	drm_display_mode_from_videomode(&vm, &cmo->board.mode);
	drm_bus_flags_from_videomode(&vm, &cmo->board.bus_flags);

	/* A DRM mode has 16-bit fields, in which a wild value could wrap into range. */
	cmo_mode_from_drm(&cmo->board.mode, mode);
	mode->hdisplay = vm.hactive;
	mode->htotal = cmo_total(vm.hactive, vm.hfront_porch, vm.hsync_len, vm.hback_porch);
	mode->vdisplay = vm.vactive;
	mode->vtotal = cmo_total(vm.vactive, vm.vfront_porch, vm.vsync_len, vm.vback_porch);

	cmo_fill_polarities(cmo->spec, mode);
	cmo->board.mode.flags |= cmo_sync_flags(mode);
}

/* The modes on offer, the preferred one first; false past the last */
static bool cmo_drm_mode(const struct cmo_lvds *cmo, unsigned int index,
			 struct drm_display_mode *drm_mode)
{
	struct cmo_mode mode;

	if (cmo->board.mode.clock) {
		drm_mode_init(drm_mode, &cmo->board.mode);
		return index == 0;
	}

	if (!cmo_offered_mode(cmo->spec, index, &mode))
		return false;

	*drm_mode = (struct drm_display_mode) {
		.clock = mode.clock_khz,
		.hdisplay = mode.hdisplay,
		.hsync_start = mode.hsync_start,
		.hsync_end = mode.hsync_end,
		.htotal = mode.htotal,
		.vdisplay = mode.vdisplay,
		.vsync_start = mode.vsync_start,
		.vsync_end = mode.vsync_end,
		.vtotal = mode.vtotal,
		.flags = cmo_sync_flags(&mode),
	};

	return true;
}

void cmo_preferred_mode(const struct cmo_lvds *cmo, struct cmo_mode *mode)
{
	if (cmo->board.mode.clock)
		cmo_mode_from_drm(&cmo->board.mode, mode);
	else
		cmo_offered_mode(cmo->spec, 0, mode);
}

void cmo_log_modes(const struct cmo_lvds *cmo)
{
	char rates[CMO_MAX_OFFERS * (CMO_MILLI_SIZE + 2)];
	char missing[CMO_TEXT_SIZE];
	struct drm_display_mode mode;
	int i, used = 0;

	for (i = 0; cmo_drm_mode(cmo, i, &mode); i++) {
		u32 millihz = DIV_ROUND_CLOSEST_ULL(mode.clock * 1000000ULL,
						    mode.htotal * mode.vtotal);

		used += scnprintf(rates + used, sizeof(rates) - used, "%s%s", i ? ", " : "",
				  CMO_MILLI(millihz));
	}

	dev_info(cmo->panel.dev, "%s, %ux%u at %s Hz\n", cmo->spec->name, cmo->spec->hactive,
		 cmo->spec->vactive, rates);
	if (cmo_missing_limits(cmo->spec, missing))
		dev_warn(cmo->panel.dev, "%s\n", missing);
}

static int cmo_set_display_info(const struct cmo_lvds *cmo, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;

	info->width_mm = cmo->spec->width_mm;
	info->height_mm = cmo->spec->height_mm;
	info->bpc = cmo->board.mapping->bits;
	info->bus_flags = cmo->board.bus_flags;

	/*
	 * For hosts that never ask for the orientation. It is too late to add
	 * its property to a registered device, but the console can still turn.
	 */
	if (!connector->dev->registered)
		drm_connector_set_panel_orientation(connector, cmo->board.orientation);
	else if (info->panel_orientation == DRM_MODE_PANEL_ORIENTATION_UNKNOWN)
		info->panel_orientation = cmo->board.orientation;

	return drm_display_info_set_bus_formats(info, &cmo->board.bus_format, 1);
}

int cmo_get_modes(struct cmo_lvds *cmo, struct drm_connector *connector)
{
	struct drm_display_mode offer, *mode;
	int count;

	/* Without the bus format, the host would guess the mapping. */
	if (cmo_set_display_info(cmo, connector))
		return 0;

	for (count = 0; cmo_drm_mode(cmo, count, &offer); count++) {
		mode = drm_mode_duplicate(connector->dev, &offer);
		if (!mode)
			break;

		mode->type = DRM_MODE_TYPE_DRIVER | (count ? 0 : DRM_MODE_TYPE_PREFERRED);
		mode->width_mm = cmo->spec->width_mm;
		mode->height_mm = cmo->spec->height_mm;
		drm_mode_set_name(mode);
		drm_mode_probed_add(connector, mode);
	}

	return count;
}
