/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture, boiled down in one pass to when each channel is on */

#ifndef CAPTURE_SIGNAL_CAPTURE_H
#define CAPTURE_SIGNAL_CAPTURE_H

#include "base/input.h"
#include "capture/signal/leg.h"
#include "capture/signal/levels.h"
#include "capture/signal/thresholds.h"

#define MAX_CHANNELS		4096
#define CHANNEL_NAME_SIZE	256
#define CHANNEL_LIST_SIZE	600
/* What to ask for in place of a channel that was not probed */
#define NO_CHANNEL		"none"

enum role { VCC, LVDS, BACKLIGHT, VBL, PWM, NUM_ROLES };

extern const struct role_info {
	const char *name;	/* of its option, and of a channel that needs none */
	const char *title;	/* in a sentence */
	const char *label;	/* on its own */
	enum signal_kind kind;
	bool optional;
} roles[NUM_ROLES];

/* What the LVDS channel is taken for */
enum lvds_probe {
	LVDS_ENABLE,
	LVDS_CLOCK,
	LVDS_LEG,
	LVDS_STILL_LEG,	/* it has a leg's level but never toggles, so it shows nothing */
};

struct channel {
	bool present;
	char name[CHANNEL_NAME_SIZE];
	bool analogue;		/* it has a value other than 0 and 1 */
	bool clipped;		/* it went over the instrument's range */
	unsigned long unknowns;	/* stretches of 'x' */
	struct timebase timebase;	/* with this channel's own ends */
	struct stretches on;

	/* A signal */
	s64 threshold_uv;
	bool rests_high;	/* a clock was high, and so counted as off, while stopped */
	const struct pulse_log *pulses;	/* or NULL */

	/* An analogue supply */
	struct trace trace;
	struct levels levels;

	/* While reading */
	bool known, unknown;
	s64 value_uv, first_ns, last_ns, changed_ns, unknown_since_ns, clipped_ns;
	s64 lowest_uv, highest_uv;
	double above_uv_ns, below_uv_ns;	/* the areas on either side of 0 V */
	struct thresholds thresholds;
};

struct capture {
	/* Zero the rest, and set these. */
	const char *wanted[NUM_ROLES];	/* a channel's name, or NULL for the role's own */
	s64 nominal_uv[NUM_ROLES];	/* of each supply, in case it never settles */
	bool lvds_is_enable;		/* whatever its level */
	bool is_part;			/* other files may have the channels that it lacks */

	struct input input;		/* has the error, if any */
	const char *format;
	char offered[CHANNEL_LIST_SIZE];	/* the names of all its channels */
	size_t num_offered;
	bool lacks_analogue;		/* the format may have left analogue channels out */
	bool dropped_analogue;		/* and it did */
	struct timebase timebase;
	struct channel channels[NUM_ROLES];
	enum role present[NUM_ROLES];
	size_t num_present;
	enum lvds_probe lvds_probe;
	s64 leg_level_uv;

	struct leg leg;
	bool started;
	s64 origin_ns;
};

static inline bool is_supply(enum role role)
{
	return role == VCC || role == VBL;
}

/* A reader moves on to a time, and then gives the channels' values at that time. */
bool capture_advance(struct capture *capture, s64 at_ns);
void capture_unknown(struct capture *capture, enum role role);
void capture_out_of_range(struct capture *capture, enum role role, bool under);
/* A voltage in units of 10^power V. Scopes write a huge one for "off the screen". */
void capture_volts(struct capture *capture, enum role role, const struct decimal *number,
		   int power);

/* For capture_value(): the channel's first value, a new one, or one after an unknown stretch */
void capture_change(struct capture *capture, enum role role, s64 value_uv);

/* Inline, as most samples only repeat the one before. */
static inline void capture_value(struct capture *capture, enum role role, s64 value_uv)
{
	struct channel *channel = &capture->channels[role];

	if (value_uv != channel->value_uv || !channel->known || channel->unknown)
		capture_change(capture, role, value_uv);
	if (is_supply(role))
		trace_add(&channel->trace, capture->timebase.end_ns, value_uv);
	channel->last_ns = capture->timebase.end_ns;
}

/* Count the value that a channel has had until now toward its areas and extremes. */
void channel_add_area(struct channel *channel, s64 now_ns);
void capture_free(struct capture *capture);

#endif
