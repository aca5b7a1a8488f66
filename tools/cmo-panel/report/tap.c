// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report as TAP, with a test for each check and each error. A harness fails
 * it exactly when the exit code is not 0. What does not pass is never "ok": if
 * it does not stop the run, it is a TODO.
 */

#include "report/words.h"
#include "report/writers.h"

static unsigned long tests;

/* A bare '#' would begin a directive, so a board could have its failure skipped. */
static void print_escaped(FILE *out, const char *text)
{
	for (; *text; text++) {
		if (*text == '#' || *text == '\\')
			fputc('\\', out);
		fputc(*text, out);
	}
}

static void begin_test(FILE *out, bool ok, const char *subject, const char *name)
{
	if (!tests)
		fputs("TAP version 13\n", out);

	fprintf(out, "%s %lu - ", ok ? "ok" : "not ok", ++tests);
	print_escaped(out, subject);
	fputs(*subject ? ": " : "", out);
	print_escaped(out, name);
}

static void write_result(FILE *out, const struct report *report, const struct result *result)
{
	char subject[MESSAGE_SIZE], text[MESSAGE_SIZE];

	name_result(subject, result);
	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];
		bool ok = check->waived || check->verdict == CMO_PASS;

		begin_test(out, ok, subject, check->name);
		if (check->waived)
			fputs(" # SKIP waived", out);
		else if (!ok && !check_stops_the_run(report, check))
			fprintf(out, " # TODO %s", verdict_name(check->verdict));
		fprintf(out, "\n# %s: %s\n", check_verdict_name(check),
			describe_check(text, check));
	}

	for (unsigned int i = 0; i < result->num_notes; i++)
		fprintf(out, "# note: %s\n", result->notes[i]);
}

static void write_end(FILE *out, const struct report *report)
{
	char note[NOTE_SIZE];

	for (unsigned int i = 0; i < report->num_errors; i++) {
		begin_test(out, false, "error", report->errors[i]);
		fputc('\n', out);
	}

	for (size_t i = 0; next_unmatched(&report->baseline, &i, note);)
		fprintf(out, "# note: %s\n", note);

	fprintf(out, "# verdict: %s\n1..%lu\n", verdict_name(report->verdict), tests);
}

const struct writer tap_writer = { write_result, write_end };
