// SPDX-License-Identifier: GPL-2.0-only
/* The report for people, in ASCII for the sake of serial consoles */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "report/words.h"
#include "report/writers.h"

enum column { NAME, VALUE, WINDOW, MARGIN, SECTION, NUM_COLUMNS };

struct row {
	char cells[NUM_COLUMNS][CELL_SIZE];
};

/* Results of one line each, which share a heading and print each of their notes once */
static struct {
	char heading[MESSAGE_SIZE];	/* empty if none is open */
	char notes[MAX_NOTES][NOTE_SIZE];
	unsigned int num_notes;
} summary;

static void print_coloured(FILE *out, enum cmo_verdict verdict, const char *word, int width)
{
	static const char * const colours[] = {
		[CMO_PASS] = "32",
		[CMO_WARN] = "33",
		[CMO_UNKNOWN] = "35",
		[CMO_FAIL] = "1;31",
	};
	const char *no_color = getenv("NO_COLOR");
	const char *term = getenv("TERM");

	if (isatty(fileno(out)) && !(no_color && *no_color) && !(term && !strcmp(term, "dumb")))
		fprintf(out, "\033[%sm%-*s\033[0m", colours[verdict], width, word);
	else
		fprintf(out, "%-*s", width, word);
}

static void print_check_verdict(FILE *out, const struct check *check, int width)
{
	print_coloured(out, check->waived ? CMO_WARN : check->verdict, check_verdict_name(check),
		       width);
}

static void print_remark(FILE *out, const char *heading, const char *remark)
{
	char text[NOTE_SIZE];

	snprintf(text, sizeof(text), "%s", remark);
	fprintf(out, "%s%s\n", heading, make_printable(text));
}

static void fill_row(struct row *row, const struct check *check)
{
	s64 margin = check_margin(check);

	append(row->cells[NAME], CELL_SIZE, "%s", check->name);
	describe_value(row->cells[VALUE], check);
	if (!row->cells[VALUE][0] && (check->unit || !check->note[0]))
		append(row->cells[VALUE], CELL_SIZE, "?");
	describe_window(row->cells[WINDOW], check);
	if (margin != NONE)
		append(row->cells[MARGIN], CELL_SIZE, "%s%s", margin < 0 ? "" : "+",
		       FIXED(margin, check->decimals));
	if (check->section)
		append(row->cells[SECTION], CELL_SIZE, "%s", check->section);
}

static void print_table(FILE *out, const struct result *result)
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
		const struct check *check = i ? &result->checks[i - 1] : NULL;

		for (int column = 0; column < NUM_COLUMNS; column++)
			fprintf(out, "  %-*s", widths[column],
				make_printable(rows[i].cells[column]));
		fputs("  ", out);
		if (check)
			print_check_verdict(out, check, 0);
		else
			fputs("verdict", out);
		fputc('\n', out);
	}
}

/* Checks in a row that have the same note and cure share them. */
static void print_check_notes(FILE *out, const struct result *result)
{
	const char *separator = "  ";

	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];
		const char *rest = after_prefix(check->note, check->name);

		if (!check->note[0])
			continue;

		fprintf(out, "%s%s", separator, check->name);
		separator = ", ";
		if (i + 1 < result->num_checks && !strcmp(check->note, check[1].note) &&
		    !strcmp(check->cure, check[1].cure))
			continue;

		print_remark(out, ": ", rest && starts_with(rest, ": ") ? rest + 2 : check->note);
		if (check->cure[0])
			print_remark(out, "    cure: ", check->cure);
		separator = "  ";
	}
}

static bool passes(const struct check *check)
{
	return check->verdict == CMO_PASS && !check->waived;
}

static void print_passes(FILE *out, const struct result *result)
{
	char names[MESSAGE_SIZE] = "";

	for (unsigned int i = 0; i < result->num_checks; i++)
		if (passes(&result->checks[i]))
			append(names, sizeof(names), "%s%s", *names ? ", " : "",
			       result->checks[i].name);
	if (!*names)
		return;

	fputs("  ", out);
	print_coloured(out, CMO_PASS, verdict_name(CMO_PASS), 8);
	fprintf(out, "%s\n", names);
}

/* At the start of the line, where an editor looks for a compiler's */
static void print_place(FILE *out, const struct check *check)
{
	struct location location = check->location;

	if (location.file[0] && !passes(check))
		fprintf(out, "%s:%lu: ", make_printable(location.file), location.line);
	else
		fputs("  ", out);
}

/* Checks in a row that have the same cure share it. */
static void print_findings(FILE *out, const struct result *result, bool with_passes)
{
	if (!with_passes)
		print_passes(out, result);

	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];
		const char *rest = after_prefix(check->note, check->name);

		if (passes(check) && !with_passes)
			continue;

		print_place(out, check);
		print_check_verdict(out, check, 8);
		/* Probe's words begin with the name already. */
		if (!rest || *rest != ':')
			fprintf(out, "%s: ", check->name);
		print_remark(out, "", check->note);
		if (check->cure[0] &&
		    (i + 1 == result->num_checks || strcmp(check->cure, check[1].cure) != 0))
			print_remark(out, "          cure: ", check->cure);
	}
}

/* Those of its checks that have a unit, or those that have none */
static const struct result *part_of(const struct result *result, bool with_unit)
{
	static struct result part;

	part.num_checks = 0;
	for (unsigned int i = 0; i < result->num_checks; i++)
		if (with_unit == !!check_kinds[result->checks[i].id].unit)
			part.checks[part.num_checks++] = result->checks[i];

	return &part;
}

