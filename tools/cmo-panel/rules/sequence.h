/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules for a power cycle in a capture */

#ifndef RULES_SEQUENCE_H
#define RULES_SEQUENCE_H

#include "capture/cycles.h"
#include "report/result.h"

/* Add t1 to t6 and the notes to a result that has its spec. False if none could be judged. */
bool judge_cycle(const struct capture *capture, const struct cycle *cycle, struct result *result);

#endif
