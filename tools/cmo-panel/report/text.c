// SPDX-License-Identifier: GPL-2.0-only
/* The report as an aligned table, in ASCII for the sake of serial consoles */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fixed.h"
#include "base/text.h"
#include "report/report.h"

enum column { NAME, VALUE, WINDOW, MARGIN, SECTION, NUM_COLUMNS };

#define CELL_SIZE 96

struct row {
	char cells[NUM_COLUMNS][CELL_SIZE];
};

static void print_verdict(enum cmo_verdict verdict)
{
	static const char * const colours[] = {
		[CMO_PASS] = "32",
		[CMO_WARN] = "33",
		[CMO_UNKNOWN] = "35",
		[CMO_FAIL] = "1;31",
	};
	const char *no_color = getenv("NO_COLOR");
	const char *term = getenv("TERM");

	if (isatty(STDOUT_FILENO) && !(no_color && *no_color) && !(term && !strcmp(term, "dumb")))
		printf("\033[%sm%s\033[0m", colours[verdict], verdict_name(verdict));
	else
		fputs(verdict_name(verdict), stdout);
}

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

static void fill_window(char *cell, const struct check *check)
{
	const char *min = trim_zeros(FIXED(check->min, check->decimals));
	const char *max = trim_zeros(FIXED(check->max, check->decimals));

	if (check->min != NONE && check->max != NONE)
		append(cell, CELL_SIZE, "%s to %s", min, max);
	else if (check->min != NONE)
		append(cell, CELL_SIZE, "at least %s", min);
	else if (check->max != NONE)
		append(cell, CELL_SIZE, "at most %s", max);
	else
		append(cell, CELL_SIZE, "%s", check->window_text);

	if (check->assumed)
		append(cell, CELL_SIZE, " (assumed)");
}

static void fill_row(struct row *row, const struct check *check)
{
	char *value = row->cells[VALUE];
	s64 margin = check_margin(check);

	append(row->cells[NAME], CELL_SIZE, "%s", check->name);

	if (check->value == NONE) {
		append(value, CELL_SIZE, "%s", check->value_text[0] ? check->value_text : "?");
	} else {
		append(value, CELL_SIZE, "%s", FIXED(check->value, check->decimals));
		if (check->uncertainty)
			append(value, CELL_SIZE, " +/-%s",
			       FIXED(check->uncertainty, check->decimals));
		append(value, CELL_SIZE, " %s", check->unit);
	}

	fill_window(row->cells[WINDOW], check);
	if (margin != NONE)
		append(row->cells[MARGIN], CELL_SIZE, "%s%s", margin < 0 ? "" : "+",
		       FIXED(margin, check->decimals));
	if (check->section)
		append(row->cells[SECTION], CELL_SIZE, "%s", check->section);
}

static void print_table(const struct result *result)
{
	struct row rows[MAX_CHECKS + 1] = {
		{ { "check", "value", "window", "margin", "section" } }
	};
	int widths[NUM_COLUMNS] = { 0 };

	for (unsigned int i = 0; i <= result->num_checks; i++) {
		if (i)
			fill_row(&rows[i], &result->checks[i - 1]);
		for (int column = 0; column < NUM_COLUMNS; column++)
			if ((int)strlen(rows[i].cells[column]) > widths[column])
				widths[column] = (int)strlen(rows[i].cells[column]);
	}

	for (unsigned int i = 0; i <= result->num_checks; i++) {
		for (int column = 0; column < NUM_COLUMNS; column++)
			printf("  %-*s", widths[column], rows[i].cells[column]);
		fputs("  ", stdout);
		if (i)
			print_verdict(result->checks[i - 1].verdict);
		else
			fputs("verdict", stdout);
		putchar('\n');
	}
}

static void print_heading(const struct result *result)
{
	const struct origin *origin = &result->origin;
	char text[MESSAGE_SIZE] = "";

	append(text, sizeof(text), "%s", result->spec->name);
	if (origin->file)
		append(text, sizeof(text), ", %s", origin->file);
	if (origin->file && origin->line)
		append(text, sizeof(text), ":%lu", origin->line);
	if (origin->file && origin->format)
		append(text, sizeof(text), " (%s)", origin->format);
	if (origin->label)
		append(text, sizeof(text), ", %s", origin->label);

	puts(make_printable(text));
}

/* Checks in a row that have the same note share one line. */
static void print_check_notes(const struct result *result)
{
	const char *separator = "  ";

	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];
		char note[NOTE_SIZE];

		if (!check->note[0])
			continue;

		printf("%s%s", separator, check->name);
		separator = ", ";
		if (i + 1 < result->num_checks && !strcmp(check->note, check[1].note))
			continue;

		printf(": %s\n", make_printable(memcpy(note, check->note, sizeof(note))));
		separator = "  ";
	}
}

void text_print_result(const struct result *result)
{
	print_heading(result);
	print_table(result);
	print_check_notes(result);
	for (unsigned int i = 0; i < result->num_notes; i++)
		printf("  note: %s\n", result->notes[i]);
	if (result->has_nearest)
		printf("  nearest mode that passes: %s\n", MODE_TEXT(&result->nearest));
	putchar('\n');
}

void text_print_end(const struct report *report)
{
	fputs("verdict: ", stdout);
	print_verdict(report->verdict);
	puts(report->num_errors ? ", for what could be judged" : "");
}
