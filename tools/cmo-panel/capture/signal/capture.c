// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "capture/signal/capture.h"

#define MAX_DAYS	30
#define MAX_TIME_NS	(MAX_DAYS * 86400 * NS_PER_S)
#define MAX_UV		1000000000
/* What a signal is taken to have while it is over the instrument's range, at the least */
#define OVER_RANGE_UV	3300000
/* Nearer to 0 V than this is noise or an offset. */
#define NEAR_ZERO_UV	250000

const struct role_info roles[NUM_ROLES] = {
	[VCC] = { "vcc", "Vcc", "Vcc", SIGNAL_LEVEL },
	[LVDS] = { "lvds", "LVDS", "LVDS", SIGNAL_CLOCK },
	[BACKLIGHT] = { "backlight", "the backlight", "Backlight", SIGNAL_PWM },
	[VBL] = { "vbl", "VBL", "VBL", SIGNAL_LEVEL, .optional = true },
	[PWM] = { "pwm", "PWM", "PWM", SIGNAL_PWM, .optional = true },
};

bool capture_advance(struct capture *capture, s64 at_ns)
{
	struct timebase *timebase = &capture->timebase;

	if (!capture->started) {
		/* Dates count from the first row. Other times stay as the instrument shows them. */
		capture->origin_ns = llabs(at_ns) > MAX_TIME_NS / 2 ? at_ns : 0;
		timebase->start_ns = at_ns - capture->origin_ns;
		timebase->end_ns = timebase->start_ns;
		capture->started = true;
	}

	at_ns -= capture->origin_ns;
	if (at_ns < timebase->end_ns)
		return line_error(&capture->input, "the time goes backwards");
	if (at_ns > timebase->start_ns + MAX_TIME_NS)
		return line_error(&capture->input, "the capture is longer than %d days", MAX_DAYS);
	timebase->end_ns = at_ns;

	return true;
}

void channel_add_area(struct channel *channel, s64 now_ns)
{
	double area = (double)channel->value_uv * (double)(now_ns - channel->changed_ns);

	if (channel->value_uv > NEAR_ZERO_UV)
		channel->above_uv_ns += area;
	else if (channel->value_uv < -NEAR_ZERO_UV)
		channel->below_uv_ns -= area;
	channel->lowest_uv = smaller(channel->lowest_uv, channel->value_uv);
	channel->highest_uv = larger(channel->highest_uv, channel->value_uv);
	channel->changed_ns = now_ns;
}

void capture_change(struct capture *capture, enum role role, s64 value_uv)
{
	struct channel *channel = &capture->channels[role];
	s64 now_ns = capture->timebase.end_ns;

	if (!channel->known) {
		channel->known = true;
		channel->first_ns = channel->unknown ? channel->unknown_since_ns : now_ns;
		channel->last_ns = now_ns;
		channel->thresholds.log_pulses = role == PWM;
	}

	if (value_uv != channel->value_uv) {
		struct change change = {
			.at_ns = now_ns,
			.step_ns = now_ns - channel->last_ns,
			.unknown_ns = channel->unknown ? now_ns - channel->unknown_since_ns : 0,
		};

		channel->analogue |= value_uv && value_uv != LOGIC_HIGH_UV;
		if (channel->analogue)
			channel_add_area(channel, now_ns);
		channel->changed_ns = now_ns;
		channel->value_uv = value_uv;
		if (!is_supply(role) || !channel->analogue)
			thresholds_add(&channel->thresholds, &capture->timebase, value_uv, &change);
		if (role == LVDS && channel->analogue)
			leg_add(&capture->leg, &capture->timebase, value_uv, &change);
	}

	channel->unknowns += channel->unknown && now_ns > channel->unknown_since_ns;
	channel->unknown = false;
}

void capture_unknown(struct capture *capture, enum role role)
{
	struct channel *channel = &capture->channels[role];

	if (!channel->unknown)
		channel->unknown_since_ns = capture->timebase.end_ns;
	channel->unknown = true;
}

void capture_out_of_range(struct capture *capture, enum role role, bool under)
{
	struct channel *channel = &capture->channels[role];
	s64 highest_uv = larger(channel->highest_uv, channel->value_uv);

	if (under) {
		capture_value(capture, role, smaller(channel->lowest_uv, channel->value_uv));
		return;
	}

	channel->clipped = true;
	if (channel->known)
		channel->clipped_ns += capture->timebase.end_ns - channel->last_ns;
	capture_value(capture, role,
		      is_supply(role) ? highest_uv : larger(highest_uv, OVER_RANGE_UV));
}

void capture_volts(struct capture *capture, enum role role, const struct decimal *number,
		   int power)
{
	s64 value_uv;

	if (decimal_to_fixed(number, -6 - power, &value_uv) && llabs(value_uv) <= MAX_UV)
		capture_value(capture, role, value_uv);
	else
		capture_out_of_range(capture, role, number->negative);
}

void capture_free(struct capture *capture)
{
	for (enum role role = 0; role < NUM_ROLES; role++) {
		thresholds_free(&capture->channels[role].thresholds);
		free(capture->channels[role].on.list);
		free(capture->channels[role].trace.segments);
	}
	leg_free(&capture->leg);
}
