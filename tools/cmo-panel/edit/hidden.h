/* SPDX-License-Identifier: GPL-2.0-only */
/* The failures that a board still has after a plan, but that no rule can see any more */

#ifndef EDIT_HIDDEN_H
#define EDIT_HIDDEN_H

#include "edit/plan.h"
#include "report/result.h"

/* Adds each as it was found before. The plan must be for a board. */
void find_hidden_failures(struct result *hidden, const struct plan *plan);

#endif
