/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef BOARD_MOVE_NOTES_H
#define BOARD_MOVE_NOTES_H

#include "board/move.h"

/* A comment that says what to add from the datasheet, and what will behave differently */
void print_notes(const struct move *move);

#endif
