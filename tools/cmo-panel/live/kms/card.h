/* SPDX-License-Identifier: GPL-2.0-only */
/* A DRM card, looked at without disturbing it */

#ifndef LIVE_KMS_CARD_H
#define LIVE_KMS_CARD_H

#include <xf86drmMode.h>

#include "live/kms/output.h"

/*
 * Returns the descriptor, which is not DRM master, or -1 with errno set. The
 * last close of a card restores the console, so open only one that is on.
 * Unless has_master is NULL, it tells whether another program is master.
 */
int card_open(const struct output *output, bool *has_master);
/* Why card_open() failed, and what to do */
const char *card_error(int error);

/* The connector as the kernel last saw it, or NULL. This never probes. */
drmModeConnector *card_connector(int fd, const struct output *output);
u32 card_connector_id(const struct output *output);
/* The active CRTC that feeds the output, and its index; or NULL */
drmModeCrtc *card_active_crtc(int fd, const struct output *output, unsigned int *index);

void mode_from_kms(const drmModeModeInfo *info, struct cmo_mode *mode);

/* Whether the panel could tell the two apart */
static inline bool same_timing(const struct cmo_mode *a, const struct cmo_mode *b)
{
	return a->clock_khz == b->clock_khz && a->hdisplay == b->hdisplay &&
	       a->htotal == b->htotal && a->vdisplay == b->vdisplay && a->vtotal == b->vtotal &&
	       a->interlace == b->interlace && a->doublescan == b->doublescan;
}

#endif
