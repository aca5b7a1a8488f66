/* SPDX-License-Identifier: GPL-2.0-only */
/* A compiled device tree or overlay */

#ifndef DTB_H
#define DTB_H

#include "dt/tree.h"

bool looks_like_dtb(const unsigned char *bytes, size_t size);
/* The blob is the bytes that were read so far, and then the rest of the file. */
void dtb_read(struct dt_tree *tree, const unsigned char *bytes, size_t size, FILE *rest);

#endif
