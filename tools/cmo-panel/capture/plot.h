/* SPDX-License-Identifier: GPL-2.0-only */
/* Lay a power cycle out for drawing */

#ifndef CAPTURE_PLOT_H
#define CAPTURE_PLOT_H

#include "capture/sequence.h"
#include "report/svg.h"

/* Fill in a plot that is zeroed but for its result, which is the judgement's. */
void plot_cycle(const struct judgement *judgement, struct plot *plot);

#endif
