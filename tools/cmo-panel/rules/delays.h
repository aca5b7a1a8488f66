/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RULES_DELAYS_H
#define RULES_DELAYS_H

#include "model/board.h"

/* Give the delays that a board has behind another driver, where no datasheet judges them. */
void note_delays(struct result *result, const struct board *board);

#endif
