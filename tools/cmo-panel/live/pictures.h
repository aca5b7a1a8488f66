/* SPDX-License-Identifier: GPL-2.0-only */
/* Test pictures, each a function from a position to an XRGB8888 pixel */

#ifndef LIVE_PICTURES_H
#define LIVE_PICTURES_H

#include <linux/types.h>

struct point {
	u32 x, y, width, height;
};

struct picture {
	const char *name;
	const char *summary;
	u32 (*pixel)(struct point at);	/* NULL for one colour */
	u32 colour;
};

/* The default comes first, and a NULL name last. */
extern const struct picture pictures[];

static inline u32 picture_pixel(const struct picture *picture, struct point at)
{
	return picture->pixel ? picture->pixel(at) : picture->colour;
}

/* The same, as screen_draw() takes it */
u32 paint_picture(const void *picture, u32 x, u32 y, u32 width, u32 height);

#endif
