/* SPDX-License-Identifier: GPL-2.0-only */
/* What the lab's modules need to build for each of its kernels, beyond what the driver does */

#ifndef LAB_COMPAT_H
#define LAB_COMPAT_H

#include "cmo-compat.h"

/* Without a way to watch a syscon's writes, the hosts that need one cannot run. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#define of_syscon_register_regmap(...) (-EOPNOTSUPP)
#endif

/* A GPIO chip's set(), from a function that drives a line and returns 0 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define LAB_DEFINE_GPIO_SET(name, drive) \
	static void name(struct gpio_chip *c, unsigned int line, int to) { drive(c, line, to); }
#else
#define LAB_DEFINE_GPIO_SET(name, drive) \
	static int name(struct gpio_chip *c, unsigned int line, int to) __alias(drive)
#endif

#endif
