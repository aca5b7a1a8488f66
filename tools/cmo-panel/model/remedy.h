/* SPDX-License-Identifier: GPL-2.0-only */
/* The edits to a tree that end a finding, where the tree shows the one right answer */

#ifndef MODEL_REMEDY_H
#define MODEL_REMEDY_H

#include "dt/tree.h"

#define MAX_REMEDY_EDITS 3

enum edit_kind {
	EDIT_NONE,
	EDIT_TEXT,
	EDIT_NUMBER,
	EDIT_FLAG,
	EDIT_LINK,	/* to the target */
	EDIT_REMOVE,
	/* These assign one of the target's clocks a parent from the target, or a rate. */
	EDIT_PARENT,
	EDIT_RATE,
};

struct edit {
	enum edit_kind kind;
	struct where where;
	const char *text;
	const struct dt_node *target;
	u32 clock, number;
};

struct remedy {
	struct edit edits[MAX_REMEDY_EDITS];
	bool is_choice;		/* it is right only for one who asks for a new panel */
};

#define SET_TEXT(node, name, value)	{ EDIT_TEXT, { node, name }, .text = (value) }
#define SET_NUMBER(node, name, value)	{ EDIT_NUMBER, { node, name }, .number = (value) }
#define SET_FLAG(node, name)		{ EDIT_FLAG, { node, name } }
#define SET_LINK(node, name, to)	{ EDIT_LINK, { node, name }, .target = (to) }
#define REMOVE(node, name)		{ EDIT_REMOVE, { node, name } }
#define ENABLE(node)			SET_TEXT(node, "status", "okay")
#define DISABLE(node)			SET_TEXT(node, "status", "disabled")
#define ASSIGN(kind, node, ccm, id, value)	{ kind, { node }, NULL, ccm, id, value }

#define REMEDY(...)	((struct remedy){ { __VA_ARGS__ } })
#define CHOICE(...)	((struct remedy){ { __VA_ARGS__ }, true })
#define NO_REMEDY	REMEDY({ EDIT_NONE })

#endif
