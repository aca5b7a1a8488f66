/* SPDX-License-Identifier: GPL-2.0-only */
/* Which of this machine's connectors have a panel to judge, and which panel */

#ifndef LIVE_OUTPUTS_H
#define LIVE_OUTPUTS_H

#include "live/kms/output.h"

struct outputs {
	struct output list[MAX_OUTPUTS];
	unsigned int count;
	char problem[MESSAGE_SIZE];	/* why some or all are missing, and what to do */
};

/* The user's choice. Any member may be NULL. */
struct selection {
	const struct cmo_spec *spec;
	const char *device, *connector;
	const struct simple_table *simple;
};

/* The result and its descriptors are valid until the next call of any of these. */
const struct outputs *list_outputs(const struct simple_table *simple);
/* Those of this driver's panels; or, if there is none, those of any other's */
const struct outputs *find_outputs(const struct selection *selection);
/* The only one, for a command that takes a display over; or NULL, with the reason in why */
const struct output *find_one_output(const struct selection *selection, char why[MESSAGE_SIZE]);
/* The panel's model, or what stands for it */
const char *output_panel_name(const struct output *output);

#endif
