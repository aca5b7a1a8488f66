/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel really gets: the mode as the host adjusted it, and the measured frame */

#ifndef DISPLAY_H
#define DISPLAY_H

#include "live/outputs.h"
#include "live/vblank.h"

struct display {
	struct cmo_mode mode;
	struct cmo_mode asked;	/* what KMS shows */
	bool adjusted_known;	/* otherwise mode is only what KMS shows */
	bool gone;		/* the mode ended while it was being read */
	bool imx_host;
	struct frame_period period;
};

enum display_state {
	DISPLAY_ON,
	DISPLAY_DARK,
	DISPLAY_NO_ACCESS,	/* errno says why */
};

/* The card is opened for the call, unless fd is open on it already. */
enum display_state read_display(const struct output *output, int fd, bool measure,
				struct display *display);

#endif
