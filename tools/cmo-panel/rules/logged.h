/* SPDX-License-Identifier: GPL-2.0-only */
/* What a host's driver logs of a clock that vblank does not show */

#ifndef RULES_LOGGED_H
#define RULES_LOGGED_H

#include "report/result.h"

#define PLL_CURE "set the video PLL to a multiple of that with assigned-clock-rates"

/*
 * Fill a check from the kernel's warning. It fails only if the mode that wanted the clock is one
 * that is judged. The mode is named as in "the active".
 */
void judge_ldb_warning(struct check *check, u64 made_hz, u64 wanted_hz, bool judged,
		       const char *mode);
/* For the SN65DSI8x's own complaint in the kernel's log */
void fail_unlocked_pll(struct check *check);

#endif
