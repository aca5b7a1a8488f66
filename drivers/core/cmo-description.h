/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel that is not in the table, from the "datasheet" child of its device-tree node */

#ifndef __CMO_DESCRIPTION_H__
#define __CMO_DESCRIPTION_H__

#include "cmo-spec.h"
#include "cmo-text.h"

#define CMO_DESCRIBED		"panel-lvds-tv"
#define CMO_DATASHEET		"datasheet"

/* What the fastest LVDS receivers take */
#define CMO_MAX_LINK_KHZ	135000

/* A panel, with room for the inverter that its spec may point to */
struct cmo_description {
	struct cmo_spec spec;
	struct cmo_inverter_spec inverter;
};

/* A property, with its value as in a blob */
struct cmo_property {
	const char *name;
	const u8 *bytes;
	size_t size;
};

enum cmo_key_kind {
	CMO_KEY_NUMBERS,	/* into consecutive u32 */
	CMO_KEY_RANGE,		/* min, typ and max, or typ alone */
	CMO_KEY_WINDOWS,	/* pairs of min and max, each into a struct cmo_range */
	CMO_KEY_TYPICALS,	/* the typ of each of those */
	CMO_KEY_INTERVAL,	/* min; min and max; or those around a typ that is ignored */
	CMO_KEY_LEVEL,		/* 0 or 1, into an enum cmo_level */
	CMO_KEY_FLAG,
	CMO_KEY_TEXT,
};

/**
 * struct cmo_key - one property of a description
 * @name: its name
 * @kind: the form of its value
 * @offset: where the value goes in a struct cmo_description
 * @count: the most numbers that it has; for a text, the room for it
 * @min: the least number that is not absurd
 * @max: the greatest
 * @unit: for the message about a number that is outside those
 * @beyond: what to add to that message, or NULL
 * @required: every description needs it
 * @inverter_needs: every description with an inverter needs it
 * @may_be_0: the first number may also be 0
 * @may_lack_typical: a range may also be min and max alone
 * @microvolts: the spec holds it in millivolts
 */
struct cmo_key {
	const char *name;
	enum cmo_key_kind kind;
	u32 offset, count;
	u32 min, max;
	const char *unit, *beyond;
	bool required, inverter_needs, may_be_0, may_lack_typical, microvolts;
};

/* Ended by a key without a name */
extern const struct cmo_key cmo_keys[];

/* One more property lists the limits that are not from the datasheet, by these names. */
#define CMO_ASSUMED		"assumed"

/**
 * struct cmo_assumption - one name that may be in that list
 * @name: the name
 * @offset: of its bool in a struct cmo_description
 * @and_next: it sets the next bool too, as an interval has one for each bound
 */
struct cmo_assumption {
	const char *name;
	u32 offset;
	bool and_next;
};

/* Ended by one without a name */
extern const struct cmo_assumption cmo_assumptions[];

/* Which u32 from the key's offset holds its number with this index, of so many */
static inline u32 cmo_key_slot(const struct cmo_key *key, u32 index, u32 count)
{
	const u32 stride = sizeof(struct cmo_range) / sizeof(u32);

	/* The maximum then replaces the typical value. */
	if (key->kind == CMO_KEY_INTERVAL)
		return !!index;
	if (key->kind == CMO_KEY_RANGE && count == 2)
		return 2 * index;
	if (key->kind == CMO_KEY_WINDOWS)
		return index / 2 * stride + index % 2 * 2;

	return key->kind == CMO_KEY_TYPICALS ? index * stride + 1 : index;
}

static inline bool cmo_key_is_inverters(const struct cmo_key *key)
{
	return key->offset >= offsetof(struct cmo_description, inverter);
}

static inline u32 cmo_cell(const u8 *bytes, size_t index)
{
	bytes += 4 * index;

	return (u32)bytes[0] << 24 | (u32)bytes[1] << 16 | (u32)bytes[2] << 8 | bytes[3];
}

/**
 * struct cmo_faults - where the faults of a description go
 * @report: is called for each; @text starts with the name of the @property at fault
 * @context: for @report
 * @count: how many there have been
 */
struct cmo_faults {
	void (*report)(void *context, const char *property, const char *text);
	void *context;
	unsigned int count;
};

bool cmo_check_described(bool compatible, bool has_datasheet, struct cmo_faults *faults);
bool cmo_describe(struct cmo_description *panel, const struct cmo_property *properties,
		  size_t count, struct cmo_faults *faults);

#endif /* __CMO_DESCRIPTION_H__ */
