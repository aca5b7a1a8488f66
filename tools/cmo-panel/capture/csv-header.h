/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines before a CSV file's first row, split into fields */

#ifndef CAPTURE_CSV_HEADER_H
#define CAPTURE_CSV_HEADER_H

#include "capture/csv.h"

struct fields {
	char *line;
	const char *list[MAX_CHANNELS + 2];
	size_t count;
};

struct header {
	struct csv_layout *layout;
	struct input *input;
	struct fields names, units, sigrok_names, row;
	bool rounded_steps;
	struct offer offers[MAX_CHANNELS + 2];
	size_t num_offers;
};

/* Fill in the layout's columns, and pick the channels among them. */
bool csv_choose_columns(struct capture *capture, struct header *header);

static inline const char *field_at(const struct fields *fields, size_t index)
{
	return index < fields->count ? fields->list[index] : "";
}

static inline bool seconds_power(const char *unit, int *power)
{
	return unit_power(unit, "s", power) || unit_power(unit, "sec", power) ||
	       unit_power(unit, "second", power) || unit_power(unit, "seconds", power);
}

static inline bool volts_power(const char *unit, int *power)
{
	return unit_power(unit, "V", power) || unit_power(unit, "Volt", power) ||
	       unit_power(unit, "Volts", power) || unit_power(unit, "V DC", power);
}

#endif
