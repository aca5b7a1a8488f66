/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef EDIT_PLACE_H
#define EDIT_PLACE_H

#include "edit/mend.h"

/*
 * Print the change that puts the panel of --panel on the board. It fails if the board would be
 * left with a failure that the change's comments do not ask about.
 */
enum exit_code place_panel(struct workshop *shop);

#endif
