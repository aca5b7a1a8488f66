/* SPDX-License-Identifier: GPL-2.0-only */
/* Search a panel's windows for a mode. Every mode returned passes the check. */

#ifndef FIT_H
#define FIT_H

#include "core/cmo-spec.h"

/* modetest finds a mode by its rate only within 0.005 Hz. */
#define FIT_AIM_UHZ	4000
/* A rate further off than one part in this many is no answer: 0.02 % */
#define FIT_GIVE_UP	5000
#define FIT_MAX_RATE_UHZ 1000000000

struct fit {
	struct cmo_mode mode;
	u64 rate_uhz;
	bool exact;	/* within FIT_AIM_UHZ */
};

/* The best mode for a rate, at this clock or, if it is 0, at any. */
bool fit_rate(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit);
/* The same, however far off its rate. It fails only for a clock that no mode can have. */
bool fit_closest_rate(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit);
/* A mode with this rate, whose clock is the closest to this one. */
bool fit_closest_clock(const struct cmo_spec *spec, u64 rate_uhz, u32 clock_khz, struct fit *fit);
/* What to use in place of a failing mode: keep its rate first, then its clock. 0 is unknown. */
bool fit_nearest(const struct cmo_spec *spec, u32 clock_khz, u64 rate_millihz,
		 struct cmo_mode *mode);

#endif
