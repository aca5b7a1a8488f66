/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LAB_H
#define LAB_H

#include <linux/platform_device.h>
#include <linux/types.h>

/* Record a level, if it is new. The device's lab,prefix tells two boards apart. */
void lab_record(struct device *dev, const char *signal, u32 level);
/* The same for a level from before the kernel started */
void lab_record_initial(struct device *dev, const char *signal, u32 level);
/* The last level recorded, or 0 */
u32 lab_level(const char *signal);
/* -EIO if this call is the one that a test has asked to fail, or 0 */
int lab_fault(const char *call);

/* Of a host that has to be polled. It is asked before each edge, to keep them in order. */
extern bool (*lab_sample_lvds)(void);
extern struct dentry *lab_debugfs;
extern u32 lab_linger_ms;

extern struct platform_driver lab_clock_driver;
extern struct platform_driver lab_pins_driver;
extern struct platform_driver lab_pwm_driver;
extern struct platform_driver lab_supply_driver;

#endif
