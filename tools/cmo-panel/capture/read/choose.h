/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of a capture's channels has which role */

#ifndef CAPTURE_READ_CHOOSE_H
#define CAPTURE_READ_CHOOSE_H

#include "capture/signal/capture.h"

/* What to do about a format that leaves analogue channels out */
#define USE_SIGROK_CSV "sigrok's VCD has no analogue channels, so use 'sigrok-cli -O csv'"

/* A channel as the file lists it */
struct signal_name {
	char name[CHANNEL_NAME_SIZE];	/* with its scopes, if any */
	size_t leaf;			/* where the name without them begins */
	size_t source;			/* the reader's own number; aliases share one */
};

/* Pick each role's channel, or NULL for a role that has none. */
bool capture_choose(struct capture *capture, const struct signal_name *signals, size_t count,
		    const struct signal_name *chosen[NUM_ROLES]);
/* False after an error, if a role lacks a channel that it should have */
bool capture_has_its_channels(struct capture *capture);
/* Whether a role that has no channel might have had one of this name */
bool capture_misses(const struct capture *capture, const char *name);

#endif
