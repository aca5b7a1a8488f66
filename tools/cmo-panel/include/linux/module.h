/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef TOOLS_LINUX_MODULE_H
#define TOOLS_LINUX_MODULE_H

#define MODULE_DEVICE_TABLE(type, name) extern const struct type##_device_id name[]

#endif
