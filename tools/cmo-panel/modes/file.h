/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef FILE_H
#define FILE_H

#include "modes/modes.h"

/* Read the modes in a file of any format, in one pass and without seeking. */
void read_modes(struct mode_list *list, FILE *file);

#endif
