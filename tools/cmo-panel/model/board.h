/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's place in its device tree: what the rules for a board start from */

#ifndef MODEL_BOARD_H
#define MODEL_BOARD_H

#include "model/hosts.h"
#include "model/panel.h"
#include "model/regulators.h"
#include "report/result.h"

struct board {
	const struct dt_node *node;	/* the panel's */
	const struct cmo_spec *spec;	/* NULL only behind another driver */
	bool is_other;			/* another driver takes the panel */
	struct other_panel other;	/* of this driver's panel, only the row is filled */
	const struct simple_table *simple;	/* from --linux, or NULL */
	u32 kernel;			/* or 0 if it is not known */
	bool splash;			/* the user says that the bootloader lights the panel */

	struct supply vcc;

	/* The far end of the panel's first link. Each is NULL if the tree does not show it. */
	const struct dt_node *remote;	/* the endpoint, unless a phandle names the panel */
	const struct dt_node *channel;	/* the node that has its port */
	const struct dt_node *device;	/* that node, or the one above it with a compatible */
	const struct host *host;
	unsigned int habits;		/* the host's bits of enum cmo_habit */
	enum host_order order;		/* as the panel gets it; never ORDER_BY_GATE */
	/* It is in order only by this driver's bridge, or while a transmitter's supply is off. */
	bool bridged, gated_by_supply;
	bool two_links;			/* as far as the tree tells */
};

struct board read_board(const struct dt_node *node, const struct cmo_spec *spec, u32 kernel,
			const struct simple_table *simple);

/* The datasheet's, or without one the tree's */
u32 board_links(const struct board *board);
/* The property by which the host's node asks for two links, or NULL */
const char *link_selector(const struct board *board);
/* The modes that the panel's driver offers, the preferred one first; false past the last */
bool board_offers_mode(const struct board *board, unsigned int index, struct cmo_mode *mode);
/* Whether the datasheet limits how long Vcc may be on without signals */
bool limits_idle_vcc(const struct board *board);
/* Whether nothing in the tree can switch Vcc. On some boards enable-gpios is its real switch. */
bool vcc_is_constant(const struct board *board);
/* Whether an earlier rule has found this fault, which the later ones need not repeat */
bool result_has_failed(struct result *result, enum check_id id);

/* For what is missing: a failure, or unknown in a tree that is only a part of a board */
void judge_lack(const struct board *board, struct check *check);
struct check *add_lack(const struct board *board, struct result *result, enum check_id id,
		       const char *format, ...) PRINTF(4);

/* The cure for a host that is not in order */
const char *order_cure(const struct board *board);

#endif
