/* SPDX-License-Identifier: GPL-2.0-only */
/* Take an output over as DRM master, and give it back as it was */

#ifndef LIVE_KMS_SCREEN_H
#define LIVE_KMS_SCREEN_H

#include "live/kms/card.h"

/* A framebuffer in XRGB8888 */
struct canvas {
	u32 framebuffer;
	u32 *pixels;		/* NULL until it is first needed */
	u32 width, height, stride;
	size_t size;
	/* For whoever paints it: what it holds, or NULL while it is blank */
	const void *picture;
	u32 frame;
};

struct screen {
	int fd;
	drmModeConnector *connector;
	u32 crtc_id;
	drmModeCrtc *before;	/* NULL if the output was dark */
	struct canvas canvases[2];
	const struct canvas *shown;	/* or NULL */
	char error[MESSAGE_SIZE];
};

/* Each of these returns false or NULL with the reason in the screen's error. */
bool screen_open(struct screen *screen, const struct output *output);
/* One of the mode's size that is not being shown */
struct canvas *screen_canvas(struct screen *screen, const drmModeModeInfo *mode);
/* In the mode that is on already, this only waits for the next frame. NULLs switch it off. */
bool screen_set(struct screen *screen, drmModeModeInfo *mode, const struct canvas *canvas);

/* For a screen that did open */
void screen_close(struct screen *screen);

#endif
