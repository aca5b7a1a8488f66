// SPDX-License-Identifier: GPL-2.0-only
/* The BCM2835's compositor (HVS), first pixel valve (PV) and parallel output (DPI), for vc4 */

#include "soc.h"

#define HVS_DISPLIST0		0x20
#define HVS_DISPLACT0		0x30
#define HVS_DISPSTAT0		0x48
#define  EMPTY			BIT(28)
#define HVS_LIST(word)		(0x2000 + 4 * (word))
#define  UNSCALED_ADDRESS	4
#define  UNSCALED_PITCH		6

#define PV_V_CONTROL		0x8004
#define  VIDEO_ENABLE		BIT(0)
#define PV_HORZA		0x800c
#define PV_HORZB		0x8010
#define PV_VERTA		0x8014
#define PV_VERTB		0x8018
#define PV_INTEN		0x8024
#define PV_INTSTAT		0x8028
#define  FRONT_PORCH_START	BIT(7)

#define DPI_CONTROL		0x9000
#define  CLOCK_INVERT		BIT(10)
#define  FORMAT			GENMASK(13, 11)
#define   RGB_888		6
#define DPI_ID			0x9004
#define  ID_VALUE		0x00647069

static void vc4_reset(void __iomem *regs)
{
	writel(EMPTY, regs + HVS_DISPSTAT0);
	writel(ID_VALUE, regs + DPI_ID);
}

/* One register has the sync and the back porch, and the next the active part and front porch. */
static u32 vc4_total(u32 a, u32 b)
{
	return LOW_HALF(a) + HIGH_HALF(a) + LOW_HALF(b) + HIGH_HALF(b);
}

static bool vc4_read_timing(void __iomem *regs, struct lab_timing *timing)
{
	timing->hactive = LOW_HALF(readl(regs + PV_HORZB));
	timing->vactive = LOW_HALF(readl(regs + PV_VERTB));
	timing->th = vc4_total(readl(regs + PV_HORZA), readl(regs + PV_HORZB));
	timing->tv = vc4_total(readl(regs + PV_VERTA), readl(regs + PV_VERTB));

	return readl(regs + PV_V_CONTROL) & VIDEO_ENABLE;
}

static void vc4_record_format(void __iomem *regs)
{
	u32 control = readl(regs + DPI_CONTROL);

	lab_record_parallel(FIELD_GET(FORMAT, control) == RGB_888, control & CLOCK_INVERT);
}

static bool vc4_end_frame(void __iomem *regs, bool running)
{
	if (!running)
		return false;

	writel(readl(regs + HVS_DISPLIST0), regs + HVS_DISPLACT0);
	writel(FRONT_PORCH_START, regs + PV_INTSTAT);

	return readl(regs + PV_INTEN) & FRONT_PORCH_START;
}

static phys_addr_t vc4_find_plane(void __iomem *regs, u32 *pitch)
{
	u32 first = readl(regs + HVS_DISPLACT0);

	*pitch = LOW_HALF(readl(regs + HVS_LIST(first + UNSCALED_PITCH)));

	return readl(regs + HVS_LIST(first + UNSCALED_ADDRESS));
}

static const struct lab_controller vc4 = {
	.reset = vc4_reset,
	.read_timing = vc4_read_timing,
	.record_format = vc4_record_format,
	.end_frame = vc4_end_frame,
	.find_plane = vc4_find_plane,
};

int lab_vc4_probe(struct platform_device *pdev)
{
	return lab_scanout_probe(pdev, &vc4);
}
