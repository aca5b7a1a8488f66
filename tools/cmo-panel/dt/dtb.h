/* SPDX-License-Identifier: GPL-2.0-only */
/* A compiled device tree or overlay */

#ifndef DTB_H
#define DTB_H

#include "dt/tree.h"

bool looks_like_dtb(const unsigned char *bytes, size_t size);
/* Whether the bytes are a whole blob that libfdt can safely be given */
bool dtb_check(const void *blob, size_t size, char why[MESSAGE_SIZE]);
bool dtb_is_overlay(const void *blob);
/* The blob is the bytes that were read so far, and then the rest of the file, if there is one. */
void dtb_read(struct dt_tree *tree, const unsigned char *bytes, size_t size, FILE *rest);

#endif
