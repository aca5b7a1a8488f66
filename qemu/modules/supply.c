// SPDX-License-Identifier: GPL-2.0-only
/*
 * A switched supply. Its output ramps for lab,rise-us and lab,fall-us, which
 * the kernel is not told; the panel model works the voltage out from the edges.
 */

#include <linux/delay.h>
#include <linux/moduleparam.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>
#include <linux/regulator/of_regulator.h>

#include "lab.h"

struct lab_supply {
	struct regulator_desc desc;
	struct device *dev;
	int uv;
	bool on;
};

static int lab_other_consumer_set(const char *text, const struct kernel_param *param)
{
	static struct regulator *held;
	struct regulator *vcc;
	bool on;
	int ret;

	ret = kstrtobool(text, &on);
	if (ret || on == !!held)
		return ret;

	vcc = held ?: regulator_get_optional(NULL, "vcc");
	if (IS_ERR(vcc))
		return PTR_ERR(vcc);

	ret = on ? regulator_enable(vcc) : regulator_disable(vcc);
	held = on == !ret ? vcc : NULL;
	if (!held)
		regulator_put(vcc);

	return ret;
}

module_param_call(other_consumer, lab_other_consumer_set, NULL, NULL, 0200);
MODULE_PARM_DESC(other_consumer, "1 or 0 makes another device on the rail take or release Vcc");

static int lab_supply_switch(struct regulator_dev *rdev, bool on, const char *call)
{
	struct lab_supply *supply = rdev_get_drvdata(rdev);

	if (lab_fault(call))
		return -EIO;

	supply->on = on;
	lab_record(supply->dev, supply->desc.name, on);

	return 0;
}

static int lab_supply_enable(struct regulator_dev *rdev)
{
	return lab_supply_switch(rdev, true, __func__);
}

static int lab_supply_disable(struct regulator_dev *rdev)
{
	return lab_supply_switch(rdev, false, __func__);
}

static int lab_supply_is_enabled(struct regulator_dev *rdev)
{
	struct lab_supply *supply = rdev_get_drvdata(rdev);

	return lab_fault(__func__) ?: supply->on;
}

static int lab_supply_get_voltage(struct regulator_dev *rdev)
{
	struct lab_supply *supply = rdev_get_drvdata(rdev);

	return lab_fault(__func__) ?: supply->uv;
}

static const struct regulator_ops lab_supply_ops = {
	.enable = lab_supply_enable,
	.disable = lab_supply_disable,
	.is_enabled = lab_supply_is_enabled,
	.get_voltage = lab_supply_get_voltage,
};

static void lab_supply_describe(struct lab_supply *supply, const char *what, u32 value)
{
	char signal[24];

	snprintf(signal, sizeof(signal), "%s-%s", supply->desc.name, what);
	lab_record_initial(supply->dev, signal, value);
}

static int lab_supply_probe(struct platform_device *pdev)
{
	struct device_node *np = pdev->dev.of_node;
	struct regulator_config config = { .dev = &pdev->dev, .of_node = np };
	struct lab_supply *supply;
	u32 rise_us = 0, fall_us = 0;

	supply = devm_kzalloc(&pdev->dev, sizeof(*supply), GFP_KERNEL);
	if (!supply)
		return -ENOMEM;

	config.driver_data = supply;
	config.init_data = of_get_regulator_init_data(&pdev->dev, np, &supply->desc);
	if (!config.init_data)
		return -EINVAL;

	supply->dev = &pdev->dev;
	supply->uv = config.init_data->constraints.min_uV;
	supply->on = of_property_read_bool(np, "lab,boot-on");
	supply->desc.name = config.init_data->constraints.name;
	supply->desc.ops = &lab_supply_ops;
	supply->desc.owner = THIS_MODULE;
	/* As regulator-fixed has them */
	if (of_find_property(np, "vin-supply", NULL))
		supply->desc.supply_name = "vin";
	of_property_read_u32(np, "startup-delay-us", &supply->desc.enable_time);
	of_property_read_u32(np, "off-on-delay-us", &supply->desc.off_on_delay);
	of_property_read_u32(np, "lab,rise-us", &rise_us);
	of_property_read_u32(np, "lab,fall-us", &fall_us);

	lab_record_initial(&pdev->dev, supply->desc.name, supply->on);
	lab_supply_describe(supply, "mv", supply->uv / 1000);
	lab_supply_describe(supply, "rise-us", rise_us);
	lab_supply_describe(supply, "fall-us", fall_us);

	return PTR_ERR_OR_ZERO(devm_regulator_register(&pdev->dev, &supply->desc, &config));
}

static void lab_supply_shutdown(struct platform_device *pdev)
{
	if (lab_linger_ms)
		msleep(lab_linger_ms);
}

/* Every other device has suspended by now, and none has resumed. */
static int lab_supply_suspend_noirq(struct device *dev)
{
	lab_record(dev, "asleep", 1);

	return 0;
}

static int lab_supply_resume_noirq(struct device *dev)
{
	lab_record(dev, "asleep", 0);

	return 0;
}

static const struct dev_pm_ops lab_supply_pm_ops = {
	.suspend_noirq = lab_supply_suspend_noirq,
	.resume_noirq = lab_supply_resume_noirq,
};

static const struct of_device_id lab_supply_match[] = {
	{ .compatible = "lab,supply" },
	{ }
};

struct platform_driver lab_supply_driver = {
	.probe = lab_supply_probe,
	.shutdown = lab_supply_shutdown,
	.driver = {
		.name = "lab-supply",
		.of_match_table = lab_supply_match,
		.pm = &lab_supply_pm_ops,
	},
};
