/* SPDX-License-Identifier: GPL-2.0-only */
/* A first description of a panel, from what a driver or a timing says of it */

#ifndef PANEL_DRAFT_H
#define PANEL_DRAFT_H

#include "core/cmo-description.h"
#include "panel/simple.h"

struct draft_source {
	const char *name;
	struct panel_facts facts;	/* its typical timing becomes the description's */
	const struct dt_timing *windows;	/* those that its driver knows, or NULL */
	u32 links;
	bool has_panel_timing;		/* which carries the porches and the polarities */
};

struct draft {
	struct cmo_spec spec;
	/* Why some of the source's windows are left out, or empty */
	char dropped[MESSAGE_SIZE];
	bool rounded_up;		/* a delay is longer than the source's */
};

/* What is no more than a driver's word is marked as assumed. False if probe would refuse it. */
bool draft_panel(struct draft *draft, const struct draft_source *source, char why[MESSAGE_SIZE]);
/* Make the mode the timing's typical values, and its polarities too where it has them. */
void set_typical_mode(struct dt_timing *timing, const struct cmo_mode *mode);

#endif
