/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef BOARD_FILES_H
#define BOARD_FILES_H

#include "board/trees.h"

/*
 * Judge the modes in each file, and then the board of each LVDS panel in it; "-" is standard
 * input. Without --panel, only the modes of this driver's nodes can be judged. Without all, a
 * file that marks modes as active yields only those.
 */
void check_files(struct report *report, bool all, struct board_options options,
		 char * const *paths, int count);

#endif
