/* SPDX-License-Identifier: GPL-2.0-only */
/* One capture from several files, as a scope that saves each channel apart writes it */

#ifndef CAPTURE_READ_PARTS_H
#define CAPTURE_READ_PARTS_H

#include "capture/signal/capture.h"

/* The whole borrows the channels of parts that have been read, so free only those. */
bool join_parts(struct capture *whole, const struct capture *parts, size_t count);

#endif
