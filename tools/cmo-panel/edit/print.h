/* SPDX-License-Identifier: GPL-2.0-only */
/* describe's plan, as device-tree source on standard output */

#ifndef EDIT_PRINT_H
#define EDIT_PRINT_H

#include "edit/plan.h"

void print_plan(const struct plan *plan);

#endif
