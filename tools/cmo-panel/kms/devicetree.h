/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree, in which a node is a directory, and its devices */

#ifndef DEVICETREE_H
#define DEVICETREE_H

#include "kms/sysfs.h"

/* Call visit on each node, parents first, until it returns true. Returns whether it did. */
bool dt_walk(bool (*visit)(const char *node, void *data), void *data);
/* As it is written in a device tree: without the part that leads to the root */
const char *dt_name(const char *node);
bool dt_is_enabled(const char *node);
/* The node that a property's first cell refers to */
bool live_follow(const char *node, const char *property, struct path *target);
/* The far end of the node's first graph endpoint */
bool dt_remote_endpoint(const char *node, struct path *endpoint);
/* Go up one level; false at the root. */
bool dt_parent(struct path *node);
/* The device made for this node, on any bus */
bool live_device(const char *node, struct path *device);

#endif
