/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as JSON */

#ifndef PANEL_JSON_H
#define PANEL_JSON_H

#include "report/json.h"

/* Its model and compatible, its description by the properties' names, and the driver's modes */
struct json_object *panel_object(const struct cmo_spec *spec);

#endif
