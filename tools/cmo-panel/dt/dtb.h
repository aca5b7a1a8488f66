/* SPDX-License-Identifier: GPL-2.0-only */
/* Modes in a compiled device tree or overlay */

#ifndef DTB_H
#define DTB_H

#include "modes/modes.h"

#define MAX_DTB_BYTES	(8 * 1024 * 1024)

bool looks_like_dtb(const unsigned char *bytes, size_t size);
/* The blob is the bytes that were read so far, and then the rest of the file. */
void dtb_read(struct mode_list *list, const unsigned char *bytes, size_t size, FILE *rest);

#endif
