/* SPDX-License-Identifier: GPL-2.0-only */
/* Search a panel's windows for a mode. Every mode that is returned passes the check. */

#ifndef __CMO_FIT_H__
#define __CMO_FIT_H__

#include "cmo-spec.h"

#define CMO_FIT_MAX_RATE_UHZ	1000000000

/**
 * struct cmo_fit_request - what to search for
 * @rate_uhz: the frame rate, at most CMO_FIT_MAX_RATE_UHZ
 * @clock_khz: the only clock allowed, or 0 for any
 * @near_clock_khz: if not 0, closeness to this clock comes before margin
 * @any_rate: take the closest rate, even if it is more than 0.02 % off
 * @quick: with any clock allowed, try one Th for each Tv and not every one
 */
struct cmo_fit_request {
	u32 rate_uhz;
	u32 clock_khz, near_clock_khz;
	bool any_rate, quick;
};

/**
 * struct cmo_fit - a mode that was found
 * @mode: the mode
 * @rate_uhz: its frame rate
 * @exact: that is within 0.004 Hz of the request
 */
struct cmo_fit {
	struct cmo_mode mode;
	u32 rate_uhz;
	bool exact;
};

bool cmo_fit(const struct cmo_spec *spec, const struct cmo_fit_request *request,
	     struct cmo_fit *fit);

#endif /* __CMO_FIT_H__ */
