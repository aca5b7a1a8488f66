/* SPDX-License-Identifier: GPL-2.0-only */
/* Choose among the readings of wrapped text, by what a mode's numbers must obey */

#ifndef PASTE_READING_H
#define PASTE_READING_H

#include "paste/matcher.h"
#include "paste/modes.h"

struct candidate {
	struct found_mode found;	/* only its mode, missing and cut */
	const char *end;
	unsigned int mismatch;		/* the lower, the better the template fits; 0 is perfect */
	bool current;			/* xrandr's mark */
	bool idle;			/* all zeros, as an unused CRTC prints */
};

/* Returns false if the excerpt does not start with a mode of this template. */
bool read_mode(const char *template, const struct excerpt *excerpt, struct candidate *candidate);

#endif
