/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as a "datasheet" node, read and written */

#ifndef PANEL_DESCRIPTION_H
#define PANEL_DESCRIPTION_H

#include "core/cmo-description.h"
#include "dt/tree.h"

#define DESCRIPTION_SIZE 8192

/* Whether the file shows all that probe would see of the node; why says what it hides. */
bool datasheet_is_legible(const struct dt_node *datasheet, char why[MESSAGE_SIZE]);

/*
 * These three return NULL, or a panel that lasts until the program ends. Reading the same
 * description again takes no more memory. This one reports each fault of a legible node.
 */
const struct cmo_spec *read_datasheet(const struct dt_node *datasheet, struct cmo_faults *faults);
/* This one gives the first fault, and how many more there are. */
const struct cmo_spec *panel_in_datasheet(const struct dt_node *datasheet, char why[MESSAGE_SIZE]);
/* The file is source or a blob, with one datasheet node. Its own faults have no property. */
const struct cmo_spec *panel_in_file(const char *path, struct cmo_faults *faults);
/* Faults of which the first is kept, in why */
struct cmo_faults first_fault(char why[MESSAGE_SIZE]);

#define MAX_KEY_NUMBERS (2 * CMO_MAX_RATE_WINDOWS)
/* What a description has for a key that is no text and no flag. Returns how many numbers. */
u32 key_numbers(const struct cmo_key *key, const void *field, u32 numbers[MAX_KEY_NUMBERS]);
/* The next limit that is assumed, after NULL the first. It is cleared, as it may have two names. */
const struct cmo_assumption *take_assumption(struct cmo_description *panel,
					     const struct cmo_assumption *limit);

/* The node's source. It holds all of a panel but its modes. */
char *format_description(char text[DESCRIPTION_SIZE], const struct cmo_spec *spec);
#define DESCRIPTION(spec)	format_description((char[DESCRIPTION_SIZE]) { 0 }, spec)

#endif
