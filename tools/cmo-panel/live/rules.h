/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules for a display that is running */

#ifndef LIVE_RULES_H
#define LIVE_RULES_H

#include "live/kms/display.h"
#include "model/board.h"

/* The board of an output. It has no node if none is known, or if --panel contradicts it. */
struct board read_board_of(const struct output *output);
/* A result that names the output and its panel, and has no checks yet */
struct result start_result(const struct output *output);
/* Against the datasheet, or without one against what the panel's driver goes by */
void judge_output_mode(struct result *result, const struct board *board,
		       const struct cmo_mode *mode);
/* Say why a board without a node is not judged. */
void judge_missing_board(struct result *result, const struct output *output);

/* Start a result with the mode, its measured clock and its power sequence. */
void judge_display(struct result *result, const struct output *output,
		   const struct display *display);
/* The same, and then the board's device tree */
void judge_display_and_board(struct result *result, const struct output *output,
			     const struct display *display);

#endif
