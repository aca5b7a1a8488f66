/* SPDX-License-Identifier: GPL-2.0-only */
/* A mode from named numbers, as vendors' settings and the kernel's structures give them */

#ifndef PASTE_FIELDS_H
#define PASTE_FIELDS_H

#include "paste/modes.h"

enum field {
	FIELD_HZ, FIELD_KHZ, FIELD_MHZ, FIELD_PICOSECONDS,
	FIELD_HZ_OR_RATE,	/* a small number is a frame rate, and 0 is 60 */
	/* A LEAD is the sync and the back porch together. */
	FIELD_WIDTH, FIELD_HFRONT, FIELD_HSYNC, FIELD_HBACK, FIELD_HLEAD, FIELD_HSTART, FIELD_HEND,
	FIELD_HTOTAL,
	FIELD_HEIGHT, FIELD_VFRONT, FIELD_VSYNC, FIELD_VBACK, FIELD_VLEAD, FIELD_VSTART, FIELD_VEND,
	FIELD_VTOTAL,
	FIELD_INTERLACE, FIELD_VSCAN,
	FIELD_USED,
	/* Only their presence counts: they tell Allwinner's older SoCs from its newer ones. */
	FIELD_OLD_SOC, FIELD_NEW_SOC,
	NUM_FIELDS
};

/* Lists end with a key without a name. */
struct key {
	const char *name;
	enum field field;
	unsigned int cell;	/* of a device tree's property */
	unsigned int last_cell;	/* a wrapped number would make one more, and move the others */
	u32 preset;		/* if it is left out; 0 for none */
};

/* Zero it to start. */
struct mode_fields {
	u32 values[NUM_FIELDS];
	u32 known, unreadable;	/* a bit for each */
};

/* In a FEX file and in a device tree */
extern const struct key allwinner_keys[];

static inline void field_set(struct mode_fields *fields, enum field field, u32 value)
{
	fields->values[field] = value;
	fields->known |= 1U << field;
}

static inline bool field_is_known(const struct mode_fields *fields, enum field field)
{
	return (fields->known & ~fields->unreadable) >> field & 1;
}

/* Fill in the mode, and say what it lacks. False if the fields are too few to be meant as one. */
bool mode_from_fields(const struct mode_fields *fields, struct found_mode *found);

#endif
