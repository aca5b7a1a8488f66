/* SPDX-License-Identifier: GPL-2.0-only */
/* The voltages of a supply: where it rests, where it settles, and its ripple */

#ifndef CAPTURE_SIGNAL_LEVELS_H
#define CAPTURE_SIGNAL_LEVELS_H

#include "capture/signal/stretch.h"
#include "capture/signal/trace.h"

/* A voltage, and the range in which the true one lies */
struct voltage {
	s64 uv, least_uv, most_uv;
};

struct levels {
	struct voltage zero, top;	/* 0 % and 100 %, as the instrument reads them */
	bool settles;			/* else the top is the nominal voltage */
	bool rests;			/* else the zero is the instrument's */
	s64 top_noise_uv;		/* from peak to peak, with any ripple */
	s64 step_uv;			/* of the instrument's converter, or 0 */
	/* From peak to peak while the supply is off */
	bool has_noise;
	s64 least_noise_uv, most_noise_uv;
};

/* Find the top, and take the zero as 0 V. */
void find_top(const struct trace *trace, const struct timebase *timebase, s64 nominal_uv,
	      struct levels *levels);
/* Then find the zero, between the bursts in which the trace is over half the top. */
void find_zero(const struct trace *trace, const struct timebase *timebase,
	       const struct bursts *bursts, struct levels *levels);
/* Whether the trace only peaks and decays, as a step does behind a capacitor */
bool only_peaks(const struct trace *trace, const struct timebase *timebase);

/* What a supply does between its ramps, above its zero */
struct plateau {
	struct voltage level, highest, lowest, ripple;
};

/* False if the stretch is all ramps */
bool measure_plateau(const struct trace *trace, const struct timebase *timebase,
		     const struct levels *levels, const struct stretch *stretch,
		     struct plateau *plateau);

/* The highest sample in a span, which must not be empty */
struct voltage measure_peak(const struct trace *trace, const struct levels *levels,
			    struct span span);

static inline s64 swing_uv(const struct levels *levels)
{
	return levels->top.uv - levels->zero.uv;
}

#endif
