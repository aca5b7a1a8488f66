/* SPDX-License-Identifier: GPL-2.0-only */
/* A move, as device-tree source on standard output */

#ifndef EDIT_PRINT_H
#define EDIT_PRINT_H

#include "edit/plan.h"

void print_move(const struct move *move);

#endif
