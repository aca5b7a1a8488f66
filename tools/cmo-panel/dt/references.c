// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>

#include "dt/references.h"

#define MAX_NEXUS_DEPTH	8
#define MAX_MAP_CELLS	2048

#define NEXUS(stem) stem "-map", stem "-map-mask", stem "-map-pass-thru"

static const struct role {
	const char *properties;
	const char *cells, *map, *mask, *pass;
} roles[] = {
	[DT_GPIO] = { "?(*-)gpio?(s)", "#gpio-cells", NEXUS("gpio") },
	[DT_PWM] = { "pwms", "#pwm-cells", NEXUS("pwm") },
	[DT_REGULATOR] = { "*-supply" },
	[DT_BACKLIGHT] = { "backlight" },
	[DT_LED] = { "leds" },
	[DT_PHY] = { "phys", "#phy-cells" },
	[DT_CLOCK] = { "@(clocks|assigned-clocks|assigned-clock-parents)", "#clock-cells" },
	[DT_PIN_STATE] = { "pinctrl-[0-9]" },
};

enum dt_role dt_role(const struct dt_property *property)
{
	for (enum dt_role role = DT_GPIO; role < ARRAY_SIZE(roles); role++)
		if (!fnmatch(roles[role].properties, property->name, FNM_EXTMATCH))
			return fnmatch("*nr-gpios", property->name, 0) ? role : DT_NO_ROLE;

	return DT_NO_ROLE;
}

/* Read the target at this cell, or the hog's own controller, and its arguments. */
static void read_entry(struct dt_reference *reference, const struct role *role,
		       const struct dt_property *property, size_t *at, const struct dt_node *hog)
{
	size_t size = dt_count_cells(property);
	u32 count = 0, phandle;

	reference->flaw = DT_SOUND;
	reference->count = 0;
	reference->target = hog ? hog->parent : dt_target(reference->user->tree, property, *at);
	if (!hog && dt_cell(property, (*at)++, &phandle) && !phandle) {
		reference->flaw = DT_EMPTY;
		return;
	}

	if (!reference->target)
		reference->flaw = DT_NO_NODE;
	if (role->cells && (!dt_u32(reference->target, role->cells, &count) || (hog && !count))) {
		if (reference->target)
			reference->flaw = DT_NO_CELLS;
		/* Nothing shows where the next entry starts. */
		count = (u32)(size - *at);
	}
	if (count > size - *at) {
		reference->flaw = DT_TOO_FEW;
		count = (u32)(size - *at);
	}

	reference->count = count < MAX_DT_ARGUMENTS ? count : MAX_DT_ARGUMENTS;
	for (unsigned int i = 0; i < reference->count; i++)
		dt_cell(property, *at + i, &reference->arguments[i]);
	*at += count;
}

/* DT_SOUND if the map's entry at this cell is for the reference's arguments */
static enum dt_flaw match_entry(const struct dt_reference *reference, const struct role *role,
				const struct dt_property *map, size_t at)
{
	const struct dt_property *masks = dt_get(reference->target, role->mask);

	for (unsigned int i = 0; i < reference->count; i++) {
		u32 mask = UINT32_MAX, wanted, given;

		if (masks && !dt_cell(masks, i, &mask))
			return DT_UNREADABLE;
		if (mask && (!dt_cell(map, at + i, &wanted) || !dt_argument(reference, i, &given)))
			return DT_UNREADABLE;
		if (mask && (wanted ^ given) & mask)
			return DT_UNMAPPED;
	}

	return DT_SOUND;
}

static void pass_through(struct dt_reference *to, const struct dt_reference *from,
			 const struct dt_property *passes)
{
	for (unsigned int i = 0; passes && i < to->count && i < from->count; i++) {
		u32 pass = 0;

		dt_cell(passes, i, &pass);
		to->arguments[i] = (to->arguments[i] & ~pass) | (from->arguments[i] & pass);
	}
}

/* The kernel skips an entry whose target is disabled. It is kept here if no other matches. */
static struct dt_reference cross_nexus(const struct dt_reference *from, const struct role *role,
				       const struct dt_property *map)
{
	struct dt_reference found = *from, entry = *from;
	size_t size = dt_count_cells(map);

	found.flaw = size > MAX_MAP_CELLS ? DT_UNREADABLE : DT_UNMAPPED;
	for (size_t at = 0; found.flaw != DT_UNREADABLE && at + from->count + 1 < size;) {
		enum dt_flaw match = match_entry(from, role, map, at);

		at += from->count;
		read_entry(&entry, role, map, &at, NULL);
		if (entry.flaw)
			return entry;
		if (match == DT_UNREADABLE)
			found.flaw = match;
		if (match)
			continue;

		pass_through(&entry, from, dt_get(from->target, role->pass));
		found = entry;
		if (!dt_disabled(entry.target))
			break;
	}

	return found;
}

bool dt_next_reference(struct dt_reference *reference)
{
	const struct dt_node *user = reference->user;
	const struct dt_property *map;
	const struct role *role;

	if (!user || reference->end >= dt_count_cells(reference->property))
		return false;

	role = &roles[dt_role(reference->property)];
	reference->number++;
	reference->nexus = NULL;
	read_entry(reference, role, reference->property, &reference->end,
		   role == &roles[DT_GPIO] && dt_get(user, "gpio-hog") ? user : NULL);

	for (int depth = 0; role->map && !reference->flaw &&
	     (map = dt_get(reference->target, role->map)); depth++) {
		if (!depth)
			reference->nexus = reference->target;
		*reference = cross_nexus(reference, role, map);
		if (depth == MAX_NEXUS_DEPTH)
			reference->flaw = DT_UNREADABLE;
	}

	return true;
}

struct dt_reference dt_first_reference(const struct dt_node *user,
				       const struct dt_property *property)
{
	struct dt_reference reference = { user, property, .flaw = DT_NO_NODE };

	dt_next_reference(&reference);

	return reference;
}

bool dt_argument(const struct dt_reference *reference, unsigned int index, u32 *value)
{
	if (index >= reference->count)
		return false;

	*value = reference->arguments[index];

	return true;
}

struct dt_assignment dt_assignments(const struct dt_node *node)
{
	return (struct dt_assignment) {
		{ node, dt_get(node, "assigned-clocks") },
		{ node, dt_get(node, "assigned-clock-parents") },
	};
}

bool dt_next_assignment(struct dt_assignment *at)
{
	if (!at->clock.property || at->clock.number >= MAX_DT_ASSIGNMENTS ||
	    !dt_next_reference(&at->clock))
		return false;

	if (!at->parent.property || !dt_next_reference(&at->parent))
		at->parent.target = NULL;
	if (!dt_cell(dt_get(at->clock.user, "assigned-clock-rates"), at->clock.number - 1,
		     &at->rate_hz))
		at->rate_hz = 0;

	return true;
}
