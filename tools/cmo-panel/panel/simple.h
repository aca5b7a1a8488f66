/* SPDX-License-Identifier: GPL-2.0-only */
/* The table in a kernel's panel-simple.c. The tool keeps no copy, as each kernel has its own. */

#ifndef PANEL_SIMPLE_H
#define PANEL_SIMPLE_H

#include "core/cmo-mapping.h"
#include "dt/timing.h"

/* What a panel's driver waits for */
enum panel_delay {
	DELAY_PREPARE,		/* after Vcc is switched on: T2 */
	DELAY_ENABLE,		/* before the light: T5 */
	DELAY_DISABLE,		/* after the light: T6 */
	DELAY_AUTOSUSPEND,	/* before Vcc is switched off: T3 */
	DELAY_UNPREPARE,	/* before Vcc may come back: T4 */
	NUM_PANEL_DELAYS
};

/* What a driver knows of a panel. What is not given is 0, NULL or CMO_NO_PIN. */
struct panel_facts {
	struct dt_timing timing;
	unsigned int num_modes;		/* of which that is the first */
	const struct cmo_mapping *mapping;
	u32 bits, width_mm, height_mm;
	u32 delay_ms[NUM_PANEL_DELAYS];
};

struct simple_row {
	const char *compatible;		/* the node's string that the table has, or NULL */
	const char *unreadable;		/* the part that could not be read, or NULL */
	bool lvds;			/* it has that connector, or an LVDS mapping */
	bool lvds_connector;
	bool reads_mapping;		/* the node's data-mapping overrides the row's */
	bool parallel;			/* it has another connector, or another format */
	bool fixed_mode;		/* it has no windows, and refuses a panel-timing */
	struct panel_facts facts;
	/* From DT_DE on: what hosts get from .bus_flags, whatever the timing's flags say */
	enum cmo_level bus_active[DT_POLARITIES];
};

struct simple_table;

/* From the top of a kernel's source. It lasts until the next call; NULL has its reason in why. */
const struct simple_table *read_simple_table(const char *linux_dir, char why[MESSAGE_SIZE]);
/* These four take NULL. The release is as in "6.12", or no number if the source does not tell. */
const char *source_release(const struct simple_table *table);
const char *source_dir(const struct simple_table *table);
/* How long Vcc stays on after the signals; false if the source hides that */
bool simple_autosuspend_ms(const struct simple_table *table, u32 *ms);
struct simple_row find_simple_row(const struct simple_table *table, const struct dt_node *node);

/* Of a MEDIA_BUS_FMT_*; NULL if it is not for LVDS */
const struct cmo_mapping *mapping_of_format(u32 bus_format);

#endif
