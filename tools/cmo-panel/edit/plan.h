/* SPDX-License-Identifier: GPL-2.0-only */
/* What describe prints: the change to a board's tree that moves its panel to this driver */

#ifndef EDIT_PLAN_H
#define EDIT_PLAN_H

#include "model/board.h"
#include "edit/datasheet.h"

enum timing_edit {
	TIMING_KEPT,
	TIMING_WRITTEN,
	TIMING_DROPPED,		/* the datasheet's typical values stand in for it */
};

/* A node to add, where the host's channel has the timing and there is no panel's node */
struct new_panel {
	char name[DT_NAME_SIZE];	/* below the root; empty if none is added */
	u32 port_id;			/* where the channel's driver looks for it */
	const struct dt_node *port, *endpoint;	/* those that the channel has there, or NULL */
};

struct plan {
	struct board board;	/* its node is NULL for a timing alone */
	struct datasheet_source source;
	struct datasheet sheet;
	struct new_panel added;
	enum timing_edit timing;
	bool other_mode;	/* the board runs in another mode than its driver's first */
	bool marks_ports;	/* the host has two links, and the node does not say so */
	const struct dt_property *reset;	/* under either of its names, or NULL */
	bool turns_reset;	/* its flags are reversed */
};

/*
 * These return false, with the reason in why. The mode is the one that is on, or NULL for that of
 * the panel's driver.
 */
bool plan_panel(struct plan *plan, const struct board *board, const struct cmo_mode *mode,
		char why[MESSAGE_SIZE]);
bool plan_bare_timing(struct plan *plan, const struct cmo_mode *mode, char why[MESSAGE_SIZE]);

#endif
