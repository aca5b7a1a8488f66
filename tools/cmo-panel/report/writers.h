/* SPDX-License-Identifier: GPL-2.0-only */
/* The formats of a report */

#ifndef REPORT_WRITERS_H
#define REPORT_WRITERS_H

#include "report/report.h"

/* A result is written before the report counts it. */
struct writer {
	void (*result)(FILE *out, const struct report *report, const struct result *result);
	void (*end)(FILE *out, const struct report *report);
};

extern const struct writer text_writer, json_writer, tap_writer, junit_writer;
extern const struct outfile_kind junit_file;

/* Whether the check alone makes the exit code other than 0 */
static inline bool check_stops_the_run(const struct report *report, const struct check *check)
{
	return check_weight(check) > (report->strict ? CMO_PASS : CMO_WARN);
}

#endif
