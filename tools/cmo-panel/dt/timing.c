// SPDX-License-Identifier: GPL-2.0-only

#include "dt/timing.h"

#define NUMBERS_PER_AXIS 4

const char * const dt_timing_names[DT_TIMING_NUMBERS] = {
	"clock-frequency",
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
};

const char * const dt_polarity_names[DT_POLARITIES] = {
	"hsync-active", "vsync-active", "de-active", "pixelclk-active", "syncclk-active",
};

static void read_number(struct dt_timing *timing, const struct dt_node *node, unsigned int index)
{
	const struct dt_property *property = dt_get(node, dt_timing_names[index]);
	struct cmo_range *range = &timing->numbers[index];
	size_t cells = dt_count_cells(property);

	if ((cells == 1 || cells == 3) && dt_cell(property, cells / 2, &range->typ)) {
		range->min = range->typ;
		range->max = range->typ;
		dt_cell(property, 0, &range->min);
		dt_cell(property, cells - 1, &range->max);
		return;
	}

	*(property ? &timing->unreadable : &timing->missing) |= 1U << index;
}

/* Each timing is the sum of the numbers so far, or 0 once one of them is not known. */
static void sum_axis(const struct dt_timing *timing, unsigned int first,
		     u32 * const timings[NUMBERS_PER_AXIS])
{
	u32 unknown = timing->missing | timing->unreadable;
	u64 sum = 0;

	for (unsigned int i = 0; i < NUMBERS_PER_AXIS && !(unknown >> (first + i) & 1); i++) {
		sum += timing->numbers[first + i].typ;
		*timings[i] = sum > UINT32_MAX ? UINT32_MAX : (u32)sum;
	}
}

void dt_sum_timing(struct dt_timing *timing)
{
	struct cmo_mode *mode = &timing->mode;
	u32 * const line[] = { &mode->hdisplay, &mode->hsync_start, &mode->hsync_end,
			       &mode->htotal };
	u32 * const frame[] = { &mode->vdisplay, &mode->vsync_start, &mode->vsync_end,
				&mode->vtotal };

	/* The kernel rounds down too. */
	mode->clock_khz = timing->numbers[DT_CLOCK_HZ].typ / 1000;
	sum_axis(timing, DT_HACTIVE, line);
	sum_axis(timing, DT_VACTIVE, frame);
	mode->hsync_active = timing->active[DT_HSYNC];
	mode->vsync_active = timing->active[DT_VSYNC];
}

struct dt_timing dt_read_timing(const struct dt_node *node)
{
	struct dt_timing timing = { 0 };
	u32 high;

	for (unsigned int i = 0; i < DT_TIMING_NUMBERS; i++)
		read_number(&timing, node, i);
	for (unsigned int i = 0; i < DT_POLARITIES; i++)
		if (dt_u32(node, dt_polarity_names[i], &high))
			timing.active[i] = high ? CMO_HIGH : CMO_LOW;
	if (!timing.active[DT_SYNCCLK])
		timing.active[DT_SYNCCLK] = timing.active[DT_PIXELCLK];

	dt_sum_timing(&timing);
	timing.mode.interlace = dt_get(node, "interlaced");
	timing.mode.doublescan = dt_get(node, "doublescan");

	return timing;
}

void dt_set_mode(struct dt_timing *timing, const struct cmo_mode *mode)
{
	const u32 numbers[DT_TIMING_NUMBERS] = {
		mode->clock_khz > UINT32_MAX / 1000 ? UINT32_MAX : mode->clock_khz * 1000,
		mode->hdisplay, mode->hsync_start - mode->hdisplay,
		mode->hsync_end - mode->hsync_start, mode->htotal - mode->hsync_end,
		mode->vdisplay, mode->vsync_start - mode->vdisplay,
		mode->vsync_end - mode->vsync_start, mode->vtotal - mode->vsync_end,
	};

	for (int i = 0; i < DT_TIMING_NUMBERS; i++)
		timing->numbers[i] = (struct cmo_range){ numbers[i], numbers[i], numbers[i] };
	timing->active[DT_HSYNC] = mode->hsync_active;
	timing->active[DT_VSYNC] = mode->vsync_active;
	timing->mode = *mode;
}
