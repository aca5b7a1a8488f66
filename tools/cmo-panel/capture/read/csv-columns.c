// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "capture/read/csv-columns.h"

#define UNIT_SIZE	32
#define POD_BITS	8
/* What may stand between a name and its unit */
#define UNIT_MARKS	" [(_/-,:"

/* "Ms" and "MS" are no megaseconds, but may not be milliseconds either. */
static bool seconds_power(const char *unit, int *power)
{
	static const char * const words[] = { "s", "sec", "secs", "second", "seconds", NULL };

	return any_unit_power(unit, words, power) && *power <= 0;
}

/* The last word of a name that has several, as in "time_ms" and "Time in ms"; or "" */
static const char *last_word(const char *text)
{
	const char *word = "";

	for (const char *at = text; *at; at++)
		if (strchr(UNIT_MARKS, *at))
			word = at + 1;

	return word;
}

/* From the row of units, or from the name: in its brackets, as in "0 (Unit: V)", or at its end */
static void find_unit(const struct header *header, size_t index, char unit[UNIT_SIZE])
{
	const char *own = field_at(&header->units, index);
	const char *text = *own ? own : field_at(&header->names, index);
	const char *bracket = strpbrk(text, "[(");

	if (bracket)
		text = bracket + 1;
	else if (!*own)
		text = last_word(text);
	if (after_prefix(text, "in ") || after_prefix(text, "Unit: "))
		text = strchr(text, ' ') + 1;
	snprintf(unit, UNIT_SIZE, "%.*s", (int)strcspn(text, "])"), text);
}

static bool is_current(const struct header *header, size_t index)
{
	static const char * const words[] = { "A", "amp", "amps", "ampere", "amperes", NULL };
	char unit[UNIT_SIZE];
	int power;

	find_unit(header, index, unit);
	/* The last word of "Channel A" is no unit. */
	if (!*field_at(&header->units, index) &&
	    !strcasecmp(last_word(field_at(&header->names, index)), "A"))
		return false;

	return any_unit_power(unit, words, &power);
}

static bool is_time(const struct header *header, size_t index)
{
	static const char * const words[] = { "time", "timestamp", "samples" };
	const char *name = field_at(&header->names, index), *next;
	size_t length = strcspn(name, UNIT_MARKS);
	char unit[UNIT_SIZE];
	int power;

	if (header->layout->format->times_under_names_row)
		return !strcmp(name, header->layout->format->names_row);
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (length == strlen(words[i]) && after_prefix(name, words[i]))
			return true;

	/* A short name could as well be a channel's. */
	find_unit(header, index, unit);
	if (strlen(name) > (index ? 5U : 2U) && seconds_power(name, &power))
		return true;
	if (!index || after_prefix(name, "in "))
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

	if (!counts && has_rate && layout->format->sigrok) {
		set_sigrok_time(header);
		return true;
	}
	if (!counts && (seconds_power(unit, power) || seconds_power(name, power)))
		return true;
	*power = 0;
	if (counts || (has_rate && !after_prefix(name, "time"))) {
		layout->count_ns = layout->period_ns;
		return has_rate ||
		       file_error(header->input, "column '%.40s' counts samples of no stated rate",
				  name);
	}
	if ((!*unit && !name[strcspn(name, UNIT_MARKS)] && !layout->format->sigrok) ||
	    after_prefix(name, "X("))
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

static bool add_signal(struct header *header, const char *name, size_t index, unsigned int bit)
{
	struct signal_name *signal = &header->signals[header->num_signals];

	if (header->num_signals == MAX_CHANNELS)
		return file_error(header->input, "there are more than %d channels", MAX_CHANNELS);

	*signal = (struct signal_name) { .source = index * POD_BITS + bit };
	append(signal->name, CHANNEL_NAME_SIZE, "%s", name);
	header->num_signals++;

	return true;
}

/* A logic pod's column, "D15-D8" or "D0-D7", has its lowest channel in bit 0. */
static bool is_pod(const char *name, unsigned long *lowest)
{
	unsigned long ends[2];
	char *end;

	for (int i = 0; i < 2; i++, name = end + 1) {
		if (toupper((unsigned char)*name) != 'D' || !isdigit((unsigned char)name[1]))
			return false;
		ends[i] = strtoul(name + 1, &end, 10);
		if (*end != (i ? '\0' : '-'))
			return false;
	}
	*lowest = ends[ends[1] < ends[0]];

	return ends[ends[1] > ends[0]] - *lowest == POD_BITS - 1;
}

static bool add_column(struct header *header, size_t index)
{
	struct column *column = &header->layout->columns[index];
	const char *name = field_at(&header->names, index);
	char unit[UNIT_SIZE], pin[UNIT_SIZE];
	unsigned long lowest;

	column->is_pod = is_pod(name, &lowest);
	for (unsigned int bit = 0; column->is_pod && bit < POD_BITS; bit++) {
		snprintf(pin, sizeof(pin), "D%lu", lowest + bit);
		if (!add_signal(header, pin, index, bit))
			return false;
	}

	find_unit(header, index, unit);
	if (!volts_power(unit, &column->power))
		volts_power(name, &column->power);

	/* sigrok's columns are labelled with their units. */
	if (header->num_signals < header->sigrok_names.count)
		name = header->sigrok_names.list[header->num_signals];

	return column->is_pod || !*name || add_signal(header, name, index, 0);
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
			if (!add_column(header, i))
				return false;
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

static size_t count_levels(const struct csv_layout *layout)
{
	for (size_t i = layout->has_time; i < layout->count; i++)
		if (layout->columns[i].kind != COLUMN_OTHER || layout->columns[i].power ||
		    layout->columns[i].is_pod)
			return 0;

	return layout->count - layout->has_time;
}

bool csv_choose_columns(struct capture *capture, struct header *header)
{
	const struct signal_name *chosen[NUM_ROLES];
	struct csv_layout *layout = header->layout;

	if (!describe_columns(header))
		return false;

	capture->format = layout->format->name;
	if (!capture_choose(capture, header->signals, header->num_signals, chosen))
		return false;

	for (enum role role = 0; role < NUM_ROLES; role++) {
		if (!chosen[role])
			continue;

		layout->column_of[role] = chosen[role]->source / POD_BITS;
		layout->bit_of[role] = (unsigned int)(chosen[role]->source % POD_BITS);
		layout->columns[layout->column_of[role]].roles |= 1U << role;
		if ((role == VCC || role == VBL) && is_current(header, layout->column_of[role]))
			return file_error(header->input,
					  "column '%.40s' is a current; a supply's limits are for its voltage",
					  chosen[role]->name);
	}
	layout->levels = count_levels(layout);

	return true;
}
