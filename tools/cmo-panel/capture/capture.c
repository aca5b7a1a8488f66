// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "capture/capture.h"

#define MAX_DAYS	30
#define MAX_TIME_NS	(MAX_DAYS * 86400 * NS_PER_S)
#define MAX_UV		1000000000

const char * const role_names[NUM_ROLES] = { "vcc", "lvds", "backlight" };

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

void capture_change(struct capture *capture, enum role role, s64 value_uv)
{
	struct channel *channel = &capture->channels[role];
	s64 now_ns = capture->timebase.end_ns;

	if (!channel->known) {
		channel->known = true;
		channel->first_ns = channel->unknown ? channel->unknown_since_ns : now_ns;
		channel->last_ns = now_ns;
	}

	if (value_uv != channel->value_uv) {
		struct change change = {
			.at_ns = now_ns,
			.step_ns = now_ns - channel->last_ns,
			.unknown_ns = channel->unknown ? now_ns - channel->unknown_since_ns : 0,
		};

		channel->analogue |= value_uv && value_uv != LOGIC_HIGH_UV;
		channel->value_uv = value_uv;
		if (role != VCC || !channel->analogue)
			ladder_add(&channel->ladder, &capture->timebase, value_uv, &change);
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

void capture_volts(struct capture *capture, enum role role, const struct decimal *number,
		   int power)
{
	s64 value_uv;

	if (decimal_to_fixed(number, -6 - power, &value_uv) && llabs(value_uv) <= MAX_UV)
		capture_value(capture, role, value_uv);
	else
		capture_unknown(capture, role);
}

static bool finish_channel(struct capture *capture, enum role role)
{
	static const enum signal_kind kinds[] = { SIGNAL_LEVEL, SIGNAL_CLOCK, SIGNAL_PWM };
	struct channel *channel = &capture->channels[role];
	struct timebase timebase = capture->timebase;
	const struct comparator *comparator;

	if (!channel->known)
		return file_error(&capture->input, "channel '%s' has no values", channel->name);

	timebase.start_ns = channel->first_ns;
	if (channel->unknown) {
		timebase.end_ns = channel->unknown_since_ns;
		channel->unknowns++;
	}
	channel->last_ns = timebase.end_ns;

	if (role == VCC && channel->analogue)
		return supply_from_trace(&capture->vcc, &timebase, capture->nominal_uv,
					 &capture->supply) ||
		       file_error(&capture->input, "channel '%s' toggles too much to be Vcc",
				  channel->name);

	comparator = ladder_pick(&channel->ladder, &timebase, &channel->threshold_uv);
	if (comparator && comparator->overflowed)
		return file_error(&capture->input, "channel '%s' comes on more than %d times",
				  channel->name, MAX_RUNS);
	if (comparator)
		find_bursts(comparator, &timebase, kinds[role], &channel->bursts);
	if (role == VCC)
		supply_from_logic(&channel->bursts, &timebase, &capture->supply);

	return true;
}

static bool read_any(struct capture *capture)
{
	struct input *input = &capture->input;
	double period_ns = 0;
	char *line;

	while ((line = input_line(input))) {
		/* sigrok-cli puts this before either format when it converts a file. */
		const char *rate = after_prefix(line, "META samplerate:");

		if (rate)
			period_ns = scan_period_ns(rate);
		else if (*skip_blanks(line))
			break;
	}
	if (!line)
		return file_error(input, "the capture is empty");

	capture->timebase.resolution_ns = larger((s64)period_ns, 1);

	return *skip_blanks(line) == '$' ? read_vcd(capture, line) : read_csv(capture, line);
}

bool capture_read(struct capture *capture, FILE *file)
{
	struct input *input = &capture->input;
	bool ok;

	input_open(input, file);
	ok = read_any(capture) && !input->error[0];
	input_close(input);

	if (ok && capture->timebase.end_ns == capture->timebase.start_ns)
		return file_error(input, "no time passes in the capture");

	for (enum role role = 0; ok && role < NUM_ROLES; role++)
		ok = !capture->channels[role].present || finish_channel(capture, role);

	return ok;
}

void capture_free(struct capture *capture)
{
	for (enum role role = 0; role < NUM_ROLES; role++) {
		ladder_free(&capture->channels[role].ladder);
		free(capture->channels[role].bursts.list);
	}
	free(capture->vcc.spans);
	free(capture->supply.list);
}
