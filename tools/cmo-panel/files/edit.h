/* SPDX-License-Identifier: GPL-2.0-only */
/* Print source to append to a file's tree. */

#ifndef FILES_EDIT_H
#define FILES_EDIT_H

#include "base/util.h"
#include "files/options.h"

/* Move its panels to this driver, or put the panel of --panel on its board. */
enum exit_code describe_file(const char *path, const struct board_options *options);
enum exit_code fix_file(const char *path, const struct board_options *options);

#endif
