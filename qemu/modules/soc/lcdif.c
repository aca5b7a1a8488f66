// SPDX-License-Identifier: GPL-2.0-only
/* The i.MX8MP's display controller, for imx-lcdif */

#include "soc.h"

#define CTRL_SET		0x04
#define  SW_RESET		BIT(31)
#define DISP_PARA		0x10
#define  DISP_ON		BIT(31)
#define DISP_SIZE		0x14
#define HSYN_PARA		0x18
#define VSYN_PARA		0x1c
#define SYNC_WIDTH		0x20
#define INT_STATUS		0x24
#define INT_ENABLE		0x28
#define  VS_BLANK		BIT(2)
#define LAYER_PITCH		0x208
#define LAYER_ADDRESS		0x20c
#define LAYER_CONTROL		0x214
#define  SHADOW_LOAD		BIT(30)

static bool lcdif_was_reset(void __iomem *regs)
{
	return readl(regs + CTRL_SET) & SW_RESET;
}

static bool lcdif_read_timing(void __iomem *regs, struct lab_timing *timing)
{
	u32 size = readl(regs + DISP_SIZE), sync = readl(regs + SYNC_WIDTH);
	u32 hporches = readl(regs + HSYN_PARA), vporches = readl(regs + VSYN_PARA);

	timing->hactive = LOW_HALF(size);
	timing->vactive = HIGH_HALF(size);
	timing->th = timing->hactive + LOW_HALF(hporches) + LOW_HALF(sync) + HIGH_HALF(hporches);
	timing->tv = timing->vactive + LOW_HALF(vporches) + HIGH_HALF(sync) + HIGH_HALF(vporches);

	return readl(regs + DISP_PARA) & DISP_ON;
}

static bool lcdif_end_frame(void __iomem *regs, bool running)
{
	if (!running)
		return false;

	writel(readl(regs + LAYER_CONTROL) & ~SHADOW_LOAD, regs + LAYER_CONTROL);
	writel(VS_BLANK, regs + INT_STATUS);

	return readl(regs + INT_ENABLE) & VS_BLANK;
}

static phys_addr_t lcdif_find_plane(void __iomem *regs, u32 *pitch)
{
	*pitch = LOW_HALF(readl(regs + LAYER_PITCH));

	return readl(regs + LAYER_ADDRESS);
}

static const struct lab_controller lcdif = {
	.was_reset = lcdif_was_reset,
	.read_timing = lcdif_read_timing,
	.end_frame = lcdif_end_frame,
	.find_plane = lcdif_find_plane,
};

int lab_lcdif_probe(struct platform_device *pdev)
{
	return lab_scanout_probe(pdev, &lcdif);
}
