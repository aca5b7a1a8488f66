/* SPDX-License-Identifier: GPL-2.0-only */
/* Results and checks in words, for the writers. Each text is safe to print. */

#ifndef REPORT_WORDS_H
#define REPORT_WORDS_H

#include "report/result.h"

#define CELL_SIZE 96

/* "12.120 ms", "at most 12.120 ms" or "not measured"; empty for a check that is a sentence */
void describe_value(char text[CELL_SIZE], const struct check *check);
/* "0 to 50", "at least 500" or empty */
void describe_window(char text[CELL_SIZE], const struct check *check);
/* The value, the window, the note and the cure, on one line */
char *describe_check(char text[MESSAGE_SIZE], const struct check *check);
/* The panel, and where the result comes from */
char *describe_result(char text[MESSAGE_SIZE], const struct result *result);
/* "60.000 Hz" */
char *describe_rate(char text[NUMBER_SIZE], const struct cmo_mode *mode);
/* As describe_result(), and then the rate, which tells the modes of one place apart */
char *name_result(char text[MESSAGE_SIZE], const struct result *result);

#endif
