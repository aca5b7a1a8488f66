/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_FINISH_H
#define CAPTURE_FINISH_H

#include "capture/capture.h"

bool capture_finish(struct capture *capture);

#endif
