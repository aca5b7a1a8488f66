/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef FILES_CHECK_H
#define FILES_CHECK_H

#include "files/boards.h"

/*
 * Judge the modes in each file, and then the board of each LVDS panel in it; "-" is standard
 * input. Without --panel, only the modes of this driver's nodes can be judged. Without all, a
 * file that marks modes as active yields only those.
 */
void check_files(struct report *report, bool all, const struct board_options *options,
		 char * const *paths, int count);
/* For doctor: judge each file's boards, or its timings if it is no whole tree. */
void diagnose_files(struct report *report, const struct board_options *options,
		    char * const *paths, int count);

#endif
