/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a panel in the driver's table */

#ifndef PANELS_H
#define PANELS_H

#include "core/cmo-spec.h"
#include "dt/tree.h"

#define VENDOR_PREFIX "cmo,"

/* The panel at this place in the table, or NULL past the last one */
const struct cmo_spec *panel_at(unsigned int index);
/* A model in any letter case, with or without "cmo," or its suffix; NULL if unknown */
const struct cmo_spec *panel_by_name(const char *name);
/* The first known panel in a device tree's list of compatible strings, or NULL */
const struct cmo_spec *panel_by_compatible(const char *list, size_t size);
/* Whether the node is meant for this driver, even if the driver does not know its model */
bool is_panel_node(const struct dt_node *node);
/* The panel that such a node is; or NULL, with the reason in why */
const struct cmo_spec *panel_in_node(const struct dt_node *node, char why[MESSAGE_SIZE]);
/* The modes that the driver offers for the node, the preferred one first; false past the last */
bool node_offers_mode(const struct dt_node *node, const struct cmo_spec *spec, unsigned int index,
		      struct cmo_mode *mode);
bool same_panel(const struct cmo_spec *a, const struct cmo_spec *b);
const char *panel_compatible(const struct cmo_spec *spec);

/* The frame-rate windows in Hz, as in "47 to 53 and 57 to 63" */
#define RATES_TEXT_SIZE	192
char *format_rates(char text[RATES_TEXT_SIZE], const struct cmo_spec *spec);
#define RATES_TEXT(spec)	format_rates((char[RATES_TEXT_SIZE]) { 0 }, spec)

/* "V260B3-P02, V296W1-L01, ...", for messages */
const char *panel_names(void);

#endif
