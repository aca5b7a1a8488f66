/* SPDX-License-Identifier: GPL-2.0-only */
/* The way from a display controller to the panel */

#ifndef MODEL_PATH_H
#define MODEL_PATH_H

#include "model/board.h"

/* The endpoint by which the picture enters the node that has this output, or NULL */
const struct dt_node *find_input(const struct board *board, const struct dt_node *output);
/* Whether the kernel makes a device of the node. If that is in doubt, the result gets a check. */
bool judge_bus(const struct board *board, struct result *result, enum check_id id,
	       const struct dt_node *device, bool on_i2c);

#endif
