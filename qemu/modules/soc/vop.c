// SPDX-License-Identifier: GPL-2.0-only
/* The RK3288's display controller, for rockchipdrm */

#include "soc.h"

#define SYS_CTRL		0x08
#define  STANDBY		BIT(22)
#define INTR_CTRL		0x20
#define  HOLD			BIT(0)
#define  FRAME_START		BIT(1)
#define  ENABLED		GENMASK(7, 4)
#define WIN0_STRIDE		0x3c
#define WIN0_ADDRESS		0x40
#define HTOTAL			0x188
#define HACTIVE			0x18c
#define VTOTAL			0x190
#define VACTIVE			0x194

static u32 vop_span(u32 start_and_end)
{
	return LOW_HALF(start_and_end) - HIGH_HALF(start_and_end);
}

static bool vop_read_timing(void __iomem *regs, struct lab_timing *timing)
{
	timing->hactive = vop_span(readl(regs + HACTIVE));
	timing->vactive = vop_span(readl(regs + VACTIVE));
	timing->th = HIGH_HALF(readl(regs + HTOTAL));
	timing->tv = HIGH_HALF(readl(regs + VTOTAL));

	return !(readl(regs + SYS_CTRL) & STANDBY);
}

/* The driver writes this register from a copy, and so clears the status. */
static bool vop_end_frame(void __iomem *regs, bool running)
{
	u32 control = readl(regs + INTR_CTRL);
	u32 event = FIELD_GET(ENABLED, control) & (running ? FRAME_START : HOLD);

	writel(control | event, regs + INTR_CTRL);

	return event;
}

static phys_addr_t vop_find_plane(void __iomem *regs, u32 *pitch)
{
	*pitch = LOW_HALF(readl(regs + WIN0_STRIDE)) * sizeof(u32);

	return readl(regs + WIN0_ADDRESS);
}

static const struct lab_controller vop = {
	.read_timing = vop_read_timing,
	.end_frame = vop_end_frame,
	.find_plane = vop_find_plane,
};

int lab_vop_probe(struct platform_device *pdev)
{
	return lab_scanout_probe(pdev, &vop);
}
