/* SPDX-License-Identifier: GPL-2.0-only */
/* What the running kernel was built with, as far as /lib/modules shows */

#ifndef LIVE_KMS_MODULES_H
#define LIVE_KMS_MODULES_H

#include "dt/tree.h"

enum module_state { MODULE_UNKNOWN, MODULE_ABSENT, MODULE_LOADABLE, MODULE_BUILT_IN };

/* The name is that of its file, such as "panel-lvds". */
enum module_state find_module(const char *name);
/* The name of a loadable module that takes the node; false if there is none. */
bool find_module_for(const struct dt_node *node, char name[DT_NAME_SIZE]);

#endif
