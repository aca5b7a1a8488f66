/* SPDX-License-Identifier: GPL-2.0-only */
/* A timing node, read as the kernel's of_get_display_timing() reads it */

#ifndef DT_TIMING_H
#define DT_TIMING_H

#include "core/cmo-spec.h"
#include "dt/tree.h"

/* The clock, and then each axis in the order of a mode's timings */
enum { DT_CLOCK_HZ, DT_HACTIVE, DT_VACTIVE = 5, DT_TIMING_NUMBERS = 9 };
enum { DT_HSYNC, DT_VSYNC, DT_DE, DT_PIXELCLK, DT_SYNCCLK, DT_POLARITIES };

extern const char * const dt_timing_names[DT_TIMING_NUMBERS];
extern const char * const dt_polarity_names[DT_POLARITIES];

struct dt_timing {
	/* A single value is its own least and greatest. */
	struct cmo_range numbers[DT_TIMING_NUMBERS];
	enum cmo_level active[DT_POLARITIES];
	struct cmo_mode mode;	/* of the typical values, with 0 for what does not follow */
	/* A bit for each of the numbers */
	u32 missing;
	u32 unreadable;		/* there, but not one number or three */
};

struct dt_timing dt_read_timing(const struct dt_node *node);
/* Work out the mode from the numbers. */
void dt_sum_timing(struct dt_timing *timing);
/* The reverse: give the timing the mode's numbers and its syncs' polarities. */
void dt_set_mode(struct dt_timing *timing, const struct cmo_mode *mode);

#endif
