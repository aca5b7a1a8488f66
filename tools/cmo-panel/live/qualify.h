/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LIVE_QUALIFY_H
#define LIVE_QUALIFY_H

#include "live/outputs.h"
#include "report/report.h"

struct plan {
	u64 cycles;		/* in each mode */
	bool inspect;
	s64 burn_in_ms;		/* or 0 */
};

/* Take the display over, and judge the board and power cycles in each of its modes. */
void qualify(struct report *report, const struct selection *selection, const struct plan *plan);

#endif
