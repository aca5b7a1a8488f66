/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps from a panel's node on this machine to its light */

#ifndef LIVE_DOCTOR_H
#define LIVE_DOCTOR_H

#include "model/board.h"

/* Add a check for each step. Those after a broken one are unknown. */
void judge_steps(struct result *result, const struct board *board);

#endif
