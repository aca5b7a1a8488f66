/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LAB_LANES_H
#define LAB_LANES_H

#include <linux/types.h>

struct dentry;
struct lab_snapshot;

struct lab_frame {
	void *pixels;			/* XRGB8888 */
	u32 width, height, pitch;
	bool jeida;
	bool three_lanes;		/* which carry what they do in JEIDA */
	bool even_first;		/* link 0 carries the second pixel */
};

/* A host, as far as its picture goes */
struct lab_screen {
	/* Returns lab_snapshot_take() of what it is showing, or NULL. */
	struct lab_snapshot *(*snapshot)(struct lab_screen *screen, bool packed);
};

struct lab_snapshot *lab_snapshot_take(const struct lab_frame *frame, bool packed);
void lab_screen_add_files(struct lab_screen *screen, struct dentry *dir);

#endif
