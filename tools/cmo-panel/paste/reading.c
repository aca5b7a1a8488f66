// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "base/fixed.h"
#include "paste/reading.h"

/* Each outweighs all those before it. */
enum mismatch {
	NO_CLOCK = 1 << 0,
	OTHER_NAME = 1 << 1,
	OTHER_RATE = 1 << 2,
	HUGE_BLANKING = 1 << 3,
	UNFINISHED = 1 << 4,
	STRAY_NUMBER = 1 << 5,
	DISORDER = 1 << 6,
	PARTIAL = 1 << 7,
};

struct choice {
	const struct excerpt *excerpt;
	struct reading best;
	unsigned int mismatch;
	bool certain, tied;
};

static struct cmo_mode to_mode(const struct reading *reading)
{
	const u32 *t = reading->timings;

	return (struct cmo_mode) {
		reading->clock_khz, t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7],
		reading->vscan, reading->interlace, reading->doublescan,
		reading->hsync_active, reading->vsync_active,
	};
}

static bool same_mode(const struct reading *a, const struct reading *b)
{
	return a->clock_khz == b->clock_khz && a->interlace == b->interlace &&
	       a->doublescan == b->doublescan &&
	       !memcmp(a->timings, b->timings, sizeof(a->timings));
}

/* How many timings are in order */
static unsigned int count_ordered(const struct reading *reading)
{
	for (unsigned int i = 1; i < reading->count; i++)
		if (i % TIMINGS_PER_AXIS && reading->timings[i] < reading->timings[i - 1])
			return i;

	return reading->count;
}

/* Drivers print rough rates. This need only notice a lost digit or a lost flag. */
static bool rate_agrees(const struct reading *reading)
{
	u64 pixels = (u64)reading->timings[3] * reading->timings[7];
	u64 rate_millihz;

	if (!pixels || !reading->clock_khz || !reading->rate_millihz)
		return true;

	rate_millihz = (u64)reading->clock_khz * 1000000 / pixels;
	if (reading->interlace)
		rate_millihz *= 2;
	if (reading->doublescan)
		rate_millihz /= 2;

	return distance(rate_millihz, reading->rate_millihz) <= reading->rate_millihz / 4;
}

static bool number_follows(const struct excerpt *excerpt, const char *at)
{
	if (excerpt->end - at < 2 || *at++ != ' ' || !isdigit((unsigned char)*at))
		return false;
	while (at < excerpt->end && isdigit((unsigned char)*at))
		at++;

	return at == excerpt->end || *at == ' ' || *at == '\n';
}

static unsigned int weigh(const struct excerpt *excerpt, const struct reading *reading)
{
	struct named_size size = size_in_name(reading->name);
	const u32 *t = reading->timings;
	unsigned int mismatch = 0;

	if (!reading->clock_khz)
		mismatch |= NO_CLOCK;
	if (size.width && (size.width != t[0] || size.height != t[4]))
		mismatch |= OTHER_NAME;
	if (!rate_agrees(reading))
		mismatch |= OTHER_RATE;
	if (t[3] > 5 * t[0] || t[7] > 5 * t[4])
		mismatch |= HUGE_BLANKING;
	if (!reading->whole)
		mismatch |= UNFINISHED;
	if (number_follows(excerpt, reading->end) && isdigit((unsigned char)reading->end[-1]))
		mismatch |= STRAY_NUMBER;
	if (count_ordered(reading) < reading->count)
		mismatch |= DISORDER;

	return mismatch;
}

static void take_best(void *context, const struct reading *reading)
{
	struct choice *choice = context;
	unsigned int mismatch;

	choice->certain |= reading->certain;
	if (!reading->numbers)
		return;

	mismatch = weigh(choice->excerpt, reading);
	if (!reading->certain && mismatch >= HUGE_BLANKING)
		return;

	if (mismatch == choice->mismatch && !same_mode(reading, &choice->best)) {
		choice->tied = true;
	} else if (mismatch < choice->mismatch) {
		choice->best = *reading;
		choice->mismatch = mismatch;
		choice->tied = false;
	}
}

static void take_longest(void *context, const struct reading *reading)
{
	struct reading *longest = context;

	if (reading->count > longest->count ||
	    (reading->count == longest->count && reading->end > longest->end))
		*longest = *reading;
}

