// SPDX-License-Identifier: GPL-2.0-only
/* How verdicts add up, and the exit code that follows */

#include <assert.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/fixed.h"
#include "base/text.h"
#include "report/report.h"

struct check *result_add_check(struct result *result, const char *name)
{
	struct check *check;

	assert(result->num_checks < MAX_CHECKS);
	check = &result->checks[result->num_checks++];
	*check = (struct check) {
		.name = name,
		.verdict = CMO_UNKNOWN,
		.value = NONE,
		.min = NONE,
		.max = NONE,
	};

	return check;
}

void result_note(struct result *result, const char *format, ...)
{
	va_list args;
	char *note;

	assert(result->num_notes < MAX_NOTES);
	note = result->notes[result->num_notes++];
	va_start(args, format);
	vsnprintf(note, NOTE_SIZE, format, args);
	va_end(args);
	make_printable(note);
}

enum cmo_verdict result_verdict(const struct result *result)
{
	enum cmo_verdict worst = CMO_PASS;

	for (unsigned int i = 0; i < result->num_checks; i++) {
		enum cmo_verdict verdict = result->checks[i].verdict;

		if (verdict == CMO_UNKNOWN && !result->checks[i].required)
			verdict = CMO_WARN;
		if (verdict > worst)
			worst = verdict;
	}

	return worst;
}

s64 check_margin(const struct check *check)
{
	s64 margin = NONE;

	if (check->value == NONE)
		return NONE;
	if (check->min != NONE)
		margin = check->value - check->min;
	if (check->max != NONE && (margin == NONE || check->max - check->value < margin))
		margin = check->max - check->value;

	return margin;
}

const char *verdict_name(enum cmo_verdict verdict)
{
	static const char * const names[] = {
		[CMO_PASS] = "pass",
		[CMO_WARN] = "warn",
		[CMO_UNKNOWN] = "unknown",
		[CMO_FAIL] = "fail",
	};

	return names[verdict];
}

char *format_mode(char text[MODE_TEXT_SIZE], const struct cmo_mode *mode)
{
	snprintf(text, MODE_TEXT_SIZE, "%s %u %u %u %u %u %u %u %u", FIXED(mode->clock_khz, 3),
		 mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal,
		 mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal);

	return text;
}

void report_add(struct report *report, const struct result *result)
{
	enum cmo_verdict verdict = result_verdict(result);

	if (report->json)
		json_print_result(report, result);
	else
		text_print_result(result);

	report->results++;
	report->warned |= verdict == CMO_WARN;
	if (verdict > report->verdict)
		report->verdict = verdict;
}

void report_error(struct report *report, const char *format, ...)
{
	char text[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	make_printable(text);
	complain("%s", text);

	if (report->num_errors < MAX_ERRORS)
		report->errors[report->num_errors++] =
			memcpy(grow(NULL, strlen(text) + 1, 1), text, strlen(text) + 1);
}

enum exit_code report_finish(struct report *report)
{
	bool trouble = report->num_errors;

	if (!report->results)
		report->verdict = CMO_UNKNOWN;

	if (report->json)
		json_print_end(report);
	else if (report->results)
		text_print_end(report);

	while (report->num_errors)
		free(report->errors[--report->num_errors]);

	if (report->verdict == CMO_FAIL || (report->strict && report->warned))
		return EXIT_FAIL;

	return trouble || report->verdict == CMO_UNKNOWN ? EXIT_TROUBLE : EXIT_PASS;
}
