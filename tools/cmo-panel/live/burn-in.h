/* SPDX-License-Identifier: GPL-2.0-only */
/* Keep a panel lit under changing pictures, and report whatever changes */

#ifndef LIVE_BURN_IN_H
#define LIVE_BURN_IN_H

#include "live/show.h"
#include "report/report.h"

/*
 * Add a result for each change, and a last one that sums them up. That one is unknown if the show
 * is NULL, or was not watched throughout. Returns why the run cannot go on, or NULL.
 */
const char *burn_in(struct report *report, const struct output *output, struct show *show,
		    s64 duration_ms);

#endif
