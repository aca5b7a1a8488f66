// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Allwinner A64's timing controller and mixer, for sun4i. With lab,lvds the
 * panel is on the controller's own LVDS output, which runs while it is enabled.
 */

#include "../lab-compat.h"
#include "soc.h"

#define GINT0			0x04
#define  VBLANK			BIT(15)
#define  VBLANK_ENABLE		BIT(31)
#define CONTROL			0x40
#define  ENABLE			BIT(31)
#define DCLK			0x44
#define  DIVIDER		GENMASK(6, 0)
#define ACTIVE			0x48
#define HORIZONTAL		0x4c
#define VERTICAL		0x50
#define LVDS_IF			0x84
#define  LVDS_ENABLE		BIT(31)
#define  LVDS_JEIDA		BIT(27)
#define  LVDS_18_BITS		BIT(26)
#define IO_POLARITY		0x88
#define  DRIVE_FALLING		BIT(26)

#define MIXER_UI_PITCH		0x10300c
#define MIXER_UI_ADDRESS	0x103010

#define POLL_NS			NSEC_PER_MSEC
/* While the signals are awaited, as the driver holds T5 from their start to within microseconds */
#define QUICK_POLL_NS		(20 * NSEC_PER_USEC)

static void __iomem *tcon_regs;
static struct hrtimer tcon_poll_timer;

static void tcon_reset(void __iomem *regs)
{
	tcon_regs = regs;
}

static bool tcon_read_timing(void __iomem *regs, struct lab_timing *timing)
{
	timing->hactive = HIGH_HALF(readl(regs + ACTIVE)) + 1;
	timing->vactive = LOW_HALF(readl(regs + ACTIVE)) + 1;
	timing->th = HIGH_HALF(readl(regs + HORIZONTAL)) + 1;
	timing->tv = HIGH_HALF(readl(regs + VERTICAL)) / 2;
	timing->divider = FIELD_GET(DIVIDER, readl(regs + DCLK)) ?: 1;

	return readl(regs + CONTROL) & ENABLE;
}

static void tcon_record_format(void __iomem *regs)
{
	u32 lvds = readl(regs + LVDS_IF);

	if (lvds & LVDS_ENABLE)
		lab_record_format(1, !(lvds & LVDS_18_BITS), lvds & LVDS_JEIDA);
	else
		lab_record_parallel(true, readl(regs + IO_POLARITY) & DRIVE_FALLING);
}

static bool tcon_end_frame(void __iomem *regs, bool running)
{
	u32 interrupts = readl(regs + GINT0);

	if (!running || !(interrupts & VBLANK_ENABLE))
		return false;

	writel(interrupts | VBLANK, regs + GINT0);

	return true;
}

static phys_addr_t tcon_find_plane(void __iomem *regs, u32 *pitch)
{
	*pitch = readl(regs + MIXER_UI_PITCH);

	return readl(regs + MIXER_UI_ADDRESS);
}

static const struct lab_controller tcon = {
	.reset = tcon_reset,
	.read_timing = tcon_read_timing,
	.record_format = tcon_record_format,
	.end_frame = tcon_end_frame,
	.find_plane = tcon_find_plane,
};

static bool tcon_lvds_runs(void)
{
	return readl(tcon_regs + LVDS_IF) & LVDS_ENABLE;
}

/* This bit is in RAM, so its edges are recorded up to POLL_NS late, though in their true order. */
static enum hrtimer_restart tcon_poll(struct hrtimer *timer)
{
	bool runs = tcon_lvds_runs();

	lab_record(NULL, "lvds", runs);
	hrtimer_forward_now(timer, !runs && lab_level("vcc") ? QUICK_POLL_NS : POLL_NS);

	return HRTIMER_RESTART;
}

int lab_tcon_probe(struct platform_device *pdev)
{
	int ret = lab_scanout_probe(pdev, &tcon);

	if (ret || !of_property_read_bool(pdev->dev.of_node, "lab,lvds"))
		return ret;

	lab_record_initial(NULL, "lvds", 0);
	lab_sample_lvds = tcon_lvds_runs;
	hrtimer_setup(&tcon_poll_timer, tcon_poll, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	hrtimer_start(&tcon_poll_timer, POLL_NS, HRTIMER_MODE_REL);

	return 0;
}
