/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LIVE_POWER_H
#define LIVE_POWER_H

#include "live/kms/driver.h"
#include "model/board.h"

/* Judge what the driver saw of a power cycle. Without a node, the board shows none of it. */
void judge_power(struct result *result, const struct board *board,
		 const struct power_record *power);
/* The part of that which holds for a dark panel too */
void judge_faults(struct result *result, const struct power_record *power);

#endif
