/* SPDX-License-Identifier: GPL-2.0-only */
/* The COMMAND of 'check -- COMMAND' */

#ifndef LIVE_CHILD_H
#define LIVE_CHILD_H

#include <sys/types.h>

#include "report/report.h"

/* Returns -1 after an error. */
pid_t start_child(struct report *report, char * const *command);
/* Send a signal to the child, and to what it has started in the same job. */
void signal_job(pid_t child, int signal);
/* Returns whether the wait status is that of a success, after an error if not. */
bool child_succeeded(struct report *report, const char *name, int status);

#endif
