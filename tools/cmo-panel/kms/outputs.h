/* SPDX-License-Identifier: GPL-2.0-only */
/* This machine's connectors and their panels, from sysfs alone: no card is opened. */

#ifndef OUTPUTS_H
#define OUTPUTS_H

#include "kms/sysfs.h"

#define MAX_OUTPUTS 16

struct output {
	char name[64];		/* "card0-LVDS-1" */
	char card[32];		/* "/dev/dri/card0" */
	/* Open in sysfs. The panel's device and its node are -1 behind another panel driver. */
	int dir, panel, node;
	const struct cmo_spec *described;	/* by that node */
	const struct cmo_spec *spec;		/* to judge by, which --panel may override */
};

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

/* The connector's name on its card: "LVDS-1" */
const char *output_connector(const struct output *output);
bool output_is_on(const struct output *output);
/* What the host committed, less its syncs, if the driver publishes that. A modeset can tear it. */
bool output_adjusted_mode(const struct output *output, struct cmo_mode *mode, u32 *crtc_index);

#endif
