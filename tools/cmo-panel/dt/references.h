/* SPDX-License-Identifier: GPL-2.0-only */
/* Properties that name other nodes, with arguments, as the kernel reads them */

#ifndef DT_REFERENCES_H
#define DT_REFERENCES_H

#include "dt/tree.h"

#define MAX_DT_ARGUMENTS 8

/* What a property asks of the node that it names */
enum dt_role {
	DT_NO_ROLE,
	DT_GPIO,
	DT_PWM,
	DT_REGULATOR,
	DT_BACKLIGHT,
	DT_LED,
	DT_PHY,
	DT_CLOCK,
	DT_PIN_STATE,
};

enum dt_flaw {
	DT_SOUND,
	DT_EMPTY,	/* a phandle of 0, which leaves a gap in a list */
	DT_NO_NODE,
	DT_NO_CELLS,	/* the node does not say how many arguments it takes */
	DT_TOO_FEW,
	DT_UNMAPPED,	/* a nexus has no entry for it */
	DT_UNREADABLE,	/* a nexus has too short a mask, or is too long */
};

/* One entry of such a property. Set the first two members to start. */
struct dt_reference {
	const struct dt_node *user;
	const struct dt_property *property;

	unsigned int number;		/* of the entry, from 1 */
	size_t end;			/* the cell after it */
	enum dt_flaw flaw;
	const struct dt_node *nexus;	/* the first that mapped it, if any */
	const struct dt_node *target;	/* behind every nexus; NULL if there is none */
	u32 arguments[MAX_DT_ARGUMENTS];
	unsigned int count;
};

enum dt_role dt_role(const struct dt_property *property);
bool dt_next_reference(struct dt_reference *reference);
/* The first entry; its flaw is DT_NO_NODE if there is none. */
struct dt_reference dt_first_reference(const struct dt_node *user,
				       const struct dt_property *property);
/* False if there is no such argument */
bool dt_argument(const struct dt_reference *reference, unsigned int index, u32 *value);

#define MAX_DT_ASSIGNMENTS 64

/* One entry of a node's assigned-clocks. Its parent has no target, and its rate is 0, if none. */
struct dt_assignment {
	struct dt_reference clock, parent;
	u32 rate_hz;
};

/* The place before the first entry */
struct dt_assignment dt_assignments(const struct dt_node *node);
bool dt_next_assignment(struct dt_assignment *at);

#endif
