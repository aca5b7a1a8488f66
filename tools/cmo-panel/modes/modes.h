/* SPDX-License-Identifier: GPL-2.0-only */
/* The distinct modes of one file, as every reader hands them over */

#ifndef MODES_H
#define MODES_H

#include "base/util.h"
#include "core/cmo-spec.h"

#define MAX_MODES		10000
#define LABEL_SIZE		192
#define REMARK_SIZE		160
#define COMPATIBLE_SIZE		128

/* What a device tree says of a panel, apart from its timing */
struct panel_node {
	char compatible[COMPATIBLE_SIZE];	/* strings, each ended by a NUL */
	size_t compatible_size;
	bool jeida, vesa;
	bool sellvds_gpio, odsel_gpio, rpf_gpio;
};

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
	struct panel_node node;		/* all zeros, unless the node is the vendor's */
};

/* Zero it, and set the vendor. */
struct mode_list {
	/* Nodes with a compatible that starts so are listed even without a timing. */
	const char *vendor;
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

/* Set interlace and doublescan from DRM_MODE_FLAG_* bits. */
void mode_set_flags(struct cmo_mode *mode, u32 flags);
/* Whether the clock, both sizes and both totals are known */
bool mode_is_whole(const struct cmo_mode *mode);
/* Give the cause in found->missing, and name the values that are 0. */
void mode_explain_missing(struct found_mode *found, const char *cause);

#endif
