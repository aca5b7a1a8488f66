// SPDX-License-Identifier: GPL-2.0-only

#include "dt/timing.h"

#define NUMBERS_PER_AXIS 4

const char * const dt_timing_names[DT_TIMING_NUMBERS] = {
	"clock-frequency",
	"hactive", "hfront-porch", "hsync-len", "hback-porch",
	"vactive", "vfront-porch", "vsync-len", "vback-porch",
};

/* Of <min typ max>, the typical value */
static bool read_number(struct dt_timing *timing, const struct dt_node *node, unsigned int index,
			u32 *value)
{
	const struct dt_property *property = dt_get(node, dt_timing_names[index]);
	size_t cells = dt_count_cells(property);

	if ((cells == 1 || cells == 3) && dt_cell(property, cells / 2, value))
		return true;

	*(property ? &timing->unreadable : &timing->missing) |= 1U << index;
	timing->hidden |= dt_is_hidden(property);

	return false;
}

/* Each timing is the sum of the numbers so far, or 0 once one of them is not known. */
static void read_axis(struct dt_timing *timing, const struct dt_node *node, unsigned int first,
		      u32 * const timings[NUMBERS_PER_AXIS])
{
	bool known = true;
	u64 sum = 0;

	for (unsigned int i = 0; i < NUMBERS_PER_AXIS; i++) {
		u32 value = 0;

		known &= read_number(timing, node, first + i, &value);
		sum += value;
		if (known)
			*timings[i] = sum > UINT32_MAX ? UINT32_MAX : (u32)sum;
	}
}

enum cmo_level dt_level(const struct dt_node *node, const char *name)
{
	u32 level;

	if (!dt_u32(node, name, &level))
		return CMO_NO_LEVEL;

	return level ? CMO_HIGH : CMO_LOW;
}

struct dt_timing dt_read_timing(const struct dt_node *node)
{
	struct dt_timing timing = { 0 };
	struct cmo_mode *mode = &timing.mode;
	u32 * const line[] = { &mode->hdisplay, &mode->hsync_start, &mode->hsync_end,
			       &mode->htotal };
	u32 * const frame[] = { &mode->vdisplay, &mode->vsync_start, &mode->vsync_end,
				&mode->vtotal };
	u32 clock_hz;

	/* The kernel rounds down too. */
	if (read_number(&timing, node, 0, &clock_hz))
		mode->clock_khz = clock_hz / 1000;
	read_axis(&timing, node, 1, line);
	read_axis(&timing, node, 1 + NUMBERS_PER_AXIS, frame);
	mode->interlace = dt_get(node, "interlaced");
	mode->doublescan = dt_get(node, "doublescan");
	mode->hsync_active = dt_level(node, "hsync-active");
	mode->vsync_active = dt_level(node, "vsync-active");

	return timing;
}
