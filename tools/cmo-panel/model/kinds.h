/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of node that may be on a panel's path, and what each needs in order to probe */

#ifndef MODEL_KINDS_H
#define MODEL_KINDS_H

#include "dt/references.h"
#include "report/result.h"

/* The worst thing found so far. Zero it to start. */
struct fault {
	enum cmo_verdict verdict;
	char text[NOTE_SIZE], cure[NOTE_SIZE];
};

/* Keep this one if it is worse. Unknown is less than a warning. */
void note_fault(struct fault *fault, enum cmo_verdict verdict, const char *cure,
		const char *format, ...) PRINTF(4);
/* A failure for something missing, or unknown in a tree that is only a part of a board */
#define LACK(node) ((node)->tree->partial ? CMO_UNKNOWN : CMO_FAIL)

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
	void (*judge)(const struct dt_node *node, struct fault *fault);
};

/* The node's kind if it can fill that role; or else any kind that it is of; or NULL */
const struct kind *find_kind(const struct dt_node *node, enum dt_role role);
const char *role_name(enum dt_role role);
/* Whether the kernel would probe the node where it is */
void judge_place(const struct dt_node *node, enum place place, struct fault *fault);
/* The same, and whether it has what its kind needs */
void judge_kind(const struct dt_node *node, const struct kind *kind, struct fault *fault);

#endif
