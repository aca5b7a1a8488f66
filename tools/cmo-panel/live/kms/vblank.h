/* SPDX-License-Identifier: GPL-2.0-only */
/* The length of a frame, from vblank timestamps */

#ifndef LIVE_KMS_VBLANK_H
#define LIVE_KMS_VBLANK_H

#include "core/cmo-spec.h"

enum vblank_outcome {
	VBLANK_SKIPPED,
	VBLANK_MEASURED,
	VBLANK_ABSENT,		/* the host has none */
	VBLANK_CUT_SHORT,	/* the mode ended */
	VBLANK_TIMED_OUT,
};

struct frame_period {
	enum vblank_outcome outcome;
	u64 ns, uncertainty_ns;
};

struct frame_period measure_frame_period(int fd, unsigned int crtc_index,
					 const struct cmo_mode *mode);

/*
 * From at least three rising timestamps, between which frames may be missing. The
 * period of the mode, unless it is 0, only helps to count those.
 */
struct frame_period estimate_frame_period(const u64 *stamps_ns, size_t count, u64 nominal_ns);

#endif
