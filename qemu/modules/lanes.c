// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the host sends for one frame, in lab/HOST/ in debugfs:
 *
 *   lanes	a 32-bit word for each link in each clock; byte N is lane N's seven bits
 *   frame	the XRGB8888 pixels that those were packed from
 */

#include <linux/fs.h>
#include <linux/iosys-map.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "host.h"

#define LANE_DE BIT(22)

struct lab_snapshot {
	size_t size;
	u32 words[];
};

/* Lanes 0 to 2 carry six bits of each colour: the high six in JEIDA, the low six in VESA. */
static u32 lab_pack(u32 xrgb, bool jeida)
{
	u32 six = 0, two = 0;
	int colour;

	for (colour = 0; colour < 3; colour++) {
		u32 level = xrgb >> (16 - 8 * colour) & 0xff;

		six |= (jeida ? level >> 2 : level & 0x3f) << 6 * colour;
		two |= (jeida ? level & 3 : level >> 6) << 2 * colour;
	}

	return (six & 0x7f) | (six >> 7 & 0x7f) << 8 | (six >> 14) << 16 | LANE_DE | two << 24;
}

static struct lab_snapshot *lab_take_snapshot(struct lab_host *host, bool packed)
{
	const struct drm_display_mode *mode = &host->pipe.crtc.state->mode;
	struct drm_framebuffer *fb = host->pipe.plane.state->fb;
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];
	size_t pixels = mode->hdisplay * mode->vdisplay;
	struct lab_snapshot *snapshot;
	int x, y;

	if (!fb || !host->pipe.crtc.state->active)
		return NULL;

	snapshot = vmalloc(struct_size(snapshot, words, pixels));
	if (!snapshot || drm_gem_fb_vmap(fb, map, NULL)) {
		vfree(snapshot);
		return NULL;
	}

	snapshot->size = pixels * sizeof(u32);
	for (y = 0; y < mode->vdisplay; y++) {
		const u32 *line = map[0].vaddr + y * fb->pitches[0];
		u32 *out = snapshot->words + y * mode->hdisplay;

		for (x = 0; x < mode->hdisplay; x++)
			out[x] = packed ? lab_pack(line[x ^ host->even_first], host->jeida) :
					  line[x];
	}
	drm_gem_fb_vunmap(fb, map);

	return snapshot;
}

static int lab_snapshot_open(struct inode *inode, struct file *file)
{
	struct lab_host *host = inode->i_private;
	bool packed = !strcmp(file->f_path.dentry->d_name.name, "lanes");

	drm_modeset_lock_all(&host->drm);
	file->private_data = lab_take_snapshot(host, packed);
	drm_modeset_unlock_all(&host->drm);

	return file->private_data ? 0 : -ENODATA;
}

static ssize_t lab_snapshot_read(struct file *file, char __user *to, size_t size, loff_t *at)
{
	const struct lab_snapshot *snapshot = file->private_data;

	return simple_read_from_buffer(to, size, at, snapshot->words, snapshot->size);
}

static int lab_snapshot_release(struct inode *inode, struct file *file)
{
	vfree(file->private_data);

	return 0;
}

const struct file_operations lab_snapshot_fops = {
	.owner = THIS_MODULE,
	.open = lab_snapshot_open,
	.read = lab_snapshot_read,
	.release = lab_snapshot_release,
};
