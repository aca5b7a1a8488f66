/* SPDX-License-Identifier: GPL-2.0-only */
/* Judge each mode of this machine's displays over its whole life. */

#ifndef LIVE_FOLLOW_H
#define LIVE_FOLLOW_H

#include "live/outputs.h"
#include "report/report.h"

/* Those that the command sets */
void check_during(struct report *report, const struct selection *selection, bool measure,
		  char * const *command);
/* Those that are and become active, until a signal */
void check_until_signal(struct report *report, const struct selection *selection, bool measure);

#endif
