/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef CAPTURE_SIGNAL_FINISH_H
#define CAPTURE_SIGNAL_FINISH_H

#include "capture/signal/capture.h"

bool capture_finish(struct capture *capture);

#endif
