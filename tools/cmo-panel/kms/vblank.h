/* SPDX-License-Identifier: GPL-2.0-only */
/* The length of a frame, from vblank timestamps */

#ifndef VBLANK_H
#define VBLANK_H

#include <linux/types.h>

enum vblank_outcome {
	VBLANK_SKIPPED,
	VBLANK_MEASURED,
	VBLANK_ABSENT,		/* the host has none, or the CRTC went off */
	VBLANK_TIMED_OUT,
};

struct frame_period {
	enum vblank_outcome outcome;
	u64 ns, uncertainty_ns;
};

struct frame_period measure_frame_period(int fd, unsigned int crtc_index);

/* From at least three rising timestamps, between which frames may be missing */
struct frame_period estimate_frame_period(const u64 *stamps_ns, size_t count);

#endif
