/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel has made of the device tree's nodes, and who uses a card */

#ifndef LIVE_KMS_DEVICES_H
#define LIVE_KMS_DEVICES_H

#include "live/kms/output.h"

/* The device for this node, on any bus */
bool find_device(const struct dt_node *node, struct path *device);
/* The entry in /sys/class/backlight for this node */
bool find_backlight(const struct dt_node *node, struct path *backlight);
/* The same in /sys/class/regulator */
bool find_regulator(const struct dt_node *node, struct path *regulator);
/* Why a node's device, or that of the nearest one above it, is not ready; or NULL */
const char *why_not_ready(const struct dt_node **node);
/* Why the kernel has put off a device's probe. Only root can see that, and only with debugfs. */
bool find_deferral(const char *device_name, char reason[MESSAGE_SIZE]);

struct card_user {
	long pid;
	char name[32];
};

/* Another program that has the card open, as far as this user may know */
bool find_card_user(const struct output *output, struct card_user *user);

#endif
