/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a panel in the driver's table */

#ifndef PANELS_H
#define PANELS_H

#include "core/cmo-spec.h"

#define VENDOR_PREFIX "cmo,"

/* The panel at this place in the table, or NULL past the last one */
const struct cmo_spec *panel_at(unsigned int index);
/* A model in any letter case, with or without "cmo," or its suffix; NULL if unknown */
const struct cmo_spec *panel_by_name(const char *name);
/* The first known panel in a device tree's list of compatible strings, or NULL */
const struct cmo_spec *panel_by_compatible(const char *list, size_t size);
const char *panel_compatible(const struct cmo_spec *spec);
/* "V260B3-P02, V296W1-L01, ...", for messages */
const char *panel_names(void);

#endif
