/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a panel, in the driver's table or in a device tree */

#ifndef PANELS_H
#define PANELS_H

#include "core/cmo-description.h"
#include "core/cmo-offers.h"
#include "dt/tree.h"

#define VENDOR_PREFIX "cmo,"

/* The panel at this place in the table, or NULL past the last one */
const struct cmo_spec *panel_at(unsigned int index);
/* A model in any letter case, with or without "cmo," or its suffix; NULL if unknown */
const struct cmo_spec *panel_by_name(const char *name);
/* Whether the node is meant for this driver, even if the driver does not know its model */
bool is_panel_node(const struct dt_node *node);
/* The panel that such a node is; or NULL, with the reason in why */
const struct cmo_spec *panel_in_node(const struct dt_node *node, char why[MESSAGE_SIZE]);
/* Whether probe would refuse the node's description; the second also reports each fault. */
bool is_refused(const struct dt_node *node);
bool find_faults(const struct dt_node *node, struct cmo_faults *faults);
struct cmo_clocks node_clocks(const struct dt_node *node);
/* The modes that the driver offers for the node, the preferred one first; false past the last */
bool node_offers_mode(const struct dt_node *node, const struct cmo_spec *spec, unsigned int index,
		      struct cmo_mode *mode);
/* Whether the two have one name and the same limits. Their modes may differ. */
bool same_panel(const struct cmo_spec *a, const struct cmo_spec *b);
/* Say how a node's panel differs from the one that --panel gave. */
void explain_other_panel(char why[MESSAGE_SIZE], const struct cmo_spec *node,
			 const struct cmo_spec *asked);
const char *panel_compatible(const struct cmo_spec *spec);

/* The frame-rate windows in Hz, as in "47 to 53 and 57 to 63" */
#define RATES_TEXT_SIZE	192
char *format_rates(char text[RATES_TEXT_SIZE], const struct cmo_spec *spec);
#define RATES_TEXT(spec)	format_rates((char[RATES_TEXT_SIZE]) { 0 }, spec)

/* "V260B3-P02, V296W1-L01, ...", for messages */
const char *panel_names(void);

#endif
