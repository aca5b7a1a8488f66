// SPDX-License-Identifier: GPL-2.0-only
/*
 * A supply inside a PMIC. Unlike the kernel's regulator-fixed, it reads its state back,
 * and its calls can fail. Any supply's output ramps for lab,rise-us and lab,fall-us, which
 * the kernel is not told; the panel model works the voltage out from the edges.
 */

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

void lab_describe_supply(struct device *dev, struct device_node *np, const char *name)
{
	static const struct {
		const char *property, *suffix;
		u32 divisor;
	} facts[] = {
		{ "regulator-min-microvolt", "mv", 1000 },
		{ "lab,rise-us", "rise-us", 1 },
		{ "lab,fall-us", "fall-us", 1 },
	};
	char signal[24];
	int i;

	for (i = 0; i < ARRAY_SIZE(facts); i++) {
		u32 value = 0;

		of_property_read_u32(np, facts[i].property, &value);
		snprintf(signal, sizeof(signal), "%s-%s", name, facts[i].suffix);
		lab_record_initial(dev, signal, value / facts[i].divisor);
	}
}

static int lab_supply_probe(struct platform_device *pdev)
{
	struct device_node *np = pdev->dev.of_node;
	struct regulator_config config = { .dev = &pdev->dev, .of_node = np };
	struct lab_supply *supply;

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

	lab_record_initial(&pdev->dev, supply->desc.name, supply->on);
	lab_describe_supply(&pdev->dev, np, supply->desc.name);

	return PTR_ERR_OR_ZERO(devm_regulator_register(&pdev->dev, &supply->desc, &config));
}

static const struct of_device_id lab_supply_match[] = {
	{ .compatible = "lab,supply" },
	{ }
};

struct platform_driver lab_supply_driver = {
	.probe = lab_supply_probe,
	.driver = {
		.name = "lab-supply",
		.of_match_table = lab_supply_match,
	},
};
