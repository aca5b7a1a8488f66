/* SPDX-License-Identifier: GPL-2.0-only */
/* A board's display path, resolved once. The rules read this, and never the tree. */

#ifndef MODEL_BOARD_H
#define MODEL_BOARD_H

#include "model/hosts.h"
#include "model/panel.h"
#include "model/regulators.h"
#include "model/suppliers.h"

/* The host, a DSI host and the controller */
#define MAX_STAGES	3
#define MAX_MAPPINGS	8
#define MAX_STRAYS	6

/* A device that the picture passes through */
struct stage {
	const struct dt_node *node;
	const struct dt_node *input, *output;	/* its endpoints; either may be NULL */
};

/* A mapping that the host's side of the tree names */
struct named_mapping {
	struct where where;
	const struct cmo_mapping *mapping;	/* NULL if it is none that the tool knows */
	bool is_unread;			/* no driver reads it, but it may tell of the wiring */
	char words[NOTE_SIZE / 4];	/* as the tree has it */
	/* How to write the mapping that the panel takes instead */
	const char *(*spell)(char text[NOTE_SIZE], const struct cmo_mapping *mapping);
	struct remedy (*remedy)(const struct named_mapping *named,
				const struct cmo_mapping *mapping);
};

struct links {
	u32 count;			/* the datasheet's, or without one the tree's */
	const char *selector;		/* the host's property that asks for two, or NULL */
	/* The host's ends of the links that have the panel's marks, or NULL */
	const struct dt_node *odd, *even;
	bool are_swapped, are_paired;
	struct where extra;		/* what the driver takes for a second, beside one link */
	const char *pairing_cure;
	struct remedy pairing, marking;
};

/* What the host and the tree do to a mode's clock. Any member may be 0. */
struct clocking {
	u32 min_khz, max_khz;
	const struct dt_node *dsi;	/* the DSI host whose clock the bridge divides */
	u32 lanes;
	u32 burst_hz;			/* its fixed rate on each lane */
	bool adds_fifth;
	u32 pll_hz;			/* what the video PLL starts at */
	bool pll_is_fixed;		/* and a modeset does not retune it */
	/* What a mode gets from a source that cannot follow it exactly; or NULL */
	u32 (*made_khz)(u32 asked_khz, u32 links);
	struct where source;		/* of that clock, or of the PLL's rate */
	char cure[NOTE_SIZE];		/* how to make the clock follow the mode */
	struct remedy remedy;		/* for that cure, or to give the PLL its usual rate */
	bool is_known;			/* the tree shows all that makes the clock */
	struct obstacles doubts;	/* why the clock may be another than is reckoned */
	const struct dt_node *unknown;	/* a node whose part is not known */
};

/* The far end of the panel's first link. Each pointer is NULL if the tree does not show it. */
struct lvds_host {
	const struct dt_node *output;	/* the endpoint, unless a phandle names the panel */
	const struct dt_node *channel;	/* the node that has its port */
	const struct dt_node *node;	/* that node, or the one above it with a compatible */
	const struct dt_node *other_channel;	/* of an LDB, if that is in use too */
	const char *compatible;
	const struct host *row;
	unsigned int quirks, habits;	/* the row's, and the core's */
	bool is_disabled;
	bool loses_panel_later;		/* on a newer kernel, where none is named */

	enum host_order order;		/* as the panel gets it; never ORDER_BY_GATE */
	bool has_gate;			/* it is a transmitter with a power-down pin */
	/* It is in order only by this driver's bridge, or while a transmitter's supply is off. */
	bool bridged, gated_by_supply;
	struct supply supply;

	/* Why the host does not find the panel, does not probe, has no picture, or sends no LVDS */
	struct obstacles link, probe, feed, signal;
	bool hides_mapping;
	struct named_mapping mappings[MAX_MAPPINGS];
	unsigned int num_mappings;
	struct links links;
	struct clocking clocking;
	const struct dt_node *boot_logo;	/* a route that would crash the kernel */
};

struct light {
	bool is_inverter;		/* this driver runs the panel's own */
	bool is_named;			/* the panel has the property backlight */
	const struct dt_node *node;	/* the device that it names, if that can probe */
	const struct dt_node *unnamed;	/* a backlight that no node names */
	const struct dt_node *other_user;
	const struct dt_node *self_lit;	/* one of its LEDs that lights by itself */
	bool is_known;			/* its driver is, and so each delay that it has */
	bool starts_dark, is_pwm, has_period, has_too_many_levels;
	u32 period_ns;
	u64 least_level, most_level;	/* of a PWM, leaving out a first 0 */
	u32 written_on_ms, written_off_ms;
	u32 on_delay_ms, off_delay_ms;	/* as far as they hold the light back */
};

/* A name in a node that nothing acts on */
struct stray {
	struct where where;
	const char *name, *reader;
	char meant[DT_NAME_SIZE];	/* or empty */
};

/* The time between two edges at the panel, from the delays on the board */
struct span {
	s64 waited_us;			/* by software, in all */
	s64 least_us, most_us;
	bool exists;			/* the board has both edges, and in this order */
	bool known;
};

/* What T2 is the sum of */
struct t2_parts {
	u64 vcc_us, rise_us, panel_us;
	u64 supply_us;			/* the host's own supply */
	u64 supply_least_us;		/* as far as the signals wait for it */
	u64 host_least_us, host_most_us;
	u32 pin_us;			/* which both of those include */
};

struct board {
	struct kernel kernel;
	struct panel panel;
	struct obstacles place;		/* why the kernel makes no device of the panel */
	struct supply vcc, vbl;
	struct light light;
	struct lvds_host host;
	struct stage stages[MAX_STAGES];	/* from the host, as far as they were followed */
	struct stray strays[MAX_STRAYS];
	unsigned int num_stages, num_strays;

	struct suppliers suppliers;
	struct obstacles shared_pins, polarities, pads;

	struct t2_parts t2;
	struct span intervals[CMO_NUM_INTERVALS];

	bool splash;			/* the user says that the bootloader lights the panel */
	bool keeps_clocks;		/* the tree asks Linux to leave the display's running */
	bool is_on_parallel;		/* the panel is, and is only taken for an LVDS one */
	/* Nothing in the tree can switch Vcc. On some boards enable-gpios is its real switch. */
	bool vcc_is_constant;
	bool hides_power;		/* a vendor's driver switches Vcc and the light */
	bool inverter_pwm_fails;
	bool has_pins, has_pads;
};

/* The node must be in a whole tree. The datasheet may be NULL only behind another driver. */
struct board read_board(const struct dt_node *node, const struct cmo_spec *spec,
			struct kernel kernel);
/* For an output whose panel has no known node. The row may be NULL. */
struct board board_without_node(const struct cmo_spec *spec, struct kernel kernel,
				const struct host *row);

#endif
