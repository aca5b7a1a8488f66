/* SPDX-License-Identifier: GPL-2.0-only */
/* The distinct modes of one file, as every reader hands them over */

#ifndef PASTE_MODES_H
#define PASTE_MODES_H

#include "core/cmo-spec.h"
#include "dt/tree.h"

#define MAX_MODES		10000
#define LABEL_SIZE		DT_PATH_SIZE
#define REMARK_SIZE		160

struct found_mode {
	struct cmo_mode mode;
	unsigned long line;		/* 0 in a blob */
	const char *format;
	char label[LABEL_SIZE];
	char missing[REMARK_SIZE];	/* why some of the mode is 0 */
	char remark[REMARK_SIZE];
	bool active;
	bool cut;			/* the input lacks some of what was printed */
	bool no_timing;			/* a node that leaves the modes to its driver */
	const struct dt_node *owner;	/* the node that it is for, or NULL */
	const struct dt_node *panel;	/* the same, if that is a panel's */
};

#define MAX_LDB_WARNINGS	16
/* What the driver of the SN65DSI8x logs before it gives up */
#define UNLOCKED_PLL		"failed to lock PLL, ret="

/* The kernel's warning that NXP's LDB did not get its clock. A rate that is cut off is 0. */
struct ldb_warning {
	u64 made_hz, wanted_hz;
	unsigned long line;
};

/* Zero it, and set is_panel. */
struct mode_list {
	/* Such nodes are listed even without a timing. */
	bool (*is_panel)(const struct dt_node *node);
	/* A name or an id, or NULL. Modes that are known to be another connector's are dropped. */
	const char *connector;
	bool has_connector;
	struct ldb_warning ldb_warnings[MAX_LDB_WARNINGS];	/* the first distinct ones */
	size_t num_ldb_warnings;
	unsigned long unlocked_line;	/* the last with UNLOCKED_PLL, or 0 */
	struct dt_tree *tree;		/* of the file, or NULL */
	const char *tree_format;
	struct found_mode **modes;
	size_t count;
	void *index;
	const char *hint;		/* about modes that the file names without timings */
	char refusal[MESSAGE_SIZE];	/* why reading stopped, or empty */
	unsigned long refusal_line;
};

/* Returns the list's copy, which may be an earlier equal mode; NULL past MAX_MODES. */
struct found_mode *modes_add(struct mode_list *list, const struct found_mode *found);
/* Give up on the file. The first reason is kept. */
void modes_refuse(struct mode_list *list, unsigned long line, const char *format, ...) PRINTF(3);
void modes_free(struct mode_list *list);

/* Set interlace, doublescan and the polarities from DRM_MODE_FLAG_* bits. */
void mode_set_flags(struct cmo_mode *mode, u32 flags);
/* Set those that a text names as C's macros, fbset and Raspberry Pi's overlays do. */
void mode_set_named_flags(struct cmo_mode *mode, const char *text);
u32 picoseconds_to_khz(u64 picoseconds);
/* Whether the clock, both sizes and both totals are known */
bool mode_is_whole(const struct cmo_mode *mode);
/* Give the cause in found->missing, and name the values that are 0. */
void mode_explain_missing(struct found_mode *found, const char *cause);

#endif
