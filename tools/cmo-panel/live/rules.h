/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules for a display that is running */

#ifndef LIVE_RULES_H
#define LIVE_RULES_H

#include "board/facts.h"
#include "live/kms/display.h"

/* The board of an output. It has no node behind another driver, or if --panel overrides it. */
struct board read_board_of(const struct output *output);

/* Start a result with the mode, its measured clock and its power sequence. */
void judge_display(struct result *result, const struct output *output,
		   const struct display *display);
/* The same, and then the board's device tree */
void judge_display_and_board(struct result *result, const struct output *output,
			     const struct display *display);

#endif
