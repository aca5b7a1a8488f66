/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef EDIT_COMMENT_H
#define EDIT_COMMENT_H

#include "edit/plan.h"

/* A comment that says what to add from the datasheet, and what will behave differently */
void print_notes(const struct plan *plan);

#endif
