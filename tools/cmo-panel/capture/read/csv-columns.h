/* SPDX-License-Identifier: GPL-2.0-only */
/* What each column of a CSV capture holds, and in which unit */

#ifndef CAPTURE_READ_CSV_COLUMNS_H
#define CAPTURE_READ_CSV_COLUMNS_H

#include "capture/read/choose.h"
#include "capture/read/csv-fields.h"
#include "capture/read/csv-layout.h"

/* The lines before the first row, split into fields */
struct header {
	struct csv_layout *layout;
	struct input *input;
	struct fields names, units, sigrok_names, row;
	bool rounded_steps, names_found;
	struct signal_name signals[MAX_CHANNELS];
	size_t num_signals;
};

/* Fill in the layout's columns, and pick the channels among them. */
bool csv_choose_columns(struct capture *capture, struct header *header);

static inline bool volts_power(const char *unit, int *power)
{
	static const char * const words[] = { "V", "Volt", "Volts", "V DC", NULL };

	return any_unit_power(unit, words, power);
}

#endif
