/* SPDX-License-Identifier: GPL-2.0-only */
/* Judge the modes that are active on this machine. */

#ifndef LIVE_PRESENT_H
#define LIVE_PRESENT_H

#include "live/outputs.h"
#include "report/report.h"

/* The command is NULL, or one that should have set these modes and did not. */
void check_live(struct report *report, const struct selection *selection, bool measure,
		const char *idle_command);
/* Say that the command set no mode, which leaves the report without a verdict. */
void add_idle_command(struct result *result, const char *command);

#endif
