/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's node, as the driver that takes it sees it */

#ifndef MODEL_PANEL_H
#define MODEL_PANEL_H

#include "core/cmo-rules.h"
#include "model/kernel.h"

#define DRIVER_NAME	"panel-cmo-lvds"

struct panel;

struct panel_driver {
	const char *name;		/* NULL if the driver is not known */
	const char *module, *option;	/* of the driver that is likeliest; or NULL */
	bool (*takes)(const struct panel *panel);
	void (*read)(struct panel *panel, const struct kernel *kernel);
	/* Those that it acts on, beside every driver's, parted by spaces; NULL if not known */
	const char *properties;
	bool needs_size;		/* in width-mm and height-mm */
	bool is_own;			/* it is this project's */
	bool in_host;			/* the node is the host's, and the panel has none */
	bool reads_rotation;		/* and does not probe with a wrong one */
	bool needs_mapping;		/* in data-mapping */
	bool holds_reset;		/* it asserts reset-gpios, and never releases it */
};

extern const struct panel_driver own_driver, lvds_driver, simple_driver, dpi_driver;
extern const struct panel_driver host_driver, sunxi_driver, vendor_driver, unknown_driver;

struct panel {
	const struct dt_node *node;
	const struct panel_driver *driver;
	const char *name;		/* the compatible that names the model */
	/* Its datasheet. Without one, the limits are all there and empty. */
	const struct cmo_spec *spec;
	bool has_datasheet;

	/* What the driver goes by. There is a timing if facts.num_modes is not 0. */
	struct panel_facts facts;
	/* Why those are not known, or empty. Without --linux, that is so of every row. */
	char unknown[192];
	/* The modes that the driver offers, the preferred one first */
	struct cmo_mode modes[CMO_MAX_OFFERS];
	unsigned int num_modes;

	/* What the node says, whether or not the driver takes it */
	struct cmo_board_facts wiring;
	const struct dt_node *timing_node;
	struct dt_timing written;
	bool has_enable_pin, has_early_signals, marks_two_links, is_mirrored;
	const char *missing_size;	/* width-mm or height-mm, or NULL */

	/* Of two drivers that match a node, whichever registers first takes it. */
	struct simple_row row;
	const char *generic;		/* a compatible that lets such a rival have it, or NULL */
	bool may_have_row;		/* only --linux can tell */
};

static inline bool is_own(const struct panel *panel)
{
	return panel->driver->is_own;
}

/* Of any node; model/panels.h tells which ones are LVDS panels. The datasheet may be NULL. */
struct panel read_panel(const struct dt_node *node, const struct cmo_spec *spec,
			const struct kernel *kernel);
/* Whether a host's node stands in for the panel's, and has its timing */
bool holds_panel(const struct dt_node *node);
/* For an output whose panel has no known node */
struct panel panel_without_node(const struct cmo_spec *spec);
/* Which property of a panel-timing panel-simple refuses it for, or NULL if it takes it */
const char *refused_by_row(const struct simple_row *row, const struct dt_timing *timing);
/* The windows of its timing's numbers. A node's own timing narrows the mode, but not the panel. */
const struct dt_timing *timing_windows(const struct panel *panel);

#endif
