/* SPDX-License-Identifier: GPL-2.0-only */
/* Test pictures, each a function from a position to an XRGB8888 pixel */

#ifndef LIVE_PICTURES_H
#define LIVE_PICTURES_H

#include <linux/types.h>

struct point {
	u32 x, y, width, height;
	u32 frame;	/* how many have been shown before */
};

/* The columns from the first up to the last, which is not one of them */
struct columns {
	u32 from, to;
};

struct picture {
	const char *name;
	const char *summary;
	u32 (*pixel)(struct point at);	/* NULL for one colour */
	u32 colour;
	/* Where a frame differs from the background; NULL for a picture that stands still */
	struct columns (*moving)(u32 width, u32 frame);
};

/* The default comes first, and a NULL name last. */
extern const struct picture pictures[];

/* NULL if there is none */
const struct picture *picture_by_name(const char *name);

static inline u32 picture_pixel(const struct picture *picture, struct point at)
{
	return picture->pixel ? picture->pixel(at) : picture->colour;
}

#endif
