// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <string.h>

#include "model/obstacle.h"

static bool is_worse(enum cmo_verdict verdict, enum cmo_verdict other)
{
	static const int ranks[] = { [CMO_UNKNOWN] = 1, [CMO_WARN] = 2, [CMO_FAIL] = 3 };

	return ranks[verdict] > ranks[other];
}

static bool is_same_place(struct where a, struct where b)
{
	if (a.node != b.node || !a.property != !b.property)
		return false;

	return !a.property || !strcmp(a.property, b.property);
}

/* The entry that a new obstacle may replace; it is zeroed if the list grows by it. */
static struct obstacle *find_slot(struct obstacles *obstacles, struct where where)
{
	for (unsigned int i = 0; i < obstacles->count; i++)
		if (is_same_place(obstacles->list[i].where, where))
			return &obstacles->list[i];

	if (obstacles->count < MAX_OBSTACLES)
		obstacles->list[obstacles->count++].verdict = CMO_PASS;

	return &obstacles->list[obstacles->count - 1];
}

struct remedy *obstruct(struct obstacles *obstacles, enum cmo_verdict verdict, struct where where,
			const char *cure, const char *format, ...)
{
	static struct remedy unused;
	struct obstacle *slot;
	va_list args;

	if (verdict == CMO_PASS)
		return &unused;

	slot = find_slot(obstacles, where);
	if (!is_worse(verdict, slot->verdict))
		return &unused;

	for (; slot > obstacles->list && is_worse(verdict, slot[-1].verdict); slot--)
		slot[0] = slot[-1];

	slot->verdict = verdict;
	slot->where = where;
	slot->remedy = NO_REMEDY;
	snprintf(slot->cure, sizeof(slot->cure), "%s", cure);
	va_start(args, format);
	vsnprintf(slot->text, sizeof(slot->text), format, args);
	va_end(args);

	return &slot->remedy;
}

enum cmo_verdict worst_obstacle(const struct obstacles *obstacles)
{
	return obstacles->count ? obstacles->list[0].verdict : CMO_PASS;
}

char *format_text(char text[NOTE_SIZE], const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(text, NOTE_SIZE, format, args);
	va_end(args);

	return text;
}
