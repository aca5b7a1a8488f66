/* SPDX-License-Identifier: GPL-2.0-only */
/* A first datasheet node for a panel, from what a driver or a timing says of it */

#ifndef EDIT_DATASHEET_H
#define EDIT_DATASHEET_H

#include "core/cmo-description.h"
#include "panel/simple.h"

struct mode_list;

struct datasheet_source {
	const char *name;
	struct panel_facts facts;	/* its typical timing becomes the description's */
	const struct dt_timing *windows;	/* those that its driver knows, or NULL */
	u32 links;
	bool has_panel_timing;		/* which carries the porches and the polarities */
};

struct datasheet {
	struct cmo_spec spec;
	/* Why some of the source's windows are left out, or empty */
	char dropped[MESSAGE_SIZE];
	bool rounded_up;		/* a delay is longer than the source's */
};

/* What is no more than a driver's word is marked as assumed. False if probe would refuse it. */
bool fill_datasheet(struct datasheet *sheet, const struct datasheet_source *source,
		    char why[MESSAGE_SIZE]);

/* The panel's description as a tree of its own, in a list that the caller frees */
const struct dt_node *read_back(struct mode_list *list, const struct cmo_spec *spec);

#endif
