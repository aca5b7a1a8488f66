// SPDX-License-Identifier: GPL-2.0-only
/* How results add up, and the exit code that follows */

#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include <linux/kernel.h>

#include "base/text.h"
#include "report/writers.h"

static const struct writer * const writers[] = {
	[FORMAT_TEXT] = &text_writer,
	[FORMAT_JSON] = &json_writer,
	[FORMAT_TAP] = &tap_writer,
};

static bool junit_failed(struct report *report, int error)
{
	if (error)
		report_error(report, "cannot write %s: %s", report->junit_path,
			     outfile_error(&junit_file, error));

	return error;
}

static void carry_on(int number __always_unused)
{
}

bool report_start(struct report *report)
{
	/* The file must outlast a reader that has gone. A handler is not passed on to a command. */
	if (report->junit_path)
		signal(SIGPIPE, carry_on);

	return !report->junit_path ||
	       !junit_failed(report, outfile_open(&report->junit, &junit_file, report->junit_path));
}

void report_waive(struct report *report, struct result *result)
{
	for (unsigned int i = 0; i < result->num_checks; i++) {
		for (unsigned int j = 0; j < report->num_waivers; j++) {
			if (strcasecmp(result->checks[i].name, report->waivers[j]) != 0)
				continue;
			result->checks[i].waived = true;
			report->waivers_used |= 1ULL << j;
		}
	}
}

static void count_checks(struct report *report, const struct result *result)
{
	for (unsigned int i = 0; i < result->num_checks; i++) {
		const struct check *check = &result->checks[i];

		if (check->waived)
			report->waived++;
		else if (!check->uncounted)
			report->checks[check->verdict]++;
	}
}

void report_add(struct report *report, struct result *result)
{
	enum cmo_verdict verdict;

	report_waive(report, result);
	apply_baseline(&report->baseline, result);
	writers[report->format]->result(stdout, report, result);
	if (report->junit.stream)
		junit_writer.result(report->junit.stream, report, result);

	verdict = result_verdict(result);
	report->results++;
	count_checks(report, result);
	report->warned |= verdict == CMO_WARN;
	if (verdict > report->verdict)
		report->verdict = verdict;
}

/* JSON and TAP have the errors themselves. */
static bool reaches_the_same_reader(const struct report *report)
{
	struct stat out, err;

	return report->format != FORMAT_TEXT && !fstat(STDOUT_FILENO, &out) &&
	       !fstat(STDERR_FILENO, &err) && out.st_dev == err.st_dev && out.st_ino == err.st_ino;
}

static void keep_error(struct report *report, const char *text)
{
	if (report->num_errors < MAX_ERRORS)
		report->errors[report->num_errors++] = copy_of(text, strlen(text) + 1);
}

void report_error(struct report *report, const char *format, ...)
{
	char text[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	make_printable(text);
	for (unsigned int i = 0; i < report->num_errors; i++)
		if (!strcmp(text, report->errors[i]))
			return;
	if (!reaches_the_same_reader(report))
		complain("%s", text);

	keep_error(report, text);
}

/* Each of the two outputs tells if the other has failed. */
static void end_outputs(struct report *report)
{
	bool junit_is_lost = report->junit.stream &&
			     junit_failed(report, outfile_flush(&report->junit));
	char lost[MESSAGE_SIZE] = "";

	writers[report->format]->end(stdout, report);
	if (fflush(stdout) || ferror(stdout)) {
		append(lost, sizeof(lost), "cannot write the output: %s", strerror(errno));
		keep_error(report, lost);
	}
	if (report->junit.stream) {
		int error;

		junit_writer.end(report->junit.stream, report);
		error = outfile_close(&report->junit);
		junit_failed(report, junit_is_lost ? 0 : error);
	}
	if (*lost)
		die("%s", lost);
}

enum exit_code report_finish(struct report *report)
{
	bool trouble;

	if (!report->results)
		report->verdict = CMO_UNKNOWN;
	for (unsigned int i = 0; report->results && i < report->num_waivers; i++)
		if (!(report->waivers_used >> i & 1))
			complain("--waive %s matches no check %s", report->waivers[i],
				 is_check_name(report->waivers[i]) ? "in this report" :
				 "at all; 'cmo-panel list --checks' has their names");

	end_outputs(report);
	free_baseline(&report->baseline);
	trouble = report->num_errors;
	while (report->num_errors)
		free(report->errors[--report->num_errors]);

	if (report->verdict == CMO_FAIL || (report->strict && report->warned))
		return EXIT_FAIL;

	return trouble || report->verdict == CMO_UNKNOWN ? EXIT_TROUBLE : EXIT_PASS;
}
