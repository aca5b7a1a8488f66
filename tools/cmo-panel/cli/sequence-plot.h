/* SPDX-License-Identifier: GPL-2.0-only */
/* Lay a power cycle out for drawing */

#ifndef CLI_SEQUENCE_PLOT_H
#define CLI_SEQUENCE_PLOT_H

#include "report/svg.h"
#include "rules/sequence.h"

/* Fill in a plot that is zeroed but for its result, which is the judgement's. */
void plot_cycle(const struct judgement *judgement, struct plot *plot);

#endif
