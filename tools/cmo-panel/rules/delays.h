/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RULES_DELAYS_H
#define RULES_DELAYS_H

#include "model/board.h"

/* Whether the delays that no board can avoid are longer than T2. The result gets that once. */
bool judge_t2_overrun(const struct board *board, struct result *result);

#endif
