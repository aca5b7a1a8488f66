// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines, each recorded under its name in lab,signals. A line with an empty
 * name is not wired. Writing lab/err in debugfs drives the line called "err".
 * The lines of lab,switches each switch the supply whose node has the line's name.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>

#include "lab-compat.h"
#include "lab.h"

#define MAX_PINS 8

struct lab_pins {
	struct gpio_chip chip;
	const char *signals[MAX_PINS];
	unsigned long levels;
};

static bool lab_err, err_has_file;

static int lab_pins_drive(struct gpio_chip *chip, unsigned int line, int level)
{
	struct lab_pins *pins = gpiochip_get_data(chip);

	assign_bit(line, &pins->levels, level);
	if (*pins->signals[line])
		lab_record(chip->parent, pins->signals[line], !!level);

	return 0;
}

LAB_DEFINE_GPIO_SET(lab_pins_set, lab_pins_drive);

static int lab_pins_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return lab_fault(__func__) ?: lab_pins_drive(chip, line, level);
}

static int lab_pins_input(struct gpio_chip *chip, unsigned int line)
{
	return lab_fault(__func__);
}

static int lab_pins_request(struct gpio_chip *chip, unsigned int line)
{
	return lab_fault(__func__);
}

static int lab_pins_direction(struct gpio_chip *chip, unsigned int line)
{
	struct lab_pins *pins = gpiochip_get_data(chip);

	return strcmp(pins->signals[line], "err") ? GPIO_LINE_DIRECTION_OUT :
						    GPIO_LINE_DIRECTION_IN;
}

static int lab_pins_get(struct gpio_chip *chip, unsigned int line)
{
	struct lab_pins *pins = gpiochip_get_data(chip);

	if (lab_fault(__func__))
		return -EIO;

	return strcmp(pins->signals[line], "err") ? test_bit(line, &pins->levels) : lab_err;
}

static int lab_pins_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lab_pins *pins;
	int count, line;

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;

	count = of_property_read_string_array(dev->of_node, "lab,signals", pins->signals, MAX_PINS);
	if (count < 0)
		return count;

	for (line = 0; line < count; line++) {
		const char *signal = pins->signals[line];
		bool high = of_property_match_string(dev->of_node, "lab,boot-on", signal) >= 0;

		assign_bit(line, &pins->levels, high);
		if (*signal)
			lab_record_initial(dev, signal, high);
	}

	pins->chip = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = count,
		.can_sleep = true,
		.request = lab_pins_request,
		.get_direction = lab_pins_direction,
		.direction_input = lab_pins_input,
		.direction_output = lab_pins_output,
		.get = lab_pins_get,
		.set = lab_pins_set,
	};
	if (!err_has_file)
		debugfs_create_bool("err", 0600, lab_debugfs, &lab_err);
	err_has_file = true;

	return devm_gpiochip_add_data(dev, &pins->chip, pins);
}

static const struct of_device_id lab_pins_match[] = {
	{ .compatible = "lab,pins" },
	{ }
};

struct platform_driver lab_pins_driver = {
	.probe = lab_pins_probe,
	.driver = {
		.name = "lab-pins",
		.of_match_table = lab_pins_match,
	},
};

static int lab_switches_probe(struct platform_device *pdev)
{
	struct device_node *np = pdev->dev.of_node, *supply;
	struct property *prop;
	const char *name;

	of_property_for_each_string(np, "lab,signals", prop, name) {
		supply = *name ? of_find_node_by_name(NULL, name) : NULL;
		if (supply)
			lab_describe_supply(&pdev->dev, supply, name);
		of_node_put(supply);
	}

	return lab_pins_probe(pdev);
}

static void lab_switches_shutdown(struct platform_device *pdev)
{
	if (lab_linger_ms)
		msleep(lab_linger_ms);
}

/* Every other device has suspended by now, and none has resumed. */
static int lab_switches_suspend_noirq(struct device *dev)
{
	lab_record(dev, "asleep", 1);

	return 0;
}

static int lab_switches_resume_noirq(struct device *dev)
{
	lab_record(dev, "asleep", 0);

	return 0;
}

static const struct dev_pm_ops lab_switches_pm_ops = {
	.suspend_noirq = lab_switches_suspend_noirq,
	.resume_noirq = lab_switches_resume_noirq,
};

static const struct of_device_id lab_switches_match[] = {
	{ .compatible = "lab,switches" },
	{ }
};

struct platform_driver lab_switches_driver = {
	.probe = lab_switches_probe,
	.shutdown = lab_switches_shutdown,
	.driver = {
		.name = "lab-switches",
		.of_match_table = lab_switches_match,
		.pm = &lab_switches_pm_ops,
	},
};
