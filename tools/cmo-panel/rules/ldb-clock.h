/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial clock of NXP's LDB, which vblank does not show */

#ifndef RULES_LDB_CLOCK_H
#define RULES_LDB_CLOCK_H

#include "report/result.h"

#define LDB_CLOCK_CURE \
	"set the video PLL to a multiple of that with assigned-clock-rates, or offer only the clocks that it divides to with cmo,pixel-clocks-khz"

/*
 * Fill a check from the kernel's warning. It fails only if the mode that wanted the clock is one
 * that is judged. The mode is named as in "the active".
 */
void judge_ldb_warning(struct check *check, u64 made_hz, u64 wanted_hz, bool judged,
		       const char *mode);

#endif
