// SPDX-License-Identifier: GPL-2.0-only
/* What each column of a CSV capture holds, and in which unit */

#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "capture/csv-header.h"

#define UNIT_SIZE	32

/* From the row of units, or from the brackets in "Time [ms]", or from the end of "time_ms" */
static void find_unit(const struct header *header, size_t index, char unit[UNIT_SIZE])
{
	const char *text = field_at(&header->units, index);
	const char *mark = strpbrk(field_at(&header->names, index), "[(_");

	if (!*text && mark)
		text = mark + 1;
	snprintf(unit, UNIT_SIZE, "%.*s", (int)strcspn(text, "])"), text);
}

static bool is_time(const struct header *header, size_t index)
{
	static const char * const words[] = { "time", "timestamp", "samples" };
	const char *name = field_at(&header->names, index), *next;
	size_t length = strcspn(name, " [(_");
	char unit[UNIT_SIZE];
	int power;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (length == strlen(words[i]) && after_prefix(name, words[i]))
			return true;

	/* A short name could as well be a channel's. */
	find_unit(header, index, unit);
	if (strlen(name) > 5 && seconds_power(name, &power))
		return true;
	if (!index)
		return seconds_power(unit, &power) || (length == 1 && strchr("xXtT", *name));

	/* X(CH1),CH1,X(CH2),CH2 */
	next = field_at(&header->names, index + 1);

	return after_prefix(name, "X(") && !strcmp(unit, next);
}

/* sigrok's unit is the largest of s, ms, us and ns in which a period is at least 1. */
static void set_sigrok_time(struct header *header)
{
	struct csv_layout *layout = header->layout;
	double unit_ns = 1e9;

	while (unit_ns > layout->period_ns * 1.000000001)
		unit_ns /= 1000;

	layout->count_ns = unit_ns;
	if (header->rounded_steps)
		layout->count_ns = layout->period_ns /
				   (double)(s64)(layout->period_ns / unit_ns + 0.000001);
}

static bool set_time_unit(struct header *header, size_t index)
{
	const char *name = field_at(&header->names, index);
	struct csv_layout *layout = header->layout;
	int *power = &layout->columns[index].power;
	bool has_rate = layout->period_ns > 0, counts;
	char unit[UNIT_SIZE];

	find_unit(header, index, unit);
	counts = after_prefix(name, "samples") || !strcasecmp(unit, "Sequence");

	if (!counts && has_rate && layout->sigrok) {
		set_sigrok_time(header);
		return true;
	}
	if (!counts && (seconds_power(unit, power) || seconds_power(name, power)))
		return true;
	if (counts || (has_rate && !after_prefix(name, "time"))) {
		layout->count_ns = layout->period_ns;
		return has_rate ||
		       file_error(header->input, "column '%.40s' counts samples of no stated rate",
				  name);
	}
	if ((!*unit && !layout->sigrok) || after_prefix(name, "X("))
		return true;

	return file_error(header->input,
			  "the unit of column '%.40s' is ambiguous; name it as 'Time [s]' is",
			  name);
}

/* Rigol puts the start and the increment in the header, as if they were columns. */
static bool take_setting(struct header *header, size_t index)
{
	const char *name = field_at(&header->names, index), *value = strchr(name, '=');
	struct csv_layout *layout = header->layout;
	struct decimal number;
	double *setting;

	if (!strcasecmp(name, "Start") || (value && after_prefix(name, "t0")))
		setting = &layout->start_ns;
	else if (!strcasecmp(name, "Increment") || (value && after_prefix(name, "tInc")))
		setting = &layout->period_ns;
	else
		return false;

	value = value ? value + 1 + strspn(value + 1, " ") : field_at(&header->units, index);
	if (!scan_decimal(value, &number))
		return false;

	*setting = decimal_to_double(&number, -9);

	return true;
}

static void add_offer(struct header *header, size_t index)
{
	struct offer *offer = &header->offers[header->num_offers];
	const char *name = field_at(&header->names, index);
	int *power = &header->layout->columns[index].power;
	char unit[UNIT_SIZE];

	find_unit(header, index, unit);
	if (!volts_power(unit, power))
		volts_power(name, power);

	/* sigrok's columns are labelled with their units. */
	if (header->num_offers < header->sigrok_names.count)
		name = header->sigrok_names.list[header->num_offers];
	if (!*name)
		return;

	*offer = (struct offer) { .source = index };
	append(offer->name, NAME_SIZE, "%s", name);
	header->num_offers++;
}

static bool describe_columns(struct header *header)
{
	struct csv_layout *layout = header->layout;
	size_t count = header->names.count;

	if (!count)
		count = header->sigrok_names.count;
	if (!count)
		return line_error(header->input, "no header names the columns of this first row");
	if (count > MAX_CHANNELS)
		return file_error(header->input, "there are more than %d channels", MAX_CHANNELS);

	while (count && take_setting(header, count - 1))
		count--;
	if (layout->period_ns < 0 || layout->period_ns > 1e12)
		return file_error(header->input, "the increment is no sample period");

	layout->count = count;
	layout->columns = grow(NULL, count, sizeof(struct column));
	memset(layout->columns, 0, count * sizeof(struct column));
	for (size_t i = 0; i < count; i++) {
		if (!is_time(header, i)) {
			add_offer(header, i);
			continue;
		}
		if (!layout->has_time && !set_time_unit(header, i))
			return false;
		layout->columns[i].kind = layout->has_time ? COLUMN_SECOND_TIME : COLUMN_TIME;
		layout->has_time = true;
	}

	if (!layout->has_time)
		layout->count_ns = layout->period_ns;

	return layout->has_time || layout->count_ns > 0 ||
	       file_error(header->input,
			  "there is neither a time column, such as 'Time [s]', nor a sample rate");
}

static const char *format_name(const struct header *header)
{
	const char *first = field_at(&header->names, 0);

	if (header->layout->sigrok)
		return "sigrok-csv";
	if (header->units.count || header->layout->count < header->names.count ||
	    !strcmp(first, "Time(s)"))
		return "rigol-csv";

	return !strcmp(first, "Time [s]") || !strcmp(first, "Time[s]") ? "saleae-csv" : "csv";
}

static void find_levels(struct csv_layout *layout)
{
	size_t first = layout->has_time;

	for (size_t i = first; i < layout->count; i++) {
		const struct column *column = &layout->columns[i];

		if (column->kind == COLUMN_TIME || column->kind == COLUMN_SECOND_TIME ||
		    column->power)
			return;
		if (column->kind == COLUMN_CHANNEL)
			layout->level_of[column->role] = i - first;
	}
	layout->levels = layout->count - first;
}

bool csv_choose_columns(struct capture *capture, struct header *header)
{
	const struct offer *chosen[NUM_ROLES];

	if (!describe_columns(header))
		return false;

	capture->format = format_name(header);
	if (!capture_choose(capture, header->offers, header->num_offers, chosen))
		return false;

	for (enum role role = 0; role < NUM_ROLES; role++) {
		if (chosen[role]) {
			header->layout->columns[chosen[role]->source].kind = COLUMN_CHANNEL;
			header->layout->columns[chosen[role]->source].role = role;
		}
	}
	find_levels(header->layout);

	return true;
}
