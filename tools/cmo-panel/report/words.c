// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "base/text.h"
#include "report/words.h"

/* Limits are mostly round numbers, which read better without their zeros. */
static const char *trim_zeros(char *number)
{
	char *end = number + strlen(number);

	if (!strchr(number, '.'))
		return number;

	while (end[-1] == '0')
		*--end = '\0';
	if (end[-1] == '.')
		end[-1] = '\0';

	return number;
}

void describe_value(char text[CELL_SIZE], const struct check *check)
{
	static const char * const bounds[] = {
		[BOUND_NONE] = "",
		[BOUND_UPPER] = "at most ",
		[BOUND_LOWER] = "at least ",
	};

	*text = '\0';
	if (check->value == NONE) {
		append(text, CELL_SIZE, "%s", check->value_text);
		make_printable(text);
		return;
	}

	append(text, CELL_SIZE, "%s%s", bounds[check->bound], FIXED(check->value, check->decimals));
	if (check->uncertainty)
		append(text, CELL_SIZE, " +/-%s", FIXED(check->uncertainty, check->decimals));
	append(text, CELL_SIZE, " %s", check->unit);
}

void describe_window(char text[CELL_SIZE], const struct check *check)
{
	const char *min = trim_zeros(FIXED(check->window.min, check->decimals));
	const char *max = trim_zeros(FIXED(check->window.max, check->decimals));

	*text = '\0';
	if (check->window.typical_only && check->window.min == check->window.max)
		append(text, CELL_SIZE, "typically %s", min);
	else if (check->window.typical_only)
		append(text, CELL_SIZE, "typically %s to %s", min, max);
	else if (check->window.min != NONE && check->window.max != NONE)
		append(text, CELL_SIZE, "%s to %s", min, max);
	else if (check->window.min != NONE)
		append(text, CELL_SIZE, "at least %s", min);
	else if (check->window.max != NONE)
		append(text, CELL_SIZE, "at most %s", max);
	else
		append(text, CELL_SIZE, "%s", check->window_text);

	if (check_is_assumed(check) && !check->window.typical_only)
		append(text, CELL_SIZE, " (assumed)");
	make_printable(text);
}

static void add_part(char text[MESSAGE_SIZE], const char *separator, const char *heading,
		     const char *part)
{
	if (part && *part)
		append(text, MESSAGE_SIZE, "%s%s%s", *text ? separator : "", heading, part);
}

char *describe_check(char text[MESSAGE_SIZE], const struct check *check)
{
	char cell[CELL_SIZE];

	*text = '\0';
	describe_value(cell, check);
	add_part(text, "", "", cell);
	describe_window(cell, check);
	add_part(text, ", ", "wanted ", cell);
	add_part(text, "; ", "", check->note);
	add_part(text, "; ", "cure: ", check->cure);

	return make_printable(text);
}

char *describe_result(char text[MESSAGE_SIZE], const struct result *result)
{
	const struct origin *origin = &result->origin;

	*text = '\0';
	add_part(text, "", "", result->spec ? result->spec->name : result->panel);
	add_part(text, ", ", "", origin->file);
	if (origin->file && origin->line)
		append(text, MESSAGE_SIZE, ":%lu", origin->line);
	if (origin->file && origin->format)
		append(text, MESSAGE_SIZE, " (%s)", origin->format);
	add_part(text, ", ", "", origin->label);

	return make_printable(text);
}

char *describe_rate(char text[NUMBER_SIZE], const struct cmo_mode *mode)
{
	u64 pixels = (u64)mode->htotal * mode->vtotal;

	*text = '\0';
	if (pixels && mode->clock_khz)
		append(text, NUMBER_SIZE, "%s Hz",
		       FIXED(div_nearest(mode->clock_khz * 1000000ULL, pixels), 3));

	return text;
}

char *name_result(char text[MESSAGE_SIZE], const struct result *result)
{
	char rate[NUMBER_SIZE];

	describe_result(text, result);
	if (result->has_mode)
		add_part(text, ", ", "", describe_rate(rate, &result->mode));

	return text;
}
