// SPDX-License-Identifier: GPL-2.0-only
/* The i.MX8MP's LVDS bridge, for fsl-ldb. LVDS runs while channel 0's drivers are enabled. */

#include "soc.h"

#define LDB_CTRL		0x5c
#define  CH0_ENABLE		BIT(0)
#define  SPLIT_MODE		BIT(4)
#define  CH0_24_BITS		BIT(5)
#define  CH0_JEIDA		BIT(6)
#define LVDS_CTRL		0x128
#define  CH0_DRIVERS		BIT(0)

static void ldb_written(u32 offset, u32 value)
{
	if (offset == LDB_CTRL && value & CH0_ENABLE)
		lab_record_format(value & SPLIT_MODE ? 2 : 1, value & CH0_24_BITS,
				  value & CH0_JEIDA);
	if (offset == LVDS_CTRL)
		lab_set_pads(value & CH0_DRIVERS);
}

static const struct lab_syscon ldb = {
	.written = ldb_written,
};

int lab_ldb_probe(struct platform_device *pdev)
{
	return lab_syscon_probe(pdev, &ldb);
}
