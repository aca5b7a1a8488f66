/* SPDX-License-Identifier: GPL-2.0-only */
/* Which connector leads to which panel of another driver */

#ifndef LIVE_OTHERS_H
#define LIVE_OTHERS_H

#include "live/kms/output.h"

/* Give a node to each output that has none, or mark it as contested. The table may be NULL. */
void find_other_panels(struct output *outputs, unsigned int count,
		       const struct simple_table *simple);

#endif
