/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef LIVE_DESCRIBE_H
#define LIVE_DESCRIBE_H

#include "panel/simple.h"

/* As describe_tree(), for this machine's tree and the modes that are on. The table may be NULL. */
bool describe_machine(const struct simple_table *simple);

#endif
