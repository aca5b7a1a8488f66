/* SPDX-License-Identifier: GPL-2.0-only */
/* Show pictures, one after the other, with no modeset between them */

#ifndef LIVE_SHOW_H
#define LIVE_SHOW_H

#include "live/kms/screen.h"
#include "live/pictures.h"

#define FOREVER INT64_MAX

/* Set the first two members to start. */
struct show {
	struct screen *screen;
	drmModeModeInfo *mode;

	const struct picture *picture;
	u32 frame;
};

enum show_event {
	SHOW_TIME_IS_UP,
	SHOW_INPUT,
	SHOW_SIGNAL,
	SHOW_ERROR,	/* the screen's error says which */
};

s64 now_ms(void);
/* The first one sets the mode. Returns false with the reason in the screen's error. */
bool show_picture(struct show *show, const struct picture *picture);
/* Keep the picture up, and moving, until that time or until the descriptor, if any, can be read. */
enum show_event show_until(struct show *show, s64 end_ms, int fd);
/* NULL for an event after which it can go on */
const char *why_show_stopped(const struct show *show, enum show_event event);

#endif
