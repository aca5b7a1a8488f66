/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PASTE_FILE_H
#define PASTE_FILE_H

#include "paste/modes.h"

/* Read the modes in a file of any format, in one pass and without seeking. */
void read_modes(struct mode_list *list, FILE *file);

#endif
