/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Wait for an output to show another framebuffer. A question to KMS can take as long as
 * another client's whole commit, so a thread asks, and its owner never waits for the card.
 */

#ifndef LIVE_KMS_FLIP_H
#define LIVE_KMS_FLIP_H

#include <pthread.h>
#include <stdatomic.h>

#include "live/kms/output.h"

struct flip {
	/* Set these to start. */
	int fd;
	struct output output;
	u32 framebuffer;

	/* Once it is seen, the two others tell what was shown instead: zeros for nothing. */
	atomic_bool seen;
	u32 new_framebuffer;
	struct cmo_mode new_mode;

	atomic_bool stopping;
	bool running;
	pthread_t thread;
};

void flip_start(struct flip *flip);
/* Take a last look, and end the thread if there is one. */
void flip_stop(struct flip *flip);

#endif
