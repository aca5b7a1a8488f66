/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_VCD_H
#define CAPTURE_VCD_H

#include "capture/capture.h"

/* The line is the first of the header. */
bool read_vcd(struct capture *capture, char *line);

#endif
