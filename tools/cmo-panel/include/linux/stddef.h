/* SPDX-License-Identifier: GPL-2.0-only */

#include_next <linux/stddef.h>

#include <stddef.h>
