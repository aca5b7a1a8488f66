/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The Linux 7.3 interfaces that the driver uses, on kernels back to 5.10.
 * cmo-compat.mk defines CMO_HAS_* for those that the kernel's headers have.
 */

#ifndef __CMO_COMPAT_H__
#define __CMO_COMPAT_H__

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>
#include <linux/version.h>

#include <drm/drm_bridge.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

/* Only outside the kernel's tree has the module a version. Kbuild gives it to one file. */
#ifdef CMO_VERSION
MODULE_VERSION(CMO_VERSION);
#endif

#ifndef LINUX_VERSION_MAJOR
#define LINUX_VERSION_MAJOR (LINUX_VERSION_CODE >> 16)
#define LINUX_VERSION_PATCHLEVEL (LINUX_VERSION_CODE >> 8 & 0xff)
#endif

#ifndef pm_sleep_ptr
#define pm_sleep_ptr(ops) (IS_ENABLED(CONFIG_PM_SLEEP) ? (ops) : NULL)
#endif

#ifndef SYSTEM_SLEEP_PM_OPS
#define SYSTEM_SLEEP_PM_OPS SET_SYSTEM_SLEEP_PM_OPS
#endif

#ifndef CMO_HAS_drm_mode_init
static inline void cmo_mode_init(struct drm_display_mode *to, const struct drm_display_mode *from)
{
	memset(to, 0, sizeof(*to));
	drm_mode_copy(to, from);
}

#define drm_mode_init cmo_mode_init
#endif

/* These kernels declare it but may not export it. A copy does no harm where they do. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
static inline int cmo_compatible_match(struct device_node *np, const char * const *names)
{
	while (*names && !of_device_is_compatible(np, *names))
		names++;

	return !!*names;
}

#define of_device_compatible_match cmo_compatible_match
#endif

#ifndef CMO_HAS_of_property_present
#define of_property_present of_property_read_bool
#endif

#ifndef CMO_HAS_pwm_apply_might_sleep
#define pwm_apply_might_sleep pwm_apply_state
#endif

#ifndef CMO_HAS_hrtimer_setup
static inline void cmo_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup cmo_hrtimer_setup
#endif

#ifndef CMO_HAS_drm_of_get_panel_orientation
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif

/* The older lookup takes no reference, so there is none to put. */
#ifndef CMO_HAS_of_drm_find_and_get_bridge
#define of_drm_find_and_get_bridge of_drm_find_bridge
#define drm_bridge_put(bridge) ((void)(bridge))
#endif

/* This drops the second parameter from the function's definition. */
#ifndef CMO_HAS_attach_encoder
#define cmo_bridge_attach(bridge, ...) cmo_bridge_attach(bridge, enum drm_bridge_attach_flags flags)
#endif

#ifndef CMO_HAS_drm_atomic_helper_bridge_create_state
#define atomic_create_state atomic_reset
#define drm_atomic_helper_bridge_create_state drm_atomic_helper_bridge_reset
#endif

#ifndef devm_drm_bridge_alloc
static inline void *cmo_bridge_alloc(struct device *dev, size_t size, size_t offset,
				     const struct drm_bridge_funcs *funcs)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	((struct drm_bridge *)(container + offset))->funcs = funcs;

	return container;
}

#define devm_drm_bridge_alloc(dev, type, member, funcs) \
	cmo_bridge_alloc(dev, sizeof(type), offsetof(type, member), funcs)
#endif

#ifndef CMO_HAS_devm_drm_bridge_add
static inline void cmo_bridge_remove(void *bridge)
{
	drm_bridge_remove(bridge);
}

static inline int devm_drm_bridge_add(struct device *dev, struct drm_bridge *bridge)
{
	drm_bridge_add(bridge);

	return devm_add_action_or_reset(dev, cmo_bridge_remove, bridge);
}
#endif

#ifndef CMO_HAS_devm_drm_panel_add
static inline void cmo_panel_remove(void *panel)
{
	drm_panel_remove(panel);
}

static inline int devm_drm_panel_add(struct device *dev, struct drm_panel *panel)
{
	drm_panel_add(panel);

	return devm_add_action_or_reset(dev, cmo_panel_remove, panel);
}
#endif

/* Some kernels have this macro, some a function, and some neither. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 3, 0) && !defined(get_dev_from_fwnode)
#define get_dev_from_fwnode(fwnode) get_device((fwnode)->dev)
#endif

/* Without it, a supply can be asked for only in the name of the device whose node names it. */
#ifndef CMO_HAS_devm_of_regulator_get_optional
static inline void cmo_regulator_put(void *regulator)
{
	regulator_put(regulator);
}

static inline struct regulator *devm_of_regulator_get_optional(struct device *dev,
							       struct device_node *np,
							       const char *id)
{
	struct device *owner = get_dev_from_fwnode(of_fwnode_handle(np));
	struct regulator *regulator = owner ? regulator_get_optional(owner, id) : ERR_PTR(-ENODEV);

	put_device(owner);
	if (!IS_ERR(regulator) && devm_add_action_or_reset(dev, cmo_regulator_put, regulator))
		return ERR_PTR(-ENOMEM);

	return regulator;
}
#endif

/* Linux 5.10 counts off-on-delay-us only from a disable. No header tells which kind a kernel is. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#define CMO_OFF_ON_FROM_REGISTRATION false
#endif

#ifndef BACKLIGHT_POWER_OFF
#define BACKLIGHT_POWER_OFF FB_BLANK_POWERDOWN
#endif

/* Where a panel has no get_orientation(), the kernel gets a copy of the rest. */
#ifndef CMO_HAS_get_orientation
struct cmo_new_panel_funcs {
	int (*prepare)(struct drm_panel *panel);
	int (*enable)(struct drm_panel *panel);
	int (*disable)(struct drm_panel *panel);
	int (*unprepare)(struct drm_panel *panel);
	int (*get_modes)(struct drm_panel *panel, struct drm_connector *connector);
	enum drm_panel_orientation (*get_orientation)(struct drm_panel *panel);
};

static inline void cmo_panel_init(struct drm_panel *panel, struct device *dev,
				  const struct cmo_new_panel_funcs *funcs, int connector_type)
{
	static struct drm_panel_funcs copy;

	copy.prepare = funcs->prepare;
	copy.enable = funcs->enable;
	copy.disable = funcs->disable;
	copy.unprepare = funcs->unprepare;
	copy.get_modes = funcs->get_modes;
	drm_panel_init(panel, dev, &copy, connector_type);
}

#define drm_panel_funcs cmo_new_panel_funcs
#define drm_panel_init cmo_panel_init
#undef devm_drm_panel_alloc
#endif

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
