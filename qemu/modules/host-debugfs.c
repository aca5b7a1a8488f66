// SPDX-License-Identifier: GPL-2.0-only
/* lab/HOST/ in debugfs. "info" has what the panel told the host, which userspace never sees. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>

#include <video/display_timing.h>

#include <drm/drm_panel.h>

#include "host.h"
#include "lab.h"

static void lab_print_sum(struct seq_file *file, const char *name, const struct timing_entry *parts,
			  int count)
{
	struct timing_entry sum = { };

	while (count--) {
		sum.min += parts[count].min;
		sum.typ += parts[count].typ;
		sum.max += parts[count].max;
	}
	seq_printf(file, "%s %u %u %u\n", name, sum.min, sum.typ, sum.max);
}

static int lab_info_show(struct seq_file *file, void *unused)
{
	struct lab_host *host = file->private;
	const struct drm_display_info *info = &host->connector->display_info;
	struct drm_panel *panel = host->panel;
	struct display_timing timing;

	seq_printf(file, "bpc %u\n", info->bpc);
	seq_printf(file, "format %#x\n", info->num_bus_formats ? info->bus_formats[0] : 0);
	seq_printf(file, "de-high %d\n", !!(info->bus_flags & DRM_BUS_FLAG_DE_HIGH));
	seq_printf(file, "orientation %d\n", info->panel_orientation);

	if (!panel || !panel->funcs->get_timings || !panel->funcs->get_timings(panel, 1, &timing))
		return 0;

	lab_print_sum(file, "clock", &timing.pixelclock, 1);
	lab_print_sum(file, "th", (struct timing_entry[]){ timing.hactive, timing.hfront_porch,
		      timing.hsync_len, timing.hback_porch }, 4);
	lab_print_sum(file, "tv", (struct timing_entry[]){ timing.vactive, timing.vfront_porch,
		      timing.vsync_len, timing.vback_porch }, 4);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(lab_info);

static void lab_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int lab_debugfs_init(struct lab_host *host)
{
	struct dentry *dir = debugfs_create_dir(dev_name(host->drm.dev), lab_debugfs);

	debugfs_create_file("info", 0400, dir, host, &lab_info_fops);
	debugfs_create_file("lanes", 0400, dir, host, &lab_snapshot_fops);
	debugfs_create_file("frame", 0400, dir, host, &lab_snapshot_fops);

	return devm_add_action_or_reset(host->drm.dev, lab_debugfs_remove, dir);
}
