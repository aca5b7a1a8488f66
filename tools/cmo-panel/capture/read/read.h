/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_READ_READ_H
#define CAPTURE_READ_READ_H

#include "capture/signal/capture.h"

/* Read a capture of any format. The path is that of the file, or NULL for a pipe. */
bool capture_read(struct capture *capture, FILE *file, const char *path);

#endif
