// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the host sends for one frame, in lab/HOST/ in debugfs:
 *
 *   lanes	a 32-bit word for each link in each clock; byte N is lane N's seven bits
 *   frame	the XRGB8888 pixels that those were packed from
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/vmalloc.h>

#include "lanes.h"

#define LANE_DE BIT(22)

struct lab_snapshot {
	size_t size;
	u32 words[];
};

/* Lanes 0 to 2 carry six bits of each colour: the high six in JEIDA, the low six in VESA. */
static u32 lab_pack(u32 xrgb, const struct lab_frame *frame)
{
	bool jeida = frame->jeida || frame->three_lanes;
	u32 six = 0, two = 0;
	int colour;

	for (colour = 0; colour < 3; colour++) {
		u32 level = xrgb >> (16 - 8 * colour) & 0xff;

		six |= (jeida ? level >> 2 : level & 0x3f) << 6 * colour;
		two |= (jeida ? level & 3 : level >> 6) << 2 * colour;
	}

	if (frame->three_lanes)
		two = 0;

	return (six & 0x7f) | (six >> 7 & 0x7f) << 8 | (six >> 14) << 16 | LANE_DE | two << 24;
}

struct lab_snapshot *lab_snapshot_take(const struct lab_frame *frame, bool packed)
{
	size_t pixels = frame->width * frame->height;
	struct lab_snapshot *snapshot;
	int x, y;

	snapshot = vmalloc(struct_size(snapshot, words, pixels));
	if (!snapshot)
		return NULL;

	snapshot->size = pixels * sizeof(u32);
	for (y = 0; y < frame->height; y++) {
		const u32 *line = frame->pixels + y * frame->pitch;
		u32 *out = snapshot->words + y * frame->width;

		for (x = 0; x < frame->width; x++)
			out[x] = packed ? lab_pack(line[x ^ frame->even_first], frame) : line[x];
	}

	return snapshot;
}
EXPORT_SYMBOL_GPL(lab_snapshot_take);

static int lab_snapshot_open(struct inode *inode, struct file *file)
{
	struct lab_screen *screen = inode->i_private;
	bool packed = !strcmp(file->f_path.dentry->d_name.name, "lanes");

	file->private_data = screen->snapshot(screen, packed);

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

static const struct file_operations lab_snapshot_fops = {
	.owner = THIS_MODULE,
	.open = lab_snapshot_open,
	.read = lab_snapshot_read,
	.release = lab_snapshot_release,
};

void lab_screen_add_files(struct lab_screen *screen, struct dentry *dir)
{
	debugfs_create_file("lanes", 0400, dir, screen, &lab_snapshot_fops);
	debugfs_create_file("frame", 0400, dir, screen, &lab_snapshot_fops);
}
EXPORT_SYMBOL_GPL(lab_screen_add_files);
