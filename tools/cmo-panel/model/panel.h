/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel that another driver takes, as that driver sees it */

#ifndef MODEL_PANEL_H
#define MODEL_PANEL_H

#include "panel/simple.h"

enum other_driver {
	OTHER_UNKNOWN,	/* most likely panel-simple, unless --linux has shown that it is not */
	OTHER_LVDS,	/* panel-lvds, which reads the node */
	OTHER_SIMPLE,	/* panel-simple, which has a row for the compatible */
	OTHER_DPI,	/* panel-simple, which reads the node of a panel-dpi */
	OTHER_VENDOR,	/* a vendor's simple-panel, which reads the node */
};

struct other_panel {
	const char *name;		/* the compatible that names the model */
	enum other_driver driver;
	/* Why its facts are not known, or empty. Without --linux, that is so of every row. */
	char unknown[192];

	/* What the driver goes by. There is a timing if facts.num_modes is not 0. */
	struct panel_facts facts;
	const struct dt_node *timing_node;	/* its own timing, even if that is refused */
	/* A panel-lvds may have a row too, and then whichever driver comes first takes it. */
	struct simple_row row;
};

/* Of any node; model/panels.h tells which ones are LVDS panels. The table may be NULL. */
struct other_panel read_other_panel(const struct dt_node *node, const struct simple_table *table);
/* Which property of a panel-timing panel-simple refuses it for, or NULL if it takes it */
const char *refused_by_row(const struct simple_row *row, const struct dt_timing *timing);
/* NULL for OTHER_UNKNOWN */
const char *other_driver_name(enum other_driver driver);

#endif
