// SPDX-License-Identifier: GPL-2.0-only
/* Reset lines, any of which stops what the bootloader has left the controller doing */

#include <linux/reset-controller.h>

#include "soc.h"

static int lab_reset_ignore(struct reset_controller_dev *controller, unsigned long line)
{
	return 0;
}

static int lab_reset_assert(struct reset_controller_dev *controller, unsigned long line)
{
	lab_reset_controller();

	return 0;
}

static const struct reset_control_ops lab_reset_ops = {
	.reset = lab_reset_assert,
	.assert = lab_reset_assert,
	.deassert = lab_reset_ignore,
};

int lab_reset_probe(struct platform_device *pdev)
{
	static struct reset_controller_dev controller = {
		.ops = &lab_reset_ops,
		.owner = THIS_MODULE,
		.nr_resets = 4,
	};

	controller.of_node = pdev->dev.of_node;

	return devm_reset_controller_register(&pdev->dev, &controller);
}
