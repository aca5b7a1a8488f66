/* SPDX-License-Identifier: GPL-2.0-only */
/* Test pictures, each a function from a position to an XRGB8888 pixel */

#ifndef PATTERNS_H
#define PATTERNS_H

#include <linux/types.h>

struct point {
	u32 x, y, width, height;
};

struct pattern {
	const char *name;
	const char *summary;
	u32 (*pixel)(struct point at);	/* NULL for one colour */
	u32 colour;
};

/* The default comes first, and a NULL name last. */
extern const struct pattern patterns[];

static inline u32 pattern_pixel(const struct pattern *pattern, struct point at)
{
	return pattern->pixel ? pattern->pixel(at) : pattern->colour;
}

#endif
