// SPDX-License-Identifier: GPL-2.0-only
/*
 * The report as JUnit XML, with a suite for each result and a case for each
 * check. It has a failure or an error exactly when the exit code is not 0. What
 * neither passes nor stops the run is skipped.
 */

#include <string.h>

#include "base/text.h"
#include "report/words.h"
#include "report/writers.h"

#define DECLARATION	"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
#define ROOT		"<testsuites name=\"cmo-panel\">\n"
#define OPENING		(DECLARATION ROOT)

const struct outfile_kind junit_file = {
	DECLARATION, ROOT,
	"it is not an earlier JUnit report of cmo-panel's; give --junit another name, or remove it",
};

enum outcome { PASSED, FAILED, IN_ERROR, SKIPPED, NUM_OUTCOMES };

static enum outcome outcome_of(const struct report *report, const struct check *check)
{
	if (check_stops_the_run(report, check))
		return check_weight(check) == CMO_UNKNOWN ? IN_ERROR : FAILED;

	return check->verdict == CMO_PASS && !check->waived ? PASSED : SKIPPED;
}

static void print_escaped(FILE *out, const char *text)
{
	char copy[MESSAGE_SIZE];

	snprintf(copy, sizeof(copy), "%s", text);
	for (const char *at = make_printable(copy); *at; at++) {
		if (strchr("<>&\"'", *at))
			fprintf(out, "&#%d;", *at);
		else
			fputc(*at, out);
	}
}

static void print_attribute(FILE *out, const char *name, const char *value)
{
	fprintf(out, " %s=\"", name);
	print_escaped(out, value);
	fputc('"', out);
}

static void print_property(FILE *out, const char *name, const char *value)
{
	fprintf(out, "      <property name=\"%s\"", name);
	print_attribute(out, "value", value);
	fputs("/>\n", out);
}

static void begin_suite(FILE *out, const struct report *report, const char *name,
			const unsigned int counts[NUM_OUTCOMES])
{
	const struct system *system = report->system;

	fputs("  <testsuite", out);
	print_attribute(out, "name", name);
	fprintf(out, " tests=\"%u\" failures=\"%u\" errors=\"%u\" skipped=\"%u\">\n",
		counts[PASSED] + counts[FAILED] + counts[IN_ERROR] + counts[SKIPPED],
		counts[FAILED], counts[IN_ERROR], counts[SKIPPED]);
	if (!system)
		return;

	fputs("    <properties>\n", out);
	print_property(out, "tool", VERSION);
	print_property(out, "kernel", system->kernel);
	print_property(out, "model", system->model);
	print_property(out, "serial", system->serial);
	print_property(out, "host_driver", system->host_driver);
	print_property(out, "time", system->time);
	fputs("    </properties>\n", out);
}

static void print_case(FILE *out, const char *suite, const char *name, enum outcome outcome,
		       const char *message)
{
	static const char * const elements[] = {
		[PASSED] = "system-out",
		[FAILED] = "failure",
		[IN_ERROR] = "error",
		[SKIPPED] = "skipped",
	};

	fputs("    <testcase", out);
	print_attribute(out, "classname", suite);
	print_attribute(out, "name", name);
	fprintf(out, "><%s", elements[outcome]);
	/* Some CI systems show only the attribute, and GitLab only the text. */
	if (outcome != PASSED)
		print_attribute(out, "message", message);
	fputc('>', out);
	print_escaped(out, message);
	fprintf(out, "</%s></testcase>\n", elements[outcome]);
}

/*
 * Some CI systems keep only the first of two cases with the same names. Each file counts
 * from 1, so that its names stay when another file is added.
 */
static unsigned long number_in_file(const char *file)
{
	static const char *last;
	static unsigned long number;

	number = file == last ? number + 1 : 1;
	last = file;

	return number;
}

static void write_result(FILE *out, const struct report *report, const struct result *result)
{
	char suite[MESSAGE_SIZE] = "", text[MESSAGE_SIZE];
	unsigned int counts[NUM_OUTCOMES] = { 0 };

	append(suite, sizeof(suite), "%lu %s", number_in_file(result->origin.file),
	       name_result(text, result));
	for (unsigned int i = 0; i < result->num_checks; i++)
		counts[outcome_of(report, &result->checks[i])]++;

	fputs(report->results ? "" : OPENING, out);
	begin_suite(out, report, suite, counts);
	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];
		char name[CELL_SIZE] = "", message[MESSAGE_SIZE] = "";
		unsigned int namesakes = 0;

		for (unsigned int j = 0; j < i; j++)
			namesakes += !strcmp(result->checks[j].name, check->name);
		append(name, sizeof(name), "%s", check->name);
		if (namesakes)
			append(name, sizeof(name), " %u", namesakes + 1);

		append(message, sizeof(message), "%s: %s", check_verdict_name(check),
		       describe_check(text, check));
		print_case(out, suite, name, outcome_of(report, check), message);
	}
	fputs("  </testsuite>\n", out);
}

static void write_end(FILE *out, const struct report *report)
{
	const unsigned int counts[NUM_OUTCOMES] = { [IN_ERROR] = report->num_errors };

	fputs(report->results ? "" : OPENING, out);
	if (report->num_errors) {
		begin_suite(out, report, "errors", counts);
		for (unsigned int i = 0; i < report->num_errors; i++)
			print_case(out, "errors", report->errors[i], IN_ERROR, report->errors[i]);
		fputs("  </testsuite>\n", out);
	}
	fputs("</testsuites>\n", out);
}

const struct writer junit_writer = { write_result, write_end };
