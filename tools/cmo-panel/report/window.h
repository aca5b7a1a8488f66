/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef REPORT_WINDOW_H
#define REPORT_WINDOW_H

#include "core/cmo-sequence.h"
#include "report/result.h"

/* A check with limits, in units of 10^-decimals, that has no value yet */
struct check unmeasured(enum check_id id, const char *section, unsigned int decimals, s64 min,
			s64 max);
/* The same for one of the panel's intervals, in nanoseconds */
struct check unmeasured_interval(const struct cmo_spec *spec, enum cmo_interval interval);
/* The same for one of its ranges, whose numbers times scale are in units of 10^-decimals */
struct check unmeasured_range(enum check_id id, const char *section, unsigned int decimals,
			      const struct cmo_range *range, s64 scale);
/* The panel's description lacks the check's limit, so that no value can pass. */
void lack_limits(struct check *check);
bool has_limits(const struct check *check);
void set_value(struct check *check, s64 value, s64 uncertainty);

/*
 * The verdict on a value that lies somewhere from least to most, which is unknown if a limit lies
 * there too. Breaking an assumed limit warns, but an interval fails under half its minimum or over
 * twice its maximum.
 */
enum cmo_verdict judge_span(const struct window *window, s64 least, s64 most);
/* The same for one of the panel's intervals */
enum cmo_verdict judge_span_us(const struct cmo_spec *spec, enum cmo_interval interval,
			       s64 least_us, s64 most_us);
/* The same for one that is known to overrun its maximum, and to last at least this long */
enum cmo_verdict judge_overrun_us(const struct cmo_spec *spec, enum cmo_interval interval,
				  s64 least_us);

/* Judge a check's value against its window. */
void judge_window(struct check *check);
/* The same, with these verdicts for a value under it and over it */
void judge_window_as(struct check *check, enum cmo_verdict under, enum cmo_verdict over);

/*
 * A result has one check of each kind, which shows the worst that was found. Of two with one
 * verdict, that is the one nearer its limit. Returns the result's copy, or NULL if it is not kept.
 */
struct check *keep_worst(struct result *result, const struct check *check);

#endif
