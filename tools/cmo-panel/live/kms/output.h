/* SPDX-License-Identifier: GPL-2.0-only */
/* A connector of this machine, from sysfs alone: no card is opened. */

#ifndef LIVE_KMS_OUTPUT_H
#define LIVE_KMS_OUTPUT_H

#include "core/cmo-spec.h"
#include "dt/tree.h"
#include "live/kms/sysfs.h"
#include "panel/simple.h"

#define MAX_OUTPUTS 32

struct output {
	char name[64];		/* "card0-LVDS-1" */
	char card[32];		/* "/dev/dri/card0" */
	/* Open in sysfs. The panel's device is -1 behind another driver. */
	int dir, panel;
	const struct dt_node *node;		/* the panel's, or NULL */

	/* Left to whoever knows panels, as is the node of another driver's */
	bool contested;				/* it has one of several nodes */
	const struct simple_table *simple;	/* or NULL */
	const struct cmo_spec *described;	/* by that node */
	const struct cmo_spec *spec;		/* that or --panel's, to judge by; or NULL */
};

/* The directory is the connector's in /sys/class/drm. */
void output_open(struct output *output, const char *dir);
void output_close(struct output *output);

/* The connector's name on its card: "LVDS-1" */
const char *output_connector(const struct output *output);
bool output_is_lvds(const struct output *output);
/* A connector takes its type from the panel's driver, which does not always know. */
bool output_can_be_lvds(const struct output *output);
bool output_is_on(const struct output *output);

#endif
