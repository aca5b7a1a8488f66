/* SPDX-License-Identifier: GPL-2.0-only */
/* Judge a whole board from its device tree. */

#ifndef RULES_ALL_H
#define RULES_ALL_H

#include "model/board.h"

/* Add a check for every rule that applies. */
void judge_board(struct result *result, const struct board *board);
/* The same, with the remedy for each check that has one. They must start zeroed, or be NULL. */
void find_remedies(struct result *result, const struct board *board, struct remedy *remedies);
/*
 * For a board that is running, whose mode and sequence are judged apart: add each
 * check that does not pass, or else one check that stands for them all.
 */
void judge_running_board(struct result *result, const struct board *board);

#endif
