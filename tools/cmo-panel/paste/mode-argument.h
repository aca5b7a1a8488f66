/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PASTE_MODE_ARGUMENT_H
#define PASTE_MODE_ARGUMENT_H

#include "core/cmo-spec.h"

/* Parse a Modeline, with or without its keyword and name. Returns what is wrong, or NULL. */
const char *parse_mode_argument(const char *text, struct cmo_mode *mode);

#endif
