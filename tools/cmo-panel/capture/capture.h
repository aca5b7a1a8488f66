/* SPDX-License-Identifier: GPL-2.0-only */
/* A capture file, boiled down in one pass to when Vcc, LVDS and the backlight are on */

#ifndef CAPTURE_H
#define CAPTURE_H

#include "capture/input.h"
#include "capture/ladder.h"
#include "capture/supply.h"

#define MAX_CHANNELS	4096
#define NAME_SIZE	256
/* What to ask for in place of a channel that was not probed */
#define NO_CHANNEL	"none"

enum role { VCC, LVDS, BACKLIGHT, NUM_ROLES };

extern const char * const role_names[NUM_ROLES];

struct channel {
	bool present;
	char name[NAME_SIZE];
	bool analogue;		/* it has a value other than 0 and 1 */
	s64 threshold_uv;
	unsigned long unknowns;	/* stretches of 'x' */
	struct bursts bursts;

	/* While reading */
	bool known, unknown;
	s64 value_uv, first_ns, last_ns, unknown_since_ns;
	struct ladder ladder;
};

struct capture {
	/* Zero the rest, and set these. */
	const char *wanted[NUM_ROLES];	/* a channel's name, or NULL for the role's own */
	s64 nominal_uv;			/* Vcc, for a capture in which it never settles */

	struct input input;		/* has the error, if any */
	const char *format;
	struct timebase timebase;
	struct channel channels[NUM_ROLES];
	struct trace vcc;
	struct supply supply;

	bool started;
	s64 origin_ns;
};

bool capture_read(struct capture *capture, FILE *file);
void capture_free(struct capture *capture);

/* For the readers */

struct offer {
	char name[NAME_SIZE];	/* with its scopes, if any */
	size_t leaf;		/* where the name without them begins */
	size_t source;		/* the reader's own number; aliases share one */
};

/* Pick each role's channel, or NULL for a role that has none. */
bool capture_choose(struct capture *capture, const struct offer *offers, size_t count,
		    const struct offer *chosen[NUM_ROLES]);
/* Move on to a time, which the values that follow share. */
bool capture_advance(struct capture *capture, s64 at_ns);
void capture_unknown(struct capture *capture, enum role role);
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
	if (role == VCC)
		trace_add(&capture->vcc, capture->timebase.end_ns, value_uv);
	channel->last_ns = capture->timebase.end_ns;
}

/* Each is given the first line that is its own. */
bool read_vcd(struct capture *capture, char *line);
bool read_csv(struct capture *capture, char *line);

#endif
