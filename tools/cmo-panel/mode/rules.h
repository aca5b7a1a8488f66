/* SPDX-License-Identifier: GPL-2.0-only */
/* Turn modes and measurements into a result's checks. Each needs result->spec. */

#ifndef MODE_RULES_H
#define MODE_RULES_H

#include "dt/tree.h"
#include "report/result.h"

/* Add a required check for each of the panel's limits, and a passing mode if one fails. */
void judge_mode(struct result *result, const struct cmo_mode *mode);

/* A clock may be this far from the one asked for, which a PLL's rounding explains. */
#define CLOCK_TOLERANCE_PPM 5000

static inline u64 clock_slack(u64 asked)
{
	return asked * CLOCK_TOLERANCE_PPM / 1000000;
}

static inline bool clock_is_off(u64 made, u64 asked)
{
	return distance(made, asked) > clock_slack(asked);
}

/* Say how far a measured clock is from its mode's, which is not 0. */
void note_real_clock(struct check *clock, u32 asked_khz);
/* Add the rate and clock that follow from a frame period. Call judge_mode() first. */
void judge_frame_period(struct result *result, u64 period_ns, u64 uncertainty_ns);

/* Add an interval of the power sequence. A value of NONE reads "not measured". */
struct check *judge_interval(struct result *result, enum cmo_interval interval,
			     s64 value_ns, s64 uncertainty_ns);

/*
 * Note the level that the board must give each pin that no GPIO drives. The node is
 * NULL behind another driver. Call judge_mode() first, and say whether the report has every
 * mode that the driver offers.
 */
void note_straps(struct result *result, const struct dt_node *node, bool has_every_mode);

#endif
