/* SPDX-License-Identifier: GPL-2.0-only */
/* Lay a power cycle out for drawing */

#ifndef CAPTURE_PLOT_H
#define CAPTURE_PLOT_H

#include "capture/cycles.h"
#include "report/svg.h"

/* Fill in a plot that is zeroed but for its result. */
void plot_cycle(const struct capture *capture, const struct cycle *cycle, struct plot *plot);

#endif
