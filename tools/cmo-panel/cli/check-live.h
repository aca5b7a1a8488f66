/* SPDX-License-Identifier: GPL-2.0-only */
/* Judge the displays of this machine */

#ifndef CHECK_LIVE_H
#define CHECK_LIVE_H

#include "kms/display.h"
#include "report/report.h"

void judge_display(struct result *result, const struct output *output,
		   const struct display *display);

/* The modes that are active now */
void check_live(struct report *report, const struct selection *selection, bool measure);
/* Those that become active while the command runs */
void check_during(struct report *report, const struct selection *selection, bool measure,
		  char * const *command);
/* Those that are and become active, until a signal */
void check_until_signal(struct report *report, const struct selection *selection, bool measure);

#endif
