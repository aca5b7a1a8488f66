/* SPDX-License-Identifier: GPL-2.0-only */
/* A timing node, read as the kernel's of_get_display_timing() reads it */

#ifndef DT_TIMING_H
#define DT_TIMING_H

#include "core/cmo-spec.h"
#include "dt/tree.h"

/* The clock, and then each axis in the order of a mode's timings */
#define DT_TIMING_NUMBERS 9

extern const char * const dt_timing_names[DT_TIMING_NUMBERS];

struct dt_timing {
	struct cmo_mode mode;	/* with 0 for what does not follow */
	/* A bit for each of the names */
	u32 missing;
	u32 unreadable;		/* there, but not one number or three */
	bool hidden;		/* by a macro or an #ifdef, for some of those */
};

/* A polarity, such as de-active */
enum cmo_level dt_level(const struct dt_node *node, const char *name);
struct dt_timing dt_read_timing(const struct dt_node *node);

#endif
