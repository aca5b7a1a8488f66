/* SPDX-License-Identifier: GPL-2.0-only */
/* Which nodes of a tree are its LVDS panels, whichever driver they have */

#ifndef MODEL_PANELS_H
#define MODEL_PANELS_H

#include "panel/simple.h"

/* A tree's panels are its nodes of the highest rank. The others are only a board's options. */
enum panel_rank {
	RANK_NONE,
	RANK_PARALLEL,	/* on a parallel output, where a transmitter may be hidden */
	RANK_DISABLED,
	RANK_ENABLED,
};

/* The table may be NULL. In a part of a board, only this driver's nodes have a rank. */
enum panel_rank rank_panel(const struct dt_node *node, const struct simple_table *simple);
/* The panel after this one, or the first after NULL */
const struct dt_node *next_lvds_panel(const struct dt_tree *tree, const struct dt_node *node,
				      const struct simple_table *simple);

#endif
