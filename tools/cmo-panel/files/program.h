/* SPDX-License-Identifier: GPL-2.0-only */
/* Run another program as a filter, without a shell and under limits */

#ifndef FILES_PROGRAM_H
#define FILES_PROGRAM_H

#include "base/util.h"

/* An empty file in memory, to read and write */
FILE *scratch_file(void);
/* Returns its output as a scratch file; or NULL, with its first error in why. */
FILE *run_program(const char * const *argv, FILE *input, char why[MESSAGE_SIZE]);

#endif
