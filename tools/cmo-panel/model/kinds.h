/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of node that may be on a panel's path, and what each needs in order to probe */

#ifndef MODEL_KINDS_H
#define MODEL_KINDS_H

#include "dt/references.h"
#include "model/obstacle.h"

/* How the kernel comes to probe a node */
enum place {
	PLACE_BUS,	/* as a platform device */
	PLACE_DEVICE,	/* on any bus, or as a part of another device */
	PLACE_CHILD,	/* as a child of a platform device */
	PLACE_ANY,
};

struct kind {
	const char *name;
	enum dt_role role;
	enum place place;
	/* It has one of these compatibles, or this property, or else it passes this test. */
	const char *compatible, *property;
	bool (*is)(const struct dt_node *node);
	/* Patterns: the properties that it must have, and the suppliers that it takes */
	const char *needs[3];
	const char *takes;	/* NULL if only its driver knows */
	void (*examine)(const struct dt_node *node, struct obstacles *found);
};

/* The node's kind if it can fill that role; or else any kind that it is of; or NULL */
const struct kind *find_kind(const struct dt_node *node, enum dt_role role);
const char *role_name(enum dt_role role);
/* Find what keeps the kernel from probing the node where it is. */
void examine_place(const struct dt_node *node, enum place place, struct obstacles *found);
/* The same, and what it lacks that its kind needs */
void examine_kind(const struct dt_node *node, const struct kind *kind, struct obstacles *found);

#endif
