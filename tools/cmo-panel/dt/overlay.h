/* SPDX-License-Identifier: GPL-2.0-only */
/* Compiled overlays. Every blob here has passed dtb_check(). */

#ifndef DT_OVERLAY_H
#define DT_OVERLAY_H

#include "dt/tree.h"

/* Returns a new blob to free; or NULL, with the reason in why. */
void *apply_overlay(const void *base, const void *overlay, char why[MESSAGE_SIZE]);
/* The node that this fragment has amended in the tree, which was read from merged; or NULL */
const struct dt_node *overlay_target(const struct dt_tree *tree, const void *merged,
				     const void *overlay, const char *fragment);
/*
 * Before 1.7.1, libfdt gives a node a new phandle if an overlay labels it again, and leaves
 * the references to the old one. Make those of an earlier blob lead to their nodes in the tree.
 */
void keep_phandles(struct dt_tree *tree, const void *earlier);

#endif
