/* SPDX-License-Identifier: GPL-2.0-only */
/* The Linux 7.3 interfaces that the driver uses, on kernels back to 6.1 */

#ifndef __CMO_COMPAT_H__
#define __CMO_COMPAT_H__

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/version.h>

#include <drm/drm_bridge.h>
#include <drm/drm_panel.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define of_property_present of_property_read_bool
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void cmo_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup cmo_hrtimer_setup
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0)
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
/* This lookup takes no reference, so there is none to put. */
#define of_drm_find_and_get_bridge of_drm_find_bridge
#define drm_bridge_put(bridge) ((void)(bridge))
#endif

#ifndef BACKLIGHT_POWER_OFF
#define BACKLIGHT_POWER_OFF FB_BLANK_POWERDOWN
#endif

/* Stable kernels gained this one midway, so the version does not tell. */
#ifndef devm_drm_panel_alloc
static inline void *cmo_panel_alloc(struct device *dev, size_t size, size_t offset,
				    const struct drm_panel_funcs *funcs, int connector_type)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	drm_panel_init(container + offset, dev, funcs, connector_type);

	return container;
}

#define devm_drm_panel_alloc(dev, type, member, funcs, connector_type) \
	cmo_panel_alloc(dev, sizeof(type), offsetof(type, member), funcs, connector_type)
#endif

#endif /* __CMO_COMPAT_H__ */
