/* SPDX-License-Identifier: GPL-2.0-only */
/* A connector of this machine, from sysfs alone: no card is opened. */

#ifndef LIVE_KMS_OUTPUT_H
#define LIVE_KMS_OUTPUT_H

#include "core/cmo-spec.h"
#include "dt/tree.h"
#include "live/kms/sysfs.h"

struct output {
	char name[64];		/* "card0-LVDS-1" */
	char card[32];		/* "/dev/dri/card0" */
	/* Open in sysfs. The panel's device is -1, and its node NULL, behind another driver. */
	int dir, panel;
	const struct dt_node *node;

	/* Left to whoever knows panels */
	const struct cmo_spec *described;	/* by that node */
	const struct cmo_spec *spec;		/* to judge by, which --panel may override */
};

/* The directory is the connector's in /sys/class/drm. */
void output_open(struct output *output, const char *dir);
void output_close(struct output *output);

/* The connector's name on its card: "LVDS-1" */
const char *output_connector(const struct output *output);
bool output_is_on(const struct output *output);

#endif
