/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel really gets: the mode as the host adjusted it, and the measured frame */

#ifndef DISPLAY_H
#define DISPLAY_H

#include "kms/outputs.h"
#include "kms/vblank.h"

struct display {
	struct cmo_mode mode;
	struct cmo_mode asked;	/* what KMS shows */
	bool adjusted_known;	/* otherwise mode is only what KMS shows */
	bool imx_host;
	struct frame_period period;
};

enum display_state {
	DISPLAY_ON,
	DISPLAY_DARK,
	DISPLAY_NO_ACCESS,	/* errno says why */
};

enum display_reading {
	READ_MEASURE = 1,
	/*
	 * Each question to KMS waits for the commit in progress, so a whole mode
	 * can come and go unseen. With this, KMS is asked only if the driver is silent.
	 */
	READ_PROMPTLY = 2,
};

/* The card is opened for the call, unless fd is open on it already. */
enum display_state read_display(const struct output *output, int fd, unsigned int how,
				struct display *display);

#endif
