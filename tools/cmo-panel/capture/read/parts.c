// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "base/text.h"
#include "capture/read/choose.h"
#include "capture/read/parts.h"

static bool has_same_span(const struct capture *a, const struct capture *b)
{
	s64 slack_ns = larger(sample_ns(&a->timebase), sample_ns(&b->timebase));

	return a->origin_ns == b->origin_ns &&
	       llabs(a->timebase.start_ns - b->timebase.start_ns) <= slack_ns &&
	       llabs(a->timebase.end_ns - b->timebase.end_ns) <= slack_ns;
}

static bool add_part(struct capture *whole, const struct capture *part)
{
	struct timebase *timebase = &whole->timebase;

	if (!has_same_span(whole, part))
		return file_error(&whole->input,
				  "the files do not span the same time, so they are not of one capture");

	for (size_t i = 0; i < part->num_present; i++) {
		enum role role = part->present[i];

		if (whole->channels[role].present)
			return file_error(&whole->input,
					  "two files have a channel '%s'; judge each capture on its own",
					  part->channels[role].name);
		whole->channels[role] = part->channels[role];
		whole->present[whole->num_present++] = role;
		if (role == LVDS) {
			whole->lvds_probe = part->lvds_probe;
			whole->leg_level_uv = part->leg_level_uv;
		}
	}

	timebase->resolution_ns = larger(timebase->resolution_ns, part->timebase.resolution_ns);
	timebase->period_ns = larger(timebase->period_ns, part->timebase.period_ns);
	whole->lacks_analogue |= part->lacks_analogue;
	whole->dropped_analogue |= part->dropped_analogue;
	whole->num_offered += part->num_offered;
	append(whole->offered, sizeof(whole->offered), ", %s", part->offered);

	return true;
}

bool join_parts(struct capture *whole, const struct capture *parts, size_t count)
{
	*whole = parts[0];
	for (size_t i = 1; i < count; i++)
		if (!add_part(whole, &parts[i]))
			return false;

	return capture_has_its_channels(whole);
}
