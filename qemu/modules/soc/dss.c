// SPDX-License-Identifier: GPL-2.0-only
/* The display subsystem of TI's AM65x and AM62, for tidss: the video port that feeds OLDI */

#include "soc.h"

#define SYSCONFIG		0x08
#define  SOFT_RESET		BIT(1)
#define SYSSTATUS		0x20
#define  RESETS_DONE		(BIT(0) | BIT(5) | BIT(6))
#define VID_IRQSTATUS(n)	(0x58 + 4 * (n))
#define VP_IRQENABLE		0x70
#define VP_IRQSTATUS(n)		(0x7c + 4 * (n))
#define  FRAME_DONE		BIT(0)
#define  VSYNC			BIT(1)

#define VIDL1_ADDRESS		0x2028
#define VIDL1_ROW_INC		0x221c

#define VP_CONTROL		0xa004
#define  ENABLE			BIT(0)
#define  GO			BIT(5)
#define VP_SIZE			0xa050
#define VP_TIMING_H		0xa054
#define VP_TIMING_V		0xa058
#define  SYNC			GENMASK(7, 0)
#define  FRONT_PORCH		GENMASK(19, 8)
#define  BACK_PORCH		GENMASK(31, 20)
#define VP_OLDI_CFG		0xa160
#define  MAPPING		GENMASK(2, 1)
#define   JEIDA_24		1
#define   VESA_24		2
#define  DUAL_LINK		BIT(3)

static void dss_reset(void __iomem *regs)
{
	writel(RESETS_DONE, regs + SYSSTATUS);
}

static bool dss_was_reset(void __iomem *regs)
{
	return readl(regs + SYSCONFIG) & SOFT_RESET;
}

static u32 dss_blanking(u32 word)
{
	return FIELD_GET(FRONT_PORCH, word) + FIELD_GET(SYNC, word) + FIELD_GET(BACK_PORCH, word);
}

/* Every field holds one less than its value, but for the vertical porches. */
static bool dss_read_timing(void __iomem *regs, struct lab_timing *timing)
{
	u32 size = readl(regs + VP_SIZE);

	timing->hactive = LOW_HALF(size) + 1;
	timing->vactive = HIGH_HALF(size) + 1;
	timing->th = timing->hactive + dss_blanking(readl(regs + VP_TIMING_H)) + 3;
	timing->tv = timing->vactive + dss_blanking(readl(regs + VP_TIMING_V)) + 1;

	return readl(regs + VP_CONTROL) & ENABLE;
}

static void dss_record_format(void __iomem *regs)
{
	u32 config = readl(regs + VP_OLDI_CFG), mapping = FIELD_GET(MAPPING, config);

	lab_record_format(config & DUAL_LINK ? 2 : 1, mapping == JEIDA_24 || mapping == VESA_24,
			  mapping == JEIDA_24);
}

static bool dss_end_frame(void __iomem *regs, bool running)
{
	u32 event = running ? VSYNC : FRAME_DONE;

	writel(readl(regs + VP_CONTROL) & ~GO, regs + VP_CONTROL);
	writel(event, regs + VP_IRQSTATUS(0));
	/* The driver clears a status by writing ones, which RAM keeps. */
	writel(0, regs + VP_IRQSTATUS(1));
	writel(0, regs + VID_IRQSTATUS(0));
	writel(0, regs + VID_IRQSTATUS(1));

	return readl(regs + VP_IRQENABLE) & event;
}

static phys_addr_t dss_find_plane(void __iomem *regs, u32 *pitch)
{
	u32 width = LOW_HALF(readl(regs + VP_SIZE)) + 1;

	*pitch = width * sizeof(u32) + readl(regs + VIDL1_ROW_INC) - 1;

	return readl(regs + VIDL1_ADDRESS);
}

static const struct lab_controller dss = {
	.reset = dss_reset,
	.was_reset = dss_was_reset,
	.read_timing = dss_read_timing,
	.record_format = dss_record_format,
	.end_frame = dss_end_frame,
	.find_plane = dss_find_plane,
};

int lab_dss_probe(struct platform_device *pdev)
{
	return lab_scanout_probe(pdev, &dss);
}
