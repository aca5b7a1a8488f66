// SPDX-License-Identifier: GPL-2.0-only
/* The RK3288's general register file, for rockchip_lvds. LVDS runs unless it is powered down. */

#include "soc.h"

#define SOC_CON7		0x260
#define  JEIDA			BIT(0)
#define  ONLY_18_BITS		BIT(1)
#define  DUAL			BIT(4)
#define  TTL			BIT(6)
#define  POWER_DOWN		BIT(15)

/* The high half is a mask of the bits to write, which always has POWER_DOWN and TTL. */
static void grf_written(u32 offset, u32 value)
{
	bool runs = !(value & (POWER_DOWN | TTL));

	if (offset != SOC_CON7)
		return;

	if (runs)
		lab_record_format(value & DUAL ? 2 : 1, !(value & ONLY_18_BITS), value & JEIDA);
	lab_set_pads(runs);
}

static const struct lab_syscon grf = {
	.written = grf_written,
};

int lab_grf_probe(struct platform_device *pdev)
{
	return lab_syscon_probe(pdev, &grf);
}
