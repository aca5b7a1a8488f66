/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A report is a stream of results. Each is written as it comes, in every format
 * that was asked for, so that a long run needs no more memory than a short one.
 */

#ifndef REPORT_H
#define REPORT_H

#include "report/baseline.h"
#include "report/outfile.h"
#include "report/result.h"

#define MAX_ERRORS	100
#define MAX_WAIVERS	64
#define IDENTITY_SIZE	128

/* What goes to standard output */
enum report_format { FORMAT_TEXT, FORMAT_JSON, FORMAT_TAP };

/* The machine that a live report is about. What is not known is empty. */
struct system {
	char kernel[IDENTITY_SIZE], model[IDENTITY_SIZE], serial[IDENTITY_SIZE];
	char host_driver[IDENTITY_SIZE], time[IDENTITY_SIZE];
};

/* Zero it, set what the user asked for, start it, add results and errors, and finish it. */
struct report {
	enum report_format format;
	const char *junit_path;
	bool strict, verbose;
	bool is_brief;		/* of many files, the text has only the findings */
	struct baseline baseline;
	const char *waivers[MAX_WAIVERS];
	unsigned int num_waivers;
	const struct system *system;	/* or NULL */

	unsigned long results;
	unsigned long checks[CMO_FAIL + 1];	/* that count, by their verdict */
	unsigned long waived;
	unsigned long skipped;	/* trees without an enabled panel */
	enum cmo_verdict verdict;
	bool warned;		/* some result is a warning */
	u64 waivers_used;	/* a bit for each */
	unsigned int num_errors;
	char *errors[MAX_ERRORS];
	struct outfile junit;
};

/* Open the report's file, if it has one. Returns false after an error. */
bool report_start(struct report *report);
/* Mark the checks that the user has waived. report_add() does this too. */
void report_waive(struct report *report, struct result *result);
void report_add(struct report *report, struct result *result);
/* Say what could not be judged. The exit code is then at least "trouble". */
void report_error(struct report *report, const char *format, ...) PRINTF(2);
/* Print the closing verdict, and return the exit code. */
enum exit_code report_finish(struct report *report);

#endif
