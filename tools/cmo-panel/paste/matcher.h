/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Match scanf-like templates against wrapped text.
 *
 * A mailer wraps between words and a terminal anywhere, so a line break is
 * either a space or nothing. The matcher tries both, and yields every reading.
 *
 *   space  any white space, or none      {...}  optional
 *   %t     the next of the 8 timings     %k     the clock in kHz
 *   %m     the clock in MHz              %r     the frame rate
 *   %h     the clock in Hz               %p     its period in picoseconds
 *   %0..%3 the width, and the lengths of the front porch, sync and back porch
 *   %4..%7 the same for the height       %i     1 for interlace
 *   %N     flags by name, somewhere before the end of this structure or fbset mode
 *   ^      the mode is interlaced        %H %V  a sync's polarity as P or N, if it is there
 *   %u     any number                    %x     any hex number
 *   %f     DRM's flags in hex            %F     flags as words
 *   %n     a name                        %s     a name that starts with WxH
 *   %q     a name, up to a quote         %z     a little more, and then a cut
 *   ~      anything, up to the text that follows in the template
 *   !      from here on this is a mode, even if the rest fails
 *   ?      the same, if the name agrees with the first timing
 *   $      all the numbers are in
 *
 * Other characters match themselves in either case.
 */

#ifndef PASTE_MATCHER_H
#define PASTE_MATCHER_H

#include "core/cmo-spec.h"

#define NUM_TIMINGS	8
#define TIMINGS_PER_AXIS 4
#define MODE_NAME_SIZE	40

/* Lines joined by '\n' */
struct excerpt {
	const char *start, *end;
	bool last;		/* the input ends at its end */
};

struct reading {
	const char *end;	/* past the last number or mark that matched */
	u32 clock_khz, rate_millihz, vscan;
	u32 timings[NUM_TIMINGS];
	unsigned int count;	/* of timings */
	u32 lengths[NUM_TIMINGS];	/* which '$' adds up, if there are no timings */
	char name[MODE_NAME_SIZE];
	enum cmo_level hsync_active, vsync_active;
	bool interlace, doublescan, current;
	bool certain;		/* it passed '!' or '?' */
	bool numbers;		/* it passed '$' */
	bool whole;		/* it reached the end of the template */
};

/* The size that a name such as "1920x1080i" gives; zeros if it gives none */
struct named_size {
	u32 width, height;
	bool interlace;
};

struct named_size size_in_name(const char *name);

/*
 * Call take() with each reading, however far it got. A cautious match stops
 * at any number that a line break may have split. Returns false if there are
 * too many readings to try.
 */
bool match_template(const char *template, const struct excerpt *excerpt, bool cautious,
		    void (*take)(void *context, const struct reading *reading), void *context);

/* Whether the input ends a little after this place, in the middle of a line */
bool is_cut_after(const struct excerpt *excerpt, const char *at);

#endif
