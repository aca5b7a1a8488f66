/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Which enabled nodes use a thing. The first question indexes the whole tree, so that
 * no rule has to search it. Each answer is a list in the order of the file, or NULL.
 */

#ifndef DT_USERS_H
#define DT_USERS_H

#include "dt/pads.h"

struct dt_use {
	const struct dt_node *user;
	const struct dt_property *property;
	enum dt_pad_use pad_use;	/* if the thing is a pad */
	struct dt_use *next;
};

/* Of a regulator, a backlight or an LED */
const struct dt_use *dt_users(const struct dt_node *node);
/* Of the same GPIO, also as an interrupt, or of the same PWM output */
const struct dt_use *dt_pin_users(const struct dt_reference *pin);
/* Of a pad, in the state that each selects as it probes */
const struct dt_use *dt_pad_users(const struct dt_pad *pad);
/* The nodes that have exactly this among their compatible strings */
const struct dt_use *dt_compatibles(const struct dt_tree *tree, const char *compatible);

#endif
