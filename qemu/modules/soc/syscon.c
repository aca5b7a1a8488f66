// SPDX-License-Identifier: GPL-2.0-only
/* A system controller, in which the bits that start and stop LVDS usually are */

#include <linux/mfd/syscon.h>
#include <linux/of_platform.h>
#include <linux/regmap.h>

#include "../lab-compat.h"
#include "soc.h"

#define NUM_REGISTERS 256

struct lab_registers {
	const struct lab_syscon *syscon;
	u32 values[NUM_REGISTERS];
};

static int lab_syscon_read(void *context, unsigned int offset, unsigned int *value)
{
	struct lab_registers *registers = context;

	*value = registers->values[offset / 4];

	return 0;
}

static int lab_syscon_write(void *context, unsigned int offset, unsigned int value)
{
	struct lab_registers *registers = context;

	registers->values[offset / 4] = value;
	registers->syscon->written(offset, value);

	return 0;
}

static const struct regmap_config lab_syscon_config = {
	.reg_bits = 32,
	.val_bits = 32,
	.reg_stride = 4,
	.max_register = 4 * (NUM_REGISTERS - 1),
	.reg_read = lab_syscon_read,
	.reg_write = lab_syscon_write,
};

int lab_syscon_probe(struct platform_device *pdev, const struct lab_syscon *syscon)
{
	struct device *dev = &pdev->dev;
	struct lab_registers *registers;
	struct regmap *regmap;

	registers = devm_kzalloc(dev, sizeof(*registers), GFP_KERNEL);
	if (!registers)
		return -ENOMEM;

	registers->syscon = syscon;
	registers->values[syscon->reset_offset / 4] = syscon->reset_value;
	lab_record_initial(NULL, "lvds", 0);

	regmap = devm_regmap_init(dev, NULL, registers, &lab_syscon_config);
	if (IS_ERR(regmap))
		return PTR_ERR(regmap);

	return of_syscon_register_regmap(dev->of_node, regmap) ?: devm_of_platform_populate(dev);
}
