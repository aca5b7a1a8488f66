/* SPDX-License-Identifier: GPL-2.0-only */
/* A move, as device-tree source on standard output */

#ifndef BOARD_MOVE_SOURCE_H
#define BOARD_MOVE_SOURCE_H

#include "board/move.h"

void print_move(const struct move *move);

#endif
