/* SPDX-License-Identifier: GPL-2.0-only */
/* A device tree, from source or from a blob, with only the properties that bear on a mode */

#ifndef DT_TREE_H
#define DT_TREE_H

#include "modes/modes.h"

#define MAX_DT_DEPTH	64
#define MAX_DT_NAMES	50000	/* nodes and labels together */
#define DT_NAME_SIZE	128

/* Each axis is in the order of a mode's timings. */
enum dt_property {
	DT_CLOCK,
	DT_HACTIVE, DT_HFRONT_PORCH, DT_HSYNC_LEN, DT_HBACK_PORCH,
	DT_VACTIVE, DT_VFRONT_PORCH, DT_VSYNC_LEN, DT_VBACK_PORCH,
	DT_NUM_NUMBERS,
	/* Only present or absent */
	DT_INTERLACED = DT_NUM_NUMBERS, DT_DOUBLESCAN, DT_SELLVDS, DT_ODSEL, DT_RPF,
	/* Strings */
	DT_COMPATIBLE, DT_STATUS, DT_DATA_MAPPING, DT_TARGET_PATH,
	/* One phandle */
	DT_PHANDLE, DT_LINUX_PHANDLE, DT_NATIVE_MODE, DT_TARGET,
	DT_NUM_PROPERTIES
};

#define DT_BIT(property)	(1U << (property))
#define DT_PORCHES_AND_SIZES	(DT_BIT(DT_NUM_NUMBERS) - DT_BIT(DT_HACTIVE))

extern const char * const dt_property_names[DT_NUM_PROPERTIES];
/* DT_NUM_PROPERTIES if it is none of them */
enum dt_property dt_find_property(const char *name);

struct dt_value {
	bool known;		/* the number could be worked out */
	u32 number;
	const char *text;	/* strings, each ended by a NUL; or "&label" or "&{/path}" */
	size_t size;
};

struct dt_node {
	struct dt_node *parent, *next;	/* next in the order of the file */
	const char *name;
	unsigned long line;
	u32 present, known;		/* DT_BIT() of each property */
	u32 numbers[DT_NUM_NUMBERS];
	char *compatible;
	size_t compatible_size;
	char *reference;		/* its native-mode or its target */
	bool disabled, jeida, vesa;
	bool deleted;
	bool ignored;			/* the compiler's own, such as __fixups__ */
	bool open;			/* its closing brace has not come */
};

/* Zero it and set the list. */
struct dt_tree {
	struct mode_list *list;
	struct dt_node *first, *last;
	struct dt_node *loose;		/* holds what a fragment has outside any node */
	struct dt_node *path[MAX_DT_DEPTH];
	unsigned int depth, num_names;
	void *names;
	bool too_deep, too_large;	/* past a limit; the tree takes no more */
};

/* Enter a node: "/", "&label", "&{/path}" or the name of a child. */
void dt_open(struct dt_tree *tree, const char *name, unsigned long line);
void dt_close(struct dt_tree *tree);
void dt_add_label(struct dt_tree *tree, const char *label);
/* The node that properties go to */
struct dt_node *dt_current(struct dt_tree *tree);
void dt_set(struct dt_tree *tree, enum dt_property property, const struct dt_value *value,
	    unsigned long line);
void dt_delete_property(struct dt_tree *tree, enum dt_property property);
void dt_delete_node(struct dt_tree *tree, const char *name);
/* Refuse the file if the tree is past a limit. */
void dt_check_limits(const struct dt_tree *tree, unsigned long line);
/* Leaves an empty tree. */
void dt_free(struct dt_tree *tree);

/* Either gives NULL if there is no such node. */
struct dt_node *dt_child(const struct dt_tree *tree, const struct dt_node *parent,
			 const char *name);
struct dt_node *dt_resolve(struct dt_tree *tree, const char *reference, bool create);

/* Add the tree's modes to its list; in dt-modes.c */
void dt_list_modes(struct dt_tree *tree, const char *format);

#endif
