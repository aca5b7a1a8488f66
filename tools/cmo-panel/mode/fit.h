/* SPDX-License-Identifier: GPL-2.0-only */
/* The tool's questions to the core's fitter. Every mode returned passes the check. */

#ifndef MODE_FIT_H
#define MODE_FIT_H

#include "core/cmo-fit.h"

/* The best mode for a rate, at this clock or, if it is 0, at any. */
bool fit_rate(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz, struct cmo_fit *fit);
/* The same, however far off its rate. It fails only for a clock that no mode can have. */
bool fit_closest_rate(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz,
		      struct cmo_fit *fit);
/* A mode with this rate, whose clock is the closest to this one. */
bool fit_closest_clock(const struct cmo_spec *spec, u32 rate_uhz, u32 clock_khz,
		       struct cmo_fit *fit);
/* What to use in place of a failing mode: keep its rate first, then its clock. 0 is unknown. */
bool fit_nearest(const struct cmo_spec *spec, u32 clock_khz, u64 rate_millihz,
		 struct cmo_mode *mode);

#endif
