// SPDX-License-Identifier: GPL-2.0-only
/* After a capture's last value: when each channel is on, and whether its probe can be trusted */

#include <stdlib.h>

#include "capture/signal/finish.h"
#include "capture/signal/supply.h"

/* A differential probe on the LVDS clock goes less far under 0 V than this. */
#define NEGATIVE_UV 700000

static void stretches_from_bursts(const struct bursts *bursts, struct channel *channel)
{
	struct edge discharged = { EARLIER, channel->timebase.start_ns };

	channel->rests_high = bursts->rests_high;
	channel->on = (struct stretches) {
		grow(NULL, bursts->count, sizeof(struct stretch)), bursts->count, bursts->glitches,
	};

	for (size_t i = 0; i < bursts->count; i++) {
		const struct burst *burst = &bursts->list[i];

		channel->on.list[i] = (struct stretch) {
			burst->on.at_ns, burst->off.at_ns,
			{ discharged, burst->on, burst->on, burst->off, burst->off },
			burst->toggles,
		};
		discharged = burst->off;
	}
}

/* Decide what the LVDS channel shows. Returns the comparator that tells when it is on, or NULL. */
static const struct comparator *identify_lvds(struct capture *capture,
					      const struct comparator *level)
{
	struct channel *channel = &capture->channels[LVDS];
	const struct comparator *swings;

	if (level && carries_clock(level)) {
		capture->lvds_probe = LVDS_CLOCK;
		return level;
	}
	if (capture->lvds_is_enable ||
	    !leg_has_level(&capture->leg, &channel->timebase, &capture->leg_level_uv))
		return level;

	swings = leg_swings(&capture->leg);
	capture->lvds_probe = swings ? LVDS_LEG : LVDS_STILL_LEG;

	return swings;
}

static bool finish_signal(struct capture *capture, enum role role)
{
	struct channel *channel = &capture->channels[role];
	const struct threshold *threshold =
		thresholds_pick(&channel->thresholds, &channel->timebase, &channel->threshold_uv);
	const struct comparator *comparator = threshold ? &threshold->comparator : NULL;
	enum signal_kind kind = roles[role].kind;
	struct bursts bursts;

	channel->pulses = threshold ? &threshold->pulses : NULL;
	if (role == LVDS)
		comparator = identify_lvds(capture, comparator);
	if (role == LVDS && capture->lvds_probe == LVDS_LEG)
		kind = SIGNAL_SWINGS;
	if (!comparator)
		return true;
	if (comparator->overflowed)
		return file_error(&capture->input, "channel '%s' comes on more than %d times",
				  channel->name, MAX_RUNS);

	find_bursts(comparator, &channel->timebase, kind, &bursts);
	stretches_from_bursts(&bursts, channel);
	free(bursts.list);

	return true;
}

static bool finish_supply(struct capture *capture, enum role role)
{
	struct channel *channel = &capture->channels[role];
	const struct timebase *timebase = &channel->timebase;
	struct span all = { timebase->start_ns, timebase->end_ns };

	if (only_peaks(&channel->trace, timebase))
		return file_error(&capture->input,
				  "channel '%s' only peaks and decays: it is AC-coupled, or %s collapses at once; set DC coupling, or give --%s %s",
				  channel->name, roles[role].title, roles[role].name, NO_CHANNEL);

	if (!supply_from_trace(&channel->trace, timebase, capture->nominal_uv[role],
			       &channel->levels, &channel->on)) {
		if (!channel->levels.top.uv)
			return file_error(&capture->input,
					  "channel '%s' never settles, and the description has no vcc-microvolt to take for its level",
					  channel->name);
		return file_error(&capture->input, "channel '%s' toggles too much to be %s",
				  channel->name, roles[role].title);
	}

	return !channel->clipped ||
	       channel->clipped_ns < trace_time_above(&channel->trace, channel->highest_uv * 9 / 10,
						      all) / 4;
}

/* Behind a capacitor, a channel has as much area under 0 V as over it. */
static bool is_ac_coupled(const struct channel *channel)
{
	return -channel->lowest_uv > larger(NEGATIVE_UV, channel->highest_uv / 6) &&
	       channel->below_uv_ns > channel->above_uv_ns / 4;
}

static bool finish_channel(struct capture *capture, enum role role)
{
	struct channel *channel = &capture->channels[role];
	struct input *input = &capture->input;

	if (!channel->known)
		return file_error(input, "channel '%s' has no values", channel->name);

	channel->timebase = capture->timebase;
	channel->timebase.start_ns = channel->first_ns;
	if (channel->unknown) {
		channel->timebase.end_ns = channel->unknown_since_ns;
		channel->unknowns++;
	}

	channel_add_area(channel, channel->timebase.end_ns);
	if (is_ac_coupled(channel))
		return file_error(input,
				  "channel '%s' goes far under 0 V: it is AC-coupled or inverted; set DC coupling, or give --%s %s",
				  channel->name, roles[role].name, NO_CHANNEL);

	if (!is_supply(role) || !(channel->analogue || channel->clipped))
		return finish_signal(capture, role);

	return finish_supply(capture, role) ||
	       file_error(input, "channel '%s' is over the instrument's range; widen the range",
			  channel->name);
}

bool capture_finish(struct capture *capture)
{
	if (capture->timebase.end_ns == capture->timebase.start_ns)
		return file_error(&capture->input, "no time passes in the capture");

	for (size_t i = 0; i < capture->num_present; i++)
		if (!finish_channel(capture, capture->present[i]))
			return false;

	return true;
}
