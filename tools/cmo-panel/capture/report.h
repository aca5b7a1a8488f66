/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_REPORT_H
#define CAPTURE_REPORT_H

#include "capture/signal/capture.h"
#include "report/report.h"

/* Ask this before a long capture is read. Returns false after an error. */
bool may_write_svg(struct report *report, const char *path);
/* Add a result for each power cycle, and draw the worst ones unless svg_path is NULL. */
void report_capture(struct report *report, const struct cmo_spec *spec,
		    const struct capture *capture, const char *name, const char *svg_path);

#endif
