/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef EDIT_CLOCKS_H
#define EDIT_CLOCKS_H

#include "edit/mend.h"

/* Give the new panel's host a source for its clock, and the panel the clocks that it makes. */
void choose_clocks(struct workshop *shop);

#endif
