/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_READ_CSV_H
#define CAPTURE_READ_CSV_H

#include "capture/signal/capture.h"

/* The line is the first of the header. */
bool read_csv(struct capture *capture, char *line);

#endif
