/* SPDX-License-Identifier: GPL-2.0-only */
/* What the lab's modules need to build for each of its kernels */

#ifndef LAB_COMPAT_H
#define LAB_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

/* Without a way to watch a syscon's writes, the hosts that need one cannot run. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#define of_syscon_register_regmap(...) (-EOPNOTSUPP)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void lab_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *),
				   clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup lab_timer_setup
#endif

/* A GPIO chip's set(), from a function that drives a line and returns 0 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define LAB_DEFINE_GPIO_SET(name, drive) \
	static void name(struct gpio_chip *c, unsigned int line, int to) { drive(c, line, to); }
#else
#define LAB_DEFINE_GPIO_SET(name, drive) \
	static int name(struct gpio_chip *c, unsigned int line, int to) __alias(drive)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#define lab_bridge_alloc(dev, type, ...) devm_kzalloc(dev, sizeof(type), GFP_KERNEL)
#define lab_bridge_get of_drm_find_bridge
#define lab_bridge_put(bridge) ((void)(bridge))
#else
#define lab_bridge_alloc devm_drm_bridge_alloc
#define lab_bridge_get of_drm_find_and_get_bridge
#define lab_bridge_put drm_bridge_put
#endif

#endif
