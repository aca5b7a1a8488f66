/* SPDX-License-Identifier: GPL-2.0-only */
/* What keeps the kernel from getting a part of the board to work */

#ifndef MODEL_OBSTACLE_H
#define MODEL_OBSTACLE_H

#include "model/remedy.h"
#include "report/result.h"

#define MAX_OBSTACLES 6

struct obstacle {
	/* A failure if it is certain, a warning if it is possible, or else unknown */
	enum cmo_verdict verdict;
	struct where where;
	char text[NOTE_SIZE], cure[NOTE_SIZE];
	struct remedy remedy;
};

/* Worst first, and in the order found among equals. Zero it to start. */
struct obstacles {
	struct obstacle list[MAX_OBSTACLES];
	unsigned int count;
};

/*
 * Only the worst is kept for each place, and only the worst of all once the list is full.
 * Returns where its remedy goes, if it has one.
 */
struct remedy *obstruct(struct obstacles *obstacles, enum cmo_verdict verdict, struct where where,
			const char *cure, const char *format, ...) PRINTF(5);
/* For a node that something needs, and that is disabled */
#define obstruct_disabled(obstacles, verdict, node, ...) \
	(*obstruct(obstacles, verdict, AT(node, "status"), ENABLE_CURE, __VA_ARGS__) = \
	 REMEDY(ENABLE(node)))
/* CMO_PASS if there is none */
enum cmo_verdict worst_obstacle(const struct obstacles *obstacles);

/* A string that lasts until the end of the block, for a cure with numbers or names in it */
char *format_text(char text[NOTE_SIZE], const char *format, ...) PRINTF(2);
#define TEXT(...) format_text((char[NOTE_SIZE]) { 0 }, __VA_ARGS__)

#define ENABLE_CURE "set its status to \"okay\""

#endif
