// SPDX-License-Identifier: GPL-2.0-only
/* The LVDS pads of TI's AM65x and AM62, for tidss. LVDS runs while they are powered. */

#include "soc.h"

#define AM65_CLOCK_PAD		0x10
#define  AM65_POWER_DOWN	BIT(8)
#define AM62_PD_CTRL		0x100
#define  AM62_OLDI0_DOWN	BIT(0)
#define  AM62_OLDI1_DOWN	BIT(1)
#define  AM62_BANDGAP_DOWN	BIT(8)

static void am65_written(u32 offset, u32 value)
{
	if (offset == AM65_CLOCK_PAD)
		lab_set_pads(!(value & AM65_POWER_DOWN));
}

static const struct lab_syscon am65 = {
	.reset_offset = AM65_CLOCK_PAD,
	.reset_value = AM65_POWER_DOWN,
	.written = am65_written,
};

int lab_am65_oldi_probe(struct platform_device *pdev)
{
	return lab_syscon_probe(pdev, &am65);
}

static void am62_written(u32 offset, u32 value)
{
	if (offset == AM62_PD_CTRL)
		lab_set_pads(!(value & (AM62_OLDI0_DOWN | AM62_BANDGAP_DOWN)));
}

static const struct lab_syscon am62 = {
	.reset_offset = AM62_PD_CTRL,
	.reset_value = AM62_OLDI0_DOWN | AM62_OLDI1_DOWN | AM62_BANDGAP_DOWN,
	.written = am62_written,
};

int lab_am62_oldi_probe(struct platform_device *pdev)
{
	return lab_syscon_probe(pdev, &am62);
}
