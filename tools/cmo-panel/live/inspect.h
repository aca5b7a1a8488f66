/* SPDX-License-Identifier: GPL-2.0-only */
/* Ask the person in front of the panel about what software cannot see */

#ifndef LIVE_INSPECT_H
#define LIVE_INSPECT_H

#include "live/show.h"
#include "report/result.h"

/*
 * Add a check for each question, which is unknown if the show is NULL. Returns why the run cannot
 * go on, or NULL.
 */
const char *inspect(struct result *result, struct show *show);

#endif
