/* SPDX-License-Identifier: GPL-2.0-only */
/* For the rules of a power cycle */

#ifndef CAPTURE_RULES_H
#define CAPTURE_RULES_H

#include "base/text.h"
#include "capture/sequence.h"
#include "report/window.h"

#define VOLTS(uv)	FIXED(((uv) + ((uv) < 0 ? -5000 : 5000)) / 10000, 2)
#define NS_AS_MS(ns)		FIXED((ns) / NS_PER_US, 3)

/* Each adds what applies to the panel and to the capture's channels. */
void judge_intervals(struct judgement *judgement, bool of_inverter);
void judge_pauses(struct judgement *judgement);
void judge_supply(struct judgement *judgement, enum role role);
void note_supply(struct judgement *judgement, enum role role);
void judge_dimming(struct judgement *judgement);

static inline void add_finding(struct judgement *judgement, const struct check *check,
			       const struct subject *subject)
{
	const struct check *kept = keep_worst(judgement->result, check);

	if (kept)
		judgement->subjects[kept - judgement->result->checks] = *subject;
}

#endif
