/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of this machine's connectors have a panel to judge, and which panel */

#ifndef LIVE_OUTPUTS_H
#define LIVE_OUTPUTS_H

#include "live/kms/output.h"

#define MAX_OUTPUTS 16

struct outputs {
	struct output list[MAX_OUTPUTS];
	unsigned int count;
	char problem[MESSAGE_SIZE];	/* why some or all are missing, and what to do */
};

/* The user's choice. Any member may be NULL. */
struct selection {
	const struct cmo_spec *spec;
	const char *device, *connector;
};

/* The result and its descriptors are valid until the next call. */
const struct outputs *find_outputs(const struct selection *selection);
/* The only one, for a command that takes a display over; or NULL, with the reason in why */
const struct output *find_one_output(const struct selection *selection, char why[MESSAGE_SIZE]);

#endif
