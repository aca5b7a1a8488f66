/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CHECK_FILES_H
#define CHECK_FILES_H

#include "report/report.h"

/*
 * Judge the modes in each file; "-" is standard input. Without a spec, only
 * the cmo,* nodes of a device tree can be judged. Without all, a file that
 * marks modes as active yields only those.
 */
void check_files(struct report *report, const struct cmo_spec *spec, bool all,
		 char * const *paths, int count);

#endif
