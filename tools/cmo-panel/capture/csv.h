/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_CSV_H
#define CAPTURE_CSV_H

#include "capture/capture.h"

/* The line is the first of the header. */
bool read_csv(struct capture *capture, char *line);

#endif
