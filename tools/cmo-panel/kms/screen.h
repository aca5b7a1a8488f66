/* SPDX-License-Identifier: GPL-2.0-only */
/* Take an output over as DRM master, and give it back as it was */

#ifndef SCREEN_H
#define SCREEN_H

#include "kms/card.h"
#include "panel/pictures.h"

struct screen {
	int fd;
	drmModeConnector *connector;
	u32 crtc_id;
	drmModeCrtc *before;	/* NULL if the output was dark */
};

/* These two die on an error. Closing the card then undoes what they did. */
void screen_open(struct screen *screen, const struct output *output);
void screen_show(struct screen *screen, drmModeModeInfo *mode, const struct picture *picture);
void screen_close(struct screen *screen);

#endif
