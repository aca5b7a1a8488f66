// SPDX-License-Identifier: GPL-2.0-only
/*
 * Enough of each chip for the kernel's own, unmodified driver to run on. The
 * registers are taken from those drivers and not from the chips' manuals, so a
 * model shows what its driver does and when, and nothing that only silicon would.
 */

#include <linux/module.h>
#include <linux/property.h>

#include "soc.h"

static const struct of_device_id lab_soc_match[] = {
	{ .compatible = "lab,am62-oldi-io", .data = lab_am62_oldi_probe },
	{ .compatible = "lab,am65-oldi-io", .data = lab_am65_oldi_probe },
	{ .compatible = "lab,dsi", .data = lab_dsi_probe },
	{ .compatible = "lab,dss", .data = lab_dss_probe },
	{ .compatible = "lab,imx8mp-blk-ctrl", .data = lab_ldb_probe },
	{ .compatible = "lab,lcdif", .data = lab_lcdif_probe },
	{ .compatible = "lab,reset", .data = lab_reset_probe },
	{ .compatible = "lab,rk3288-grf", .data = lab_grf_probe },
	{ .compatible = "lab,sn65dsi84-bus", .data = lab_sn65dsi84_probe },
	{ .compatible = "lab,tcon", .data = lab_tcon_probe },
	{ .compatible = "lab,vc4", .data = lab_vc4_probe },
	{ .compatible = "lab,vop", .data = lab_vop_probe },
	{ }
};

static int lab_soc_probe(struct platform_device *pdev)
{
	int (*probe)(struct platform_device *pdev) = device_get_match_data(&pdev->dev);

	return probe(pdev);
}

static struct platform_driver lab_soc_driver = {
	.probe = lab_soc_probe,
	.driver = {
		.name = "lab-soc",
		.of_match_table = lab_soc_match,
		.suppress_bind_attrs = true,
	},
};

/* There is no way out: a chip does not go away. */
static int __init lab_soc_init(void)
{
	return platform_driver_register(&lab_soc_driver);
}
module_init(lab_soc_init);

MODULE_DESCRIPTION("Simulated display hardware of several SoCs");
MODULE_LICENSE("GPL");
