/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a new panel goes on a board: the host's outputs, and what they lead to now */

#ifndef EDIT_SITE_H
#define EDIT_SITE_H

#include "edit/mend.h"

struct site {
	const struct host *row;
	const struct dt_node *channel;	/* the node that has the first link's port */
	const struct dt_node *second;	/* the one that has the second's, or NULL */
	u32 second_port;
	const struct dt_node *output;	/* the endpoint that the old panel was on, or NULL */
	const struct dt_node *old;	/* the panel, or the channel with its timing; or NULL */
	const struct cmo_mapping *wired;	/* what a transmitter sent to that, or NULL */
};

/* Returns false with the reason in why. */
bool find_site(struct site *site, const struct workshop *shop, char why[MESSAGE_SIZE]);
/* Switch off the panels that are in the way, and what only they used. */
void clear_site(struct workshop *shop, const struct site *site);
/* Give the panel its ports, and link them to the host's. */
void link_panel(struct workshop *shop, const struct site *site, const struct dt_node *panel);
/* A label that no node has */
const char *free_label(char label[DT_NAME_SIZE], const struct dt_tree *tree, const char *stem);

#endif