static void print_checks(FILE *out, const struct report *report, const struct result *result)
{
	if (result->layout == LAYOUT_STEPS || result->layout == LAYOUT_FINDINGS) {
		print_findings(out, result, result->layout == LAYOUT_STEPS || report->verbose);
		return;
	}

	if (result->layout == LAYOUT_SUMMARY) {
		print_findings(out, part_of(result, false), true);
		result = part_of(result, true);
	}
	if (result->num_checks)
		print_table(out, result);
	print_check_notes(out, result);
}

static void end_summary(FILE *out)
{
	if (!summary.heading[0])
		return;

	for (unsigned int i = 0; i < summary.num_notes; i++)
		print_remark(out, "  note: ", summary.notes[i]);
	fputc('\n', out);
	summary.heading[0] = '\0';
	summary.num_notes = 0;
}

static void keep_note(const char *note)
{
	for (unsigned int i = 0; i < summary.num_notes; i++)
		if (!strcmp(summary.notes[i], note))
			return;

	if (summary.num_notes < MAX_NOTES)
		snprintf(summary.notes[summary.num_notes++], NOTE_SIZE, "%s", note);
}

static void print_line(FILE *out, const struct result *result, const char *heading)
{
	char rate[NUMBER_SIZE];

	if (strcmp(heading, summary.heading) != 0) {
		end_summary(out);
		snprintf(summary.heading, sizeof(summary.heading), "%s", heading);
		fprintf(out, "%s\n", heading);
	}

	fputs("  ", out);
	print_coloured(out, CMO_PASS, verdict_name(CMO_PASS), 8);
	fprintf(out, "%-11s%s", describe_rate(rate, &result->mode), MODE_TEXT(&result->mode));
	for (unsigned int i = 0; i < result->num_checks; i++)
		if (result->checks[i].waived)
			fprintf(out, ", %s waived", result->checks[i].name);
	fputc('\n', out);

	for (unsigned int i = 0; i < result->num_notes; i++)
		keep_note(result->notes[i]);
}

/* An included file's line is of no use without the board that it was judged in. */
static void print_brief_finding(FILE *out, const struct result *result, const struct check *check)
{
	const struct location *location = &check->location;
	const char *file = result->origin.file ? result->origin.file : "";
	char place[MESSAGE_SIZE] = "", text[MESSAGE_SIZE];
	unsigned long line = location->file[0] ? location->line : result->origin.line;
	bool is_included = location->file[0] && strcmp(location->file, file) != 0;
	const char *rest = after_prefix(describe_check(text, check), check->name);

	append(place, sizeof(place), "%s", location->file[0] ? location->file : file);
	if (line)
		append(place, sizeof(place), ":%lu", line);
	fprintf(out, "%s: ", make_printable(place));
	print_check_verdict(out, check, 0);
	fprintf(out, " %s: %s", check->name, rest && starts_with(rest, ": ") ? rest + 2 : text);
	snprintf(place, sizeof(place), " (in %s)", file);
	fprintf(out, "%s\n", is_included ? make_printable(place) : "");
}

/* Most boards of a BSP have no datasheet, which the counts show. */
static void print_brief(FILE *out, const struct report *report, const struct result *result)
{
	for (const struct check *check = result->checks;
	     check < result->checks + result->num_checks; check++) {
		bool is_usual = check->id == CHECK_DATASHEET && !result->spec &&
				check->verdict == CMO_UNKNOWN && !report->strict;

		if (check_weight(check) != CMO_PASS && !is_usual)
			print_brief_finding(out, result, check);
	}
}

static void write_result(FILE *out, const struct report *report, const struct result *result)
{
	char heading[MESSAGE_SIZE];

	describe_result(heading, result);
	if (result->layout == LAYOUT_OMITTED)
		return;

	if (report->is_brief) {
		print_brief(out, report, result);
		return;
	}
	if (result->layout == LAYOUT_LINE && result_verdict(result) == CMO_PASS) {
		print_line(out, result, heading);
		return;
	}

	end_summary(out);
	if (heading[0])
		fprintf(out, "%s\n", heading);
	print_checks(out, report, result);
	for (unsigned int i = 0; i < result->num_notes; i++)
		print_remark(out, "  note: ", result->notes[i]);
	if (result->has_nearest)
		fprintf(out, "  nearest mode that passes: %s%s\n", MODE_TEXT(&result->nearest),
			SYNCS_TEXT(result->spec));
	fputc('\n', out);
}

static void print_count(FILE *out, unsigned long count, const char *noun, const char *rest)
{
	if (count)
		fprintf(out, ", %lu %s%s%s", count, noun, count == 1 ? "" : "s", rest);
}

static void print_counts(FILE *out, const struct report *report)
{
	unsigned long faults = report->checks[CMO_FAIL];

	if (faults)
		fprintf(out, "%lu fault%s found", faults, faults == 1 ? "" : "s");
	else
		fputs("no fault found", out);
	if (report->num_errors)
		fputs(" in what could be judged", out);
	print_count(out, report->checks[CMO_WARN], "warning", "");
	print_count(out, report->checks[CMO_UNKNOWN], "check", " not judged");
	print_count(out, report->waived, "check", " waived");
	print_count(out, report->skipped, "tree", " without an enabled LVDS panel skipped");
}

static void write_end(FILE *out, const struct report *report)
{
	char note[NOTE_SIZE];

	end_summary(out);
	if (!report->results)
		return;

	for (size_t i = 0; next_unmatched(&report->baseline, &i, note);)
		print_remark(out, "note: ", note);

	fputs("verdict: ", out);
	print_coloured(out, report->verdict, verdict_name(report->verdict), 0);
	fputs(" (", out);
	print_counts(out, report);
	fputs(")\n", out);
}

const struct writer text_writer = { write_result, write_end };
