/* SPDX-License-Identifier: GPL-2.0-only */
/* The findings of an earlier report, which a later run accepts board by board */

#ifndef REPORT_BASELINE_H
#define REPORT_BASELINE_H

#include "report/result.h"

/* Zero it to start. */
struct baseline {
	struct known_finding *findings;
	size_t count;
};

/* Add those of a report from --json. Returns false with the reason in why. */
bool read_baseline(struct baseline *baseline, const char *path, char why[MESSAGE_SIZE]);
/* Waive each check that an unused entry matches, unless it has become worse. */
void apply_baseline(struct baseline *baseline, struct result *result);
/* A note on the next entry that has matched nothing, from *index on; or NULL */
char *next_unmatched(const struct baseline *baseline, size_t *index, char note[NOTE_SIZE]);
void free_baseline(struct baseline *baseline);

#endif
