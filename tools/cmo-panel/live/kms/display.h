/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel really gets: the mode as the host adjusted it, the measured frame, and its power */

#ifndef LIVE_KMS_DISPLAY_H
#define LIVE_KMS_DISPLAY_H

#include "live/kms/driver.h"
#include "live/kms/vblank.h"

struct display {
	struct cmo_mode mode;
	struct cmo_mode asked;	/* what KMS shows */
	bool adjusted_known;	/* otherwise mode is only what KMS shows */
	bool has_master;	/* a program drives it, and not the console */
	bool cut_short;		/* the mode ended before all of it was seen */
	struct frame_period period;
	struct power_record power;
};

enum display_state {
	DISPLAY_ON,
	DISPLAY_DARK,
	DISPLAY_NO_ACCESS,	/* errno says why */
};

/*
 * Watch the mode that is on or coming on, until its backlight is on and its lamps
 * have struck, or until it ends. This can take seconds.
 */
enum display_state watch_display(const struct output *output, bool measure,
				 struct display *display);
/* The same, but a mode that ends meanwhile gives way to the next. */
enum display_state read_display(const struct output *output, bool measure,
				struct display *display);
/*
 * Add to the display what the driver has seen since. Returns false once its power
 * cycle is over, and then T3 and T6 are that cycle's own.
 */
bool update_display(const struct output *output, struct display *display);
/* Returns false if the driver still has not lit the backlight after any T5 could have ended. */
bool wait_while_lighting(const struct output *output);

#endif
