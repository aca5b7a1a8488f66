// SPDX-License-Identifier: GPL-2.0-only
/* The steps that the panel and its inverter share: set a pin, and wait. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/timekeeping.h>

#include "cmo-lvds.h"

#define CMO_SLACK_US	100

/* The pin is left as it is, in case the bootloader has lit the panel. */
int cmo_get_pin(struct device *dev, struct cmo_pin *pin, const char *name)
{
	pin->name = name;
	pin->gpio = devm_gpiod_get_optional(dev, name, GPIOD_ASIS);
	if (IS_ERR(pin->gpio))
		return dev_err_probe(dev, PTR_ERR(pin->gpio), "%s-gpios: cannot get the pin\n",
				     name);

	return 0;
}

/*
 * A failed write here leaves lamps lit or a pin driven into a dead panel, and
 * pins are often behind I2C, so this tries twice.
 */
int cmo_set_pin(struct device *dev, const struct cmo_pin *pin, bool high)
{
	int ret;

	if (!pin->gpio)
		return 0;

	ret = gpiod_direction_output(pin->gpio, high);
	if (ret)
		ret = gpiod_direction_output(pin->gpio, high);
	if (ret)
		dev_err(dev, "%s-gpios: cannot set the pin: %pe\n", pin->name, ERR_PTR(ret));

	return ret;
}

/* msleep() and fsleep() would overshoot by several per cent. */
void cmo_wait_until(ktime_t boot_time)
{
	s64 left_ns;

	while ((left_ns = ktime_to_ns(ktime_sub(boot_time, ktime_get_boottime()))) > 0) {
		unsigned long us = DIV_ROUND_UP_ULL(left_ns, NSEC_PER_USEC);

		usleep_range(us, us + CMO_SLACK_US);
	}
}
