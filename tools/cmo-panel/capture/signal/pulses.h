/* SPDX-License-Identifier: GPL-2.0-only */
/* The periods and duties of a PWM signal, in bounded memory */

#ifndef CAPTURE_SIGNAL_PULSES_H
#define CAPTURE_SIGNAL_PULSES_H

#include "capture/signal/bursts.h"

#define MAX_PULSE_GROUPS 4096

/* Whole periods in a row, from rise to rise, that are alike in length and duty */
struct pulse_group {
	s64 first_ns, last_ns;
	u32 periods;
	u32 first_period_ns, first_high_ns, least_high_ns;
};

/* Zero it to start, and free its groups. */
struct pulse_log {
	struct pulse_group *groups;
	size_t count;
	bool overflowed;
	bool started;
	s64 rise_ns, fall_ns;
};

void pulse_log_edge(struct pulse_log *log, const struct timebase *timebase, bool rising, s64 at_ns);
/* The first group that ends after this time, or the count */
size_t pulse_log_find(const struct pulse_log *log, s64 at_ns);

#endif
