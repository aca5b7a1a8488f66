/* SPDX-License-Identifier: GPL-2.0-only */
/* For the rules of a running board, which meet the same faults */

#ifndef RULES_HOST_H
#define RULES_HOST_H

#include "model/board.h"

/* The cure for a host that is not in order */
const char *order_cure(const struct board *board);

#endif
