/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A report is a stream of results, each a list of checks. It is printed as it
 * comes, as a table or as JSON, and knows nothing of where results come from.
 */

#ifndef REPORT_H
#define REPORT_H

#include "base/fixed.h"
#include "core/cmo-spec.h"

/* A number that is not known, or a limit that does not exist */
#define NONE		INT64_MIN

#define MAX_CHECKS	20
#define MAX_NOTES	12
#define MAX_ERRORS	100
#define NOTE_SIZE	256

struct check {
	const char *name;
	enum cmo_verdict verdict;
	bool required;		/* if it is unknown, so is its result */
	bool assumed;		/* the window is not all from the datasheet */
	const char *section;	/* of the datasheet, or NULL */
	const char *unit;
	unsigned int decimals;	/* the numbers are in units of 10^-decimals */
	s64 value, min, max;
	s64 uncertainty;	/* of the value, either way */
	/* In place of the numbers, for what is not one number */
	char value_text[NUMBER_SIZE], window_text[NUMBER_SIZE];
	char note[NOTE_SIZE];
};

/* Any member may be 0 or NULL. The strings may come from the input. */
struct origin {
	const char *file;
	unsigned long line;
	const char *format;	/* "kms", "modetest", "vcd", ... */
	const char *label;	/* a connector, a node or a power cycle */
};

struct result {
	const struct cmo_spec *spec;
	struct origin origin;
	bool has_mode, has_nearest;
	struct cmo_mode mode;
	struct cmo_mode nearest;	/* a mode that passes, when this one does not */
	struct check checks[MAX_CHECKS];
	unsigned int num_checks;
	char notes[MAX_NOTES][NOTE_SIZE];
	unsigned int num_notes;
};

/* Zero it, set json and strict, add results and errors, and finish it. */
struct report {
	bool json, strict;
	unsigned long results;
	enum cmo_verdict verdict;
	bool warned;		/* some result is a warning */
	unsigned int num_errors;
	char *errors[MAX_ERRORS];
};

/* Add a check that is unknown and has no numbers yet. */
struct check *result_add_check(struct result *result, const char *name);
void result_note(struct result *result, const char *format, ...) PRINTF(2);
enum cmo_verdict result_verdict(const struct result *result);

/* The distance to the nearer limit, negative outside the window; or NONE */
s64 check_margin(const struct check *check);
const char *verdict_name(enum cmo_verdict verdict);

void report_add(struct report *report, const struct result *result);
/* Say what could not be judged. The exit code is then at least "trouble". */
void report_error(struct report *report, const char *format, ...) PRINTF(2);
/* Print the closing verdict, and return the exit code. */
enum exit_code report_finish(struct report *report);

/* The two forms, for report.c */
void text_print_result(const struct result *result);
void text_print_end(const struct report *report);
void json_print_result(const struct report *report, const struct result *result);
void json_print_end(const struct report *report);

/* The numbers of a Modeline, as --mode takes them */
#define MODE_TEXT_SIZE	128
char *format_mode(char text[MODE_TEXT_SIZE], const struct cmo_mode *mode);
#define MODE_TEXT(mode)	format_mode((char[MODE_TEXT_SIZE]) { 0 }, mode)

#endif
