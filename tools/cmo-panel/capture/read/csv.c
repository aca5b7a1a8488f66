// SPDX-License-Identifier: GPL-2.0-only
/* The rows of a CSV capture */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "capture/read/csv-fields.h"
#include "capture/read/csv-header.h"
#include "capture/read/csv-spacing.h"
#include "capture/read/csv.h"

#define SHORT_ROW	128

struct csv {
	struct capture *capture;
	struct input *input;
	struct csv_layout layout;
	struct spacing spacing;

	/* Without a time column, most rows are the same as the one before. */
	char last[SHORT_ROW];
	size_t last_length;
	u64 repeats;
};

struct row {
	const char *time, *values[NUM_ROLES];
	int time_power;
	u64 logic;
};

/* As csv_field(), but quick for a logic level or a bare number, which nearly all fields are */
static inline char *next_field(char **rest, char separator)
{
	char *field = *rest, *end = field;

	/* Blanks and the quote come first in ASCII. */
	while (*end > '"' && *end != separator)
		end++;
	if (end == field || (*end && *end != separator))
		return csv_field(rest, separator);

	*rest = *end ? end + 1 : NULL;
	*end = '\0';

	return field;
}

static bool split_row(struct csv *csv, char *rest, struct row *row)
{
	const struct csv_layout *layout = &csv->layout;
	const char *field = "";

	for (size_t i = 0; i < layout->count; i++) {
		const struct column *column = &layout->columns[i];

		if (!rest)
			return line_error(csv->input, "the row is cut after %zu of %zu columns", i,
					  layout->count);

		field = next_field(&rest, layout->separator);
		if (column->kind == COLUMN_TIME) {
			row->time = field;
			row->time_power = column->power;
			continue;
		}

		row->logic = row->logic * 3 + (field[0] == '1' && !field[1]);
		for (unsigned int left = column->roles; left; left &= left - 1)
			row->values[__builtin_ctz(left)] = field;
		if (column->kind == COLUMN_SECOND_TIME && row->time &&
		    strcmp(field, row->time) != 0)
			return line_error(csv->input, "the time columns differ; export only one");
	}

	/* The file may be cut inside its last number, unless that is a logic level. */
	if (!rest && csv->input->unterminated) {
		const struct column *last = &layout->columns[layout->count - 1];

		if (!*field || last->kind == COLUMN_TIME)
			return line_error(csv->input, "the row is cut");
		for (enum role role = 0; role < NUM_ROLES; role++)
			if (last->roles >> role & 1 &&
			    (field[1] || last->is_pod || csv->capture->channels[role].analogue))
				row->values[role] = NULL;
	}

	while (rest)
		if (*csv_field(&rest, layout->separator))
			return line_error(csv->input, "the row has more than %zu columns%s",
					  layout->count, layout->separator != ',' ? "" :
					  "; decimal commas between commas are ambiguous");

	return true;
}

static bool time_of_count(struct csv *csv, double count, s64 *at_ns)
{
	double ns = csv->layout.start_ns + count * csv->layout.count_ns;

	if (!(ns > -4e18 && ns < 4e18))
		return line_error(csv->input, "the time is out of range");

	*at_ns = (s64)(ns < 0 ? ns - 0.5 : ns + 0.5);

	return true;
}

static inline bool time_of_number(struct csv *csv, const struct decimal *time, int power,
				  s64 *at_ns)
{
	if (csv->layout.count_ns > 0)
		return time_of_count(csv, decimal_to_double(time, 0), at_ns);

	spacing_note_digit(&csv->spacing, time, power);

	return decimal_to_fixed(time, -9 - power, at_ns) ||
	       line_error(csv->input, "the time is out of range");
}

static bool read_time(struct csv *csv, const struct row *row, s64 *at_ns)
{
	struct decimal time;
	const char *end;

	if (!row->time)
		return time_of_count(csv, (double)csv->spacing.rows, at_ns);

	end = scan_decimal(row->time, &time);
	if (end && *end == '-')
		end = scan_date(row->time, &time);
	if (!end || *end)
		return line_error(csv->input, "'%.40s' is no time", row->time);

	return time_of_number(csv, &time, row->time_power, at_ns);
}

/* A byte, in hex or in decimal */
static bool read_pod(struct csv *csv, enum role role, const char *text)
{
	struct decimal number;
	char *hex_end;
	const char *end;
	s64 byte = -1;

	if (after_prefix(text, "0x")) {
		byte = strtol(text, &hex_end, 16);
		end = hex_end;
	} else {
		end = scan_decimal(text, &number);
		if (end && !decimal_to_fixed(&number, 0, &byte))
			return false;
	}
	if (!end || *end || byte < 0 || byte > UINT8_MAX)
		return false;

	capture_value(csv->capture, role, (byte >> csv->layout.bit_of[role] & 1) * LOGIC_HIGH_UV);

	return true;
}

/* PicoScope's words for a voltage outside its range */
static bool read_infinity(struct csv *csv, enum role role, const char *text)
{
	const char *word = text + (*text == '-' || *text == '+');

	if (strcmp(word, "\xe2\x88\x9e") != 0 && strcasecmp(word, "Infinity") != 0 &&
	    strcasecmp(word, "inf") != 0)
		return false;

	capture_out_of_range(csv->capture, role, *text == '-');

	return true;
}

