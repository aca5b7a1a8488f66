/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef REPORT_WINDOW_H
#define REPORT_WINDOW_H

#include "core/cmo-sequence.h"
#include "report/result.h"

/* A check of the interval against the panel's limits, in nanoseconds, that has no value yet */
struct check unmeasured_interval(const struct cmo_spec *spec, enum cmo_interval interval);

/* Judge a check's value against its window, with these verdicts for one under it and over it. */
void judge_window(struct check *check, enum cmo_verdict under, enum cmo_verdict over);

/*
 * A result has one check of each name, which shows the worst that was found. Of two with one
 * verdict, that is the one nearer its limit. Returns the result's copy, or NULL if it is not kept.
 */
struct check *keep_worst(struct result *result, const struct check *check);

#endif
