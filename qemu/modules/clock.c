// SPDX-License-Identifier: GPL-2.0-only
/* A clock that makes any rate. With lab,pixel it is recorded as the pixel clock. */

#include <linux/clk-provider.h>
#include <linux/of.h>

#include "lab.h"

#define RESET_HZ 200000000

struct lab_clock {
	struct clk_hw hw;
	unsigned long hz;
	bool recorded;
};

static unsigned long lab_clock_recalc_rate(struct clk_hw *hw, unsigned long parent_hz)
{
	return container_of(hw, struct lab_clock, hw)->hz;
}

static int lab_clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	return 0;
}

static int lab_clock_set_rate(struct clk_hw *hw, unsigned long hz, unsigned long parent_hz)
{
	struct lab_clock *clock = container_of(hw, struct lab_clock, hw);

	clock->hz = hz;
	if (clock->recorded)
		lab_record(NULL, "clock", hz);

	return 0;
}

static const struct clk_ops lab_clock_ops = {
	.recalc_rate = lab_clock_recalc_rate,
	.determine_rate = lab_clock_determine_rate,
	.set_rate = lab_clock_set_rate,
};

static int lab_clock_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lab_clock *clock;

	clock = devm_kzalloc(dev, sizeof(*clock), GFP_KERNEL);
	if (!clock)
		return -ENOMEM;

	clock->hz = RESET_HZ;
	clock->recorded = of_property_read_bool(dev->of_node, "lab,pixel");
	clock->hw.init = CLK_HW_INIT_NO_PARENT(dev_name(dev), &lab_clock_ops, 0);

	return devm_clk_hw_register(dev, &clock->hw) ?:
	       devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, &clock->hw);
}

static const struct of_device_id lab_clock_match[] = {
	{ .compatible = "lab,clock" },
	{ }
};

struct platform_driver lab_clock_driver = {
	.probe = lab_clock_probe,
	.driver = {
		.name = "lab-clock",
		.of_match_table = lab_clock_match,
	},
};