static bool read_value(struct csv *csv, enum role role, const char *text)
{
	const struct column *column = &csv->layout.columns[csv->layout.column_of[role]];
	struct decimal volts;
	const char *end;

	if (column->is_pod && *text)
		return read_pod(csv, role, text);
	if ((text[0] == '0' || text[0] == '1') && !text[1] && !column->power) {
		capture_value(csv->capture, role, text[0] == '1' ? LOGIC_HIGH_UV : 0);
		return true;
	}

	end = scan_decimal(text, &volts);
	if (end && !*end)
		capture_volts(csv->capture, role, &volts, column->power);
	else if (!*text || !strcasecmp(text, "nan") || !strcasecmp(text, "x"))
		capture_unknown(csv->capture, role);
	else
		return read_infinity(csv, role, text);

	return true;
}

static inline bool begin_row(struct csv *csv, s64 at_ns, u64 logic)
{
	struct timebase *timebase = &csv->capture->timebase;
	s64 before_ns = timebase->end_ns;

	if (!capture_advance(csv->capture, at_ns))
		return false;

	spacing_note_row(&csv->spacing, timebase, before_ns, logic);

	return true;
}

static bool read_any_row(struct csv *csv, char *line)
{
	struct row row = { 0 };
	s64 at_ns = 0;

	if (!split_row(csv, line, &row) || !read_time(csv, &row, &at_ns) ||
	    !begin_row(csv, at_ns, row.logic))
		return false;

	for (enum role role = 0; role < NUM_ROLES; role++)
		if (row.values[role] && !read_value(csv, role, row.values[role]))
			return line_error(csv->input, "'%.40s' is no value for channel '%s'",
					  row.values[role], csv->capture->channels[role].name);

	return true;
}

/* Where the levels begin, if the row is as plain as "0.000002,1,0,1"; or NULL */
static const char *match_levels(const struct csv *csv, const char *at, struct decimal *time,
				u64 *logic)
{
	char separator = csv->layout.separator;
	const char *levels;

	if (!csv->layout.levels)
		return NULL;
	if (csv->layout.has_time) {
		at = scan_number(at, separator != ',', time);
		if (!at || *at++ != separator)
			return NULL;
	}

	levels = at;
	for (size_t left = csv->layout.levels; *at == '0' || *at == '1'; at += 2) {
		*logic = *logic * 3 + (u64)(*at - '0');
		if (!--left)
			return at[1] ? NULL : levels;
		if (at[1] != separator)
			break;
	}

	return NULL;
}

/* The largest captures are of plain logic rows, which need not be cut into fields. */
static bool read_row(struct csv *csv, char *line)
{
	struct decimal time;
	s64 at_ns = 0;
	u64 logic = 0;
	const char *levels = match_levels(csv, line, &time, &logic);
	bool ok;

	if (!levels) {
		/* The rest are most likely the same. */
		csv->layout.levels = 0;
		return read_any_row(csv, line);
	}

	if (csv->layout.has_time)
		ok = time_of_number(csv, &time, csv->layout.columns[0].power, &at_ns);
	else
		ok = time_of_count(csv, (double)csv->spacing.rows, &at_ns);
	if (!ok || !begin_row(csv, at_ns, logic))
		return false;

	for (size_t i = 0; i < csv->capture->num_present; i++) {
		enum role role = csv->capture->present[i];
		s64 level = levels[2 * (csv->layout.column_of[role] - csv->layout.has_time)] - '0';

		capture_value(csv->capture, role, level * LOGIC_HIGH_UV);
	}

	return true;
}

/* Of a stretch of equal rows, only the first and the last say anything. */
static bool read_repeats(struct csv *csv)
{
	if (!csv->repeats)
		return true;

	csv->spacing.rows += csv->repeats - 1;
	csv->repeats = 0;

	return read_row(csv, csv->last);
}

static bool read_untimed_row(struct csv *csv, char *line)
{
	size_t length = csv->input->length;

	if (length == csv->last_length && !memcmp(line, csv->last, length)) {
		csv->repeats++;
		return true;
	}
	if (!read_repeats(csv))
		return false;

	csv->last_length = length < SHORT_ROW ? length : 0;
	memcpy(csv->last, line, csv->last_length + 1);

	return read_row(csv, line);
}

bool read_csv(struct capture *capture, char *line)
{
	struct csv csv = { .capture = capture, .input = &capture->input };
	bool ok;

	line = csv_read_header(capture, line, &csv.layout);
	ok = line;
	if (ok)
		spacing_start(&csv.spacing, &csv.layout, &capture->timebase);

	for (; ok && line; line = input_line(csv.input))
		if (is_digit(*line) || !csv_is_filler(&csv.layout, line))
			ok = csv.layout.has_time ? read_row(&csv, line) :
						   read_untimed_row(&csv, line);

	ok = ok && read_repeats(&csv);
	if (ok)
		spacing_finish(&csv.spacing, &capture->timebase);
	free(csv.layout.columns);

	return ok;
}
