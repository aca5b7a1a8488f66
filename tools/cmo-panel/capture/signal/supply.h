/* SPDX-License-Identifier: GPL-2.0-only */
/* Where an analogue supply crosses 10 % and 90 % of its swing */

#ifndef CAPTURE_SIGNAL_SUPPLY_H
#define CAPTURE_SIGNAL_SUPPLY_H

#include "capture/signal/levels.h"

/* The nominal voltage stands in if it never settles. False if it toggles too much for a supply. */
bool supply_from_trace(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
		       struct levels *levels, struct stretches *stretches);

#endif
