/* SPDX-License-Identifier: GPL-2.0-only */
/* What doctor's steps share */

#ifndef LIVE_STEPS_H
#define LIVE_STEPS_H

#include "base/text.h"
#include "live/kms/display.h"
#include "model/board.h"

/* What the steps so far have found out */
struct progress {
	const struct board *board;
	struct path device;
	struct output output;
	enum display_state state;
	struct display display;
	struct check *check;	/* of the step in hand */
};

#define FIND(progress, found, ...) ({					\
	(progress)->check->verdict = (found);				\
	append((progress)->check->note, NOTE_SIZE, __VA_ARGS__);	\
})
#define CURE(progress, ...) check_cure((progress)->check, __VA_ARGS__)

/* In probe.c */
void step_module(struct progress *progress);
void step_probe(struct progress *progress);

#endif
