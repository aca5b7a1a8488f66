/* SPDX-License-Identifier: GPL-2.0-only */
/* Search a panel's windows for a mode. Every mode that is returned passes the check. */

#ifndef __CMO_FIT_H__
#define __CMO_FIT_H__

#include "cmo-spec.h"

#define CMO_FIT_MAX_RATE_UHZ	1000000000
/* modetest finds a mode by its rate only within 0.005 Hz. */
#define CMO_AIM_UHZ		4000
/* kHz times this, over the pixels in a frame, is the rate in uHz. */
#define CMO_RATE_SCALE		1000000000ULL

/**
 * struct cmo_fit_request - what to search for
 * @rate_uhz: the frame rate, at most CMO_FIT_MAX_RATE_UHZ
 * @clock_khz: the only clock allowed, or 0 for any
 * @near_clock_khz: if not 0, closeness to this clock comes before margin
 * @any_rate: take the closest rate, even if it is more than 0.02 % off
 * @quick: with any clock allowed, try one Th for each Tv and not every one
 * @precise: a rate that is right to three decimals comes before margin
 */
struct cmo_fit_request {
	u32 rate_uhz;
	u32 clock_khz, near_clock_khz;
	bool any_rate, quick, precise;
};

/**
 * struct cmo_fit - a mode that was found
 * @mode: the mode
 * @rate_uhz: its frame rate
 * @exact: that is within 0.004 Hz of the request
 * @flaw: 0, or greater the worse the mode is in anything but its margin
 */
struct cmo_fit {
	struct cmo_mode mode;
	u32 rate_uhz;
	bool exact;
	u64 flaw;
};

static inline u64 cmo_distance(u64 a, u64 b)
{
	return a > b ? a - b : b - a;
}

bool cmo_fit(const struct cmo_spec *spec, const struct cmo_fit_request *request,
	     struct cmo_fit *fit);

#endif /* __CMO_FIT_H__ */