/* Keep only the numbers that are surely in their right places. */
static void read_part(const char *template, const struct excerpt *excerpt, struct reading *part)
{
	unsigned int ordered;
	u32 width;

	*part = (struct reading){ .end = excerpt->start };
	match_template(template, excerpt, true, take_longest, part);

	/* A number that was left out moves all the others, and shows only later. */
	ordered = count_ordered(part);
	width = size_in_name(part->name).width;
	if (ordered < part->count && ordered < NUM_TIMINGS - 1)
		ordered -= ordered % TIMINGS_PER_AXIS;
	if (part->count && width && width != part->timings[0])
		ordered = 0;
	if (part->count && !ordered)
		part->clock_khz = 0;

	for (unsigned int i = ordered; i < NUM_TIMINGS; i++)
		part->timings[i] = 0;
}

static void describe_whole(const struct choice *choice, struct candidate *candidate)
{
	static const u32 zeros[NUM_TIMINGS];
	const struct reading *best = &choice->best;
	bool lost_interlace = size_in_name(best->name).interlace && !best->interlace;
	bool at_cut = is_cut_after(choice->excerpt, best->end);
	struct found_mode *found = &candidate->found;

	found->mode = to_mode(best);
	candidate->idle = !memcmp(best->timings, zeros, sizeof(zeros));

	if (best->whole) {
		found->cut = at_cut && best->end == choice->excerpt->end &&
			     (lost_interlace ||
			      (choice->mismatch & OTHER_RATE && !best->interlace));
	} else {
		struct reading as_named = *best;

		/* In modetest the clock comes last, and only the rate vouches for it. */
		as_named.interlace |= lost_interlace;
		if ((!rate_agrees(best) && !rate_agrees(&as_named)) ||
		    (!best->rate_millihz && best->end == choice->excerpt->end))
			found->mode.clock_khz = 0;
		found->cut = at_cut || !found->mode.clock_khz;
		found->mode.interlace |= lost_interlace;
	}

	if (found->cut)
		mode_explain_missing(found, "the mode is cut short");
	else if (!mode_is_whole(&found->mode))
		mode_explain_missing(found, "the input does not give the whole mode");
}

/* X on fbdev, and DRM's own fbdev, know only the size, and give a frame without blanking. */
static bool is_invented(const struct reading *reading)
{
	const u32 *t = reading->timings;

	return reading->count >= TIMINGS_PER_AXIS && t[0] && t[3] == t[0] &&
	       ((!t[1] && !t[2]) || !reading->clock_khz);
}

bool read_mode(const char *template, const struct excerpt *excerpt, struct candidate *candidate)
{
	struct found_mode *found = &candidate->found;
	const char *cause = "the mode is cut short";
	struct choice choice;
	struct reading part;

	choice.excerpt = excerpt;
	choice.mismatch = UINT_MAX;
	choice.certain = false;
	choice.tied = false;
	if (!match_template(template, excerpt, false, take_best, &choice))
		choice.tied = true;
	if (!choice.certain && choice.mismatch == UINT_MAX)
		return false;

	*candidate = (struct candidate){ .mismatch = choice.mismatch };
	if (choice.mismatch != UINT_MAX) {
		candidate->end = choice.best.end;
		candidate->current = choice.best.current;
		if (is_invented(&choice.best)) {
			snprintf(found->missing, REMARK_SIZE,
				 "these timings are made up for a %ux%u frame buffer; run modetest",
				 choice.best.timings[0], choice.best.timings[4]);
			return true;
		}
		if (choice.mismatch < STRAY_NUMBER && !choice.tied) {
			describe_whole(&choice, candidate);
			return true;
		}
		if (!is_cut_after(excerpt, choice.best.end))
			cause = "the mode's numbers are out of order, or too many";
	}
	if (choice.tied)
		cause = "the mode is wrapped so that it is ambiguous";

	read_part(template, excerpt, &part);
	if (choice.mismatch != UINT_MAX && (choice.tied || !(choice.mismatch & DISORDER)))
		part = (struct reading){ .end = choice.best.end, .current = part.current };
	found->mode = to_mode(&part);
	found->cut = true;
	mode_explain_missing(found, cause);
	candidate->end = part.end;
	candidate->current = part.current;
	candidate->mismatch = PARTIAL + NUM_TIMINGS - part.count + !part.clock_khz;

	return true;
}
