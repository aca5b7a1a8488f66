// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdarg.h>
#include <string.h>

#include "base/text.h"
#include "report/result.h"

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

static void __attribute__((format(printf, 2, 0)))
write_note(char note[NOTE_SIZE], const char *format, va_list args)
{
	vsnprintf(note, NOTE_SIZE, format, args);
	make_printable(note);
}

struct check *result_add_finding(struct result *result, const char *name,
				 enum cmo_verdict verdict, const char *format, ...)
{
	struct check *check = result_add_check(result, name);
	va_list args;

	check->verdict = verdict;
	va_start(args, format);
	write_note(check->note, format, args);
	va_end(args);

	return check;
}

struct check *result_find_check(struct result *result, const char *name)
{
	for (unsigned int i = 0; i < result->num_checks; i++)
		if (!strcmp(result->checks[i].name, name))
			return &result->checks[i];

	return NULL;
}

void result_note(struct result *result, const char *format, ...)
{
	va_list args;

	assert(result->num_notes < MAX_NOTES);
	va_start(args, format);
	write_note(result->notes[result->num_notes++], format, args);
	va_end(args);
}

void check_cure(struct check *check, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	write_note(check->cure, format, args);
	va_end(args);
}

enum cmo_verdict check_weight(const struct check *check)
{
	if (check->waived || check->uncounted)
		return CMO_PASS;

	return check->verdict == CMO_UNKNOWN && !check->required ? CMO_WARN : check->verdict;
}

enum cmo_verdict result_verdict(const struct result *result)
{
	enum cmo_verdict worst = CMO_PASS;

	for (unsigned int i = 0; i < result->num_checks; i++)
		if (check_weight(&result->checks[i]) > worst)
			worst = check_weight(&result->checks[i]);

	return worst;
}

s64 check_margin(const struct check *check)
{
	s64 margin = NONE;

	if (check->value == NONE)
		return NONE;
	if (check->min != NONE && (check->bound != BOUND_UPPER || check->max == NONE))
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

const char *check_verdict_name(const struct check *check)
{
	return check->waived ? "waived" : verdict_name(check->verdict);
}

char *format_mode(char text[MODE_TEXT_SIZE], const struct cmo_mode *mode)
{
	snprintf(text, MODE_TEXT_SIZE, "%s %u %u %u %u %u %u %u %u", FIXED(mode->clock_khz, 3),
		 mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal,
		 mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal);

	return text;
}
