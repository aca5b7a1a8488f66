/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RULES_HOST_MODE_H
#define RULES_HOST_MODE_H

#include "model/board.h"

/* Add a check for each way in which the host would send another mode, and tell nobody. */
void judge_host_mode(struct result *result, const struct board *board, const struct cmo_mode *mode);

#endif
