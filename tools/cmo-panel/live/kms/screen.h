/* SPDX-License-Identifier: GPL-2.0-only */
/* Take an output over as DRM master, and give it back as it was */

#ifndef LIVE_KMS_SCREEN_H
#define LIVE_KMS_SCREEN_H

#include "live/kms/card.h"

struct screen {
	int fd;
	drmModeConnector *connector;
	u32 crtc_id;
	drmModeCrtc *before;	/* NULL if the output was dark */
	u32 framebuffer, width, height;
	char error[MESSAGE_SIZE];
};

/* The XRGB8888 pixel at a place in a picture of that size */
typedef u32 painter(const void *picture, u32 x, u32 y, u32 width, u32 height);

/* Each of these returns false with the reason in the screen's error. */
bool screen_open(struct screen *screen, const struct output *output);
/* Make the picture for a mode, unless the last one has its size. */
bool screen_draw(struct screen *screen, const drmModeModeInfo *mode, painter *paint,
		 const void *picture);
/* Show what was drawn; or, without a mode, switch the output off. */
bool screen_set(struct screen *screen, drmModeModeInfo *mode);

/* For a screen that did open */
void screen_close(struct screen *screen);

#endif
