// SPDX-License-Identifier: GPL-2.0-only
/* What all display controllers do: run frames at the rate that their registers and clock give. */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/debugfs.h>
#include <linux/interrupt.h>
#include <linux/module.h>

#include "../lab-compat.h"
#include "../lanes.h"
#include "soc.h"

/* How often a stopped controller looks whether it has been started */
#define IDLE_NS NSEC_PER_MSEC

static int pll_ppm;
module_param(pll_ppm, int, 0644);
MODULE_PARM_DESC(pll_ppm, "error of the real clock, which the kernel does not know");

struct lab_scanout {
	const struct lab_controller *controller;
	void __iomem *regs;
	struct clk_hw *clock;
	int irq;
	struct hrtimer timer;
	bool running;
	struct lab_screen screen;
};

static bool splash;

void lab_set_pads(bool on)
{
	splash = false;
	lab_record(NULL, "lvds", on);
}

void lab_reset_controller(void)
{
	if (splash)
		lab_set_pads(false);
}

/* Returns the length of the frame, in nanoseconds. */
static u64 lab_scanout_start_frame(struct lab_scanout *scanout, const struct lab_timing *timing)
{
	u64 hz = div_u64((u64)clk_hw_get_rate(scanout->clock) * (1000000 + pll_ppm),
			 1000000 * timing->divider);

	lab_record(NULL, "clock", hz);
	lab_record(NULL, "hactive", timing->hactive);
	lab_record(NULL, "vactive", timing->vactive);
	lab_record(NULL, "th", timing->th);
	lab_record(NULL, "tv", timing->tv);
	if (scanout->controller->record_format)
		scanout->controller->record_format(scanout->regs);

	return div64_u64((u64)timing->th * timing->tv * NSEC_PER_SEC, hz);
}

static enum hrtimer_restart lab_scanout_tick(struct hrtimer *timer)
{
	struct lab_scanout *scanout = container_of(timer, struct lab_scanout, timer);
	const struct lab_controller *controller = scanout->controller;
	struct lab_timing timing = { .divider = 1 };
	bool running = controller->read_timing(scanout->regs, &timing) && timing.th && timing.tv;

	if (controller->was_reset && controller->was_reset(scanout->regs))
		lab_reset_controller();

	if (scanout->running && controller->end_frame(scanout->regs, running))
		irq_set_irqchip_state(scanout->irq, IRQCHIP_STATE_PENDING, true);

	scanout->running = running;
	hrtimer_forward_now(timer, running ? lab_scanout_start_frame(scanout, &timing) : IDLE_NS);

	return HRTIMER_RESTART;
}

/* The pixels are fetched from where the driver has pointed the controller. */
static struct lab_snapshot *lab_scanout_snapshot(struct lab_screen *screen, bool packed)
{
	struct lab_scanout *scanout = container_of(screen, struct lab_scanout, screen);
	struct lab_frame frame = {
		.jeida = lab_level("jeida"), .three_lanes = !lab_level("24-bits"),
	};
	struct lab_snapshot *snapshot;
	struct lab_timing timing;
	phys_addr_t address;

	if (!scanout->controller->read_timing(scanout->regs, &timing))
		return NULL;

	address = scanout->controller->find_plane(scanout->regs, &frame.pitch);
	frame.width = timing.hactive;
	frame.height = timing.vactive;
	frame.even_first = lab_level("even-first");
	frame.pixels = memremap(address, frame.pitch * frame.height, MEMREMAP_WB);
	if (!frame.pixels)
		return NULL;

	snapshot = lab_snapshot_take(&frame, packed);
	memunmap(frame.pixels);

	return snapshot;
}

int lab_scanout_probe(struct platform_device *pdev, const struct lab_controller *controller)
{
	struct resource *memory = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	struct device *dev = &pdev->dev;
	struct lab_scanout *scanout;
	struct clk *clock;

	clock = devm_clk_get(dev, NULL);
	if (IS_ERR(clock))
		return PTR_ERR(clock);

	scanout = devm_kzalloc(dev, sizeof(*scanout), GFP_KERNEL);
	if (!scanout)
		return -ENOMEM;

	/* The real driver is the one to claim the memory and the interrupt. */
	scanout->regs = devm_ioremap(dev, memory->start, resource_size(memory));
	if (!scanout->regs)
		return -ENOMEM;

	scanout->irq = platform_get_irq(pdev, 0);
	if (scanout->irq < 0)
		return scanout->irq;

	splash = lab_has_splash();
	scanout->controller = controller;
	scanout->clock = __clk_get_hw(clock);
	scanout->screen.snapshot = lab_scanout_snapshot;
	if (controller->reset)
		controller->reset(scanout->regs);

	lab_screen_add_files(&scanout->screen, debugfs_create_dir("host", lab_debugfs));
	hrtimer_setup(&scanout->timer, lab_scanout_tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	hrtimer_start(&scanout->timer, IDLE_NS, HRTIMER_MODE_REL);

	return 0;
}
