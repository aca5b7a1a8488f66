// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <stdarg.h>

#include "base/text.h"
#include "report/result.h"

struct check new_check(enum check_id id)
{
	return (struct check) {
		.id = id,
		.name = check_kinds[id].name,
		.unit = check_kinds[id].unit,
		.required = check_kinds[id].required,
		.verdict = CMO_UNKNOWN,
		.value = NONE,
		.window = NO_WINDOW,
	};
}

struct check *result_add_check(struct result *result, enum check_id id)
{
	assert(result->num_checks < MAX_CHECKS);
	result->checks[result->num_checks] = new_check(id);

	return &result->checks[result->num_checks++];
}

static void __attribute__((format(printf, 2, 0)))
write_note(char note[NOTE_SIZE], const char *format, va_list args)
{
	vsnprintf(note, NOTE_SIZE, format, args);
	make_printable(note);
}

struct check *result_add_finding(struct result *result, enum check_id id,
				 enum cmo_verdict verdict, const char *format, ...)
{
	struct check *check = result_add_check(result, id);
	va_list args;

	check->verdict = verdict;
	check->unit = NULL;
	va_start(args, format);
	write_note(check->note, format, args);
	va_end(args);

	return check;
}

struct check *result_find_check(struct result *result, enum check_id id)
{
	for (unsigned int i = 0; i < result->num_checks; i++)
		if (result->checks[i].id == id)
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

void check_assume(struct check *check, bool assumed)
{
	check->window.min_assumed = assumed;
	check->window.max_assumed = assumed;
}

bool check_is_assumed(const struct check *check)
{
	return check->window.min_assumed || check->window.max_assumed;
}

static enum cmo_verdict counts_as(const struct check *check)
{
	return check->verdict == CMO_UNKNOWN && !check->required ? CMO_WARN : check->verdict;
}

bool check_is_worse(const struct check *check, const struct check *other)
{
	if (!other)
		return check->verdict != CMO_PASS;
	if (counts_as(check) != counts_as(other))
		return counts_as(check) > counts_as(other);

	/* A warning is something seen, so an unknown of the same weight must not hide it. */
	return check->verdict == CMO_WARN && other->verdict == CMO_UNKNOWN;
}

enum cmo_verdict check_weight(const struct check *check)
{
	return check->waived || check->uncounted ? CMO_PASS : counts_as(check);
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
	const struct window *window = &check->window;
	s64 margin = NONE;

	if (check->value == NONE)
		return NONE;
	if (window->min != NONE && (check->bound != BOUND_UPPER || window->max == NONE))
		margin = check->value - window->min;
	if (window->max != NONE && (margin == NONE || window->max - check->value < margin))
		margin = window->max - check->value;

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

char *format_syncs(char text[NUMBER_SIZE], const struct cmo_spec *spec)
{
	*text = '\0';
	if (spec && (spec->hsync_active.level || spec->vsync_active.level))
		append(text, NUMBER_SIZE, " %chsync %cvsync",
		       spec->hsync_active.level == CMO_LOW ? '-' : '+',
		       spec->vsync_active.level == CMO_LOW ? '-' : '+');

	return text;
}
