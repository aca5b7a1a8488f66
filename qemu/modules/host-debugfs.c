// SPDX-License-Identifier: GPL-2.0-only
/* lab/HOST/ in debugfs. "info" has what the panel told the host, which userspace never sees. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include "host-compat.h"
#include "host.h"
#include "lab.h"

static int lab_info_show(struct seq_file *file, void *unused)
{
	struct lab_host *host = file->private;
	const struct drm_display_info *info = &host->connector->display_info;

	seq_printf(file, "bpc %u\n", info->bpc);
	seq_printf(file, "format %#x\n", info->num_bus_formats ? info->bus_formats[0] : 0);
	seq_printf(file, "de-high %d\n", !!(info->bus_flags & DRM_BUS_FLAG_DE_HIGH));
	seq_printf(file, "de-low %d\n", !!(info->bus_flags & DRM_BUS_FLAG_DE_LOW));
	seq_printf(file, "mirror %d\n", !!(info->bus_flags & DRM_BUS_FLAG_DATA_LSB_TO_MSB));
	seq_printf(file, "flags %#x\n", info->bus_flags);
	seq_printf(file, "size %ux%u\n", info->width_mm, info->height_mm);
	seq_printf(file, "orientation %d\n", info->panel_orientation);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(lab_info);

static struct lab_snapshot *lab_host_snapshot(struct lab_screen *screen, bool packed)
{
	struct lab_host *host = container_of(screen, struct lab_host, screen);
	struct lab_frame frame = {
		.jeida = host->jeida,
		.even_first = host->even_first,
		.three_lanes = host->three_lanes,
	};
	struct lab_snapshot *snapshot = NULL;
	const struct drm_crtc_state *state;
	struct drm_framebuffer *fb;

	drm_modeset_lock_all(&host->drm);
	state = host->pipe.crtc.state;
	fb = host->pipe.plane.state->fb;
	if (fb && state->active)
		frame.pixels = lab_fb_map(fb);
	if (frame.pixels) {
		frame.width = state->mode.hdisplay;
		frame.height = state->mode.vdisplay;
		frame.pitch = fb->pitches[0];
		snapshot = lab_snapshot_take(&frame, packed);
		lab_fb_unmap(fb, frame.pixels);
	}
	drm_modeset_unlock_all(&host->drm);

	return snapshot;
}

static void lab_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int lab_debugfs_init(struct lab_host *host)
{
	struct dentry *dir = debugfs_create_dir(dev_name(host->drm.dev), lab_debugfs);

	debugfs_create_file("info", 0400, dir, host, &lab_info_fops);
	host->screen.snapshot = lab_host_snapshot;
	lab_screen_add_files(&host->screen, dir);

	return devm_add_action_or_reset(host->drm.dev, lab_debugfs_remove, dir);
}
