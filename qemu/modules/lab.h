/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LAB_H
#define LAB_H

#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/types.h>

/* Record a level, if it is new. The device's lab,prefix tells two boards apart. */
void lab_record(struct device *dev, const char *signal, u32 level);
/* The same for a level from before the kernel started */
void lab_record_initial(struct device *dev, const char *signal, u32 level);
/* Record the voltage and the ramps that a supply's node gives. */
void lab_describe_supply(struct device *dev, struct device_node *np, const char *name);
/* The last level recorded, or 0 */
u32 lab_level(const char *signal);
/* -EIO if this call is the one that a test has asked to fail, or 0 */
int lab_fault(const char *call);

/* Whether the bootloader has left the host's signals running */
static inline bool lab_has_splash(void)
{
	return of_property_read_bool(of_root, "lab,boot-on");
}

/* Of a host that has to be polled. It is asked before each edge, to keep them in order. */
extern bool (*lab_sample_lvds)(void);
extern struct dentry *lab_debugfs;
extern u32 lab_linger_ms;

extern struct platform_driver lab_clock_driver;
extern struct platform_driver lab_pins_driver;
extern struct platform_driver lab_pwm_driver;
extern struct platform_driver lab_supply_driver;
extern struct platform_driver lab_switches_driver;

#endif
