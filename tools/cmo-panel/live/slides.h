/* SPDX-License-Identifier: GPL-2.0-only */
/* What 'cmo-panel pattern' does: take a display over, and step through pictures on it */

#ifndef LIVE_SLIDES_H
#define LIVE_SLIDES_H

#include "live/kms/card.h"
#include "live/pictures.h"

struct slides {
	struct picture *list;
	int count;
	u64 ms;			/* for each, or 0 for no end */
	drmModeModeInfo mode;	/* or zeros, for the one with that rate, or else the active one */
	u64 rate_millihz;	/* or 0 */
	bool force;		/* even in a mode that breaks the datasheet */
};

enum exit_code show_slides(const struct output *output, struct slides *slides);

#endif
