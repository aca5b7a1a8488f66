/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LIVE_QUALIFY_H
#define LIVE_QUALIFY_H

#include "live/outputs.h"
#include "report/report.h"

/* Take the display over, and judge the board and so many power cycles in each of its modes. */
void qualify(struct report *report, const struct selection *selection, u64 cycles);

#endif
