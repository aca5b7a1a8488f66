// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>

#include "dt/places.h"
#include "rules/rules.h"

void locate(struct check *check, struct where where)
{
	struct location *location = &check->location;
	struct dt_place place = dt_locate(where);

	if (!where.node)
		return;

	snprintf(location->node, sizeof(location->node), "%s", DT_PATH(where.node));
	if (where.property)
		snprintf(location->property, sizeof(location->property), "%s", where.property);
	if (place.file)
		snprintf(location->file, sizeof(location->file), "%s", place.file);
	location->line = place.line;
}

struct check *add_finding(struct rule_run *run, enum cmo_verdict verdict, struct where where,
			  const char *format, ...)
{
	char text[NOTE_SIZE];
	struct check *check;
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	check = result_add_finding(run->result, run->id, verdict, "%s", text);
	locate(check, where);

	return check;
}

void mend(struct rule_run *run, struct remedy remedy)
{
	if (run->remedies)
		run->remedies[run->result->num_checks - 1] = remedy;
}

bool add_obstacles(struct rule_run *run, const struct obstacles *obstacles, unsigned int most)
{
	for (unsigned int i = 0; i < obstacles->count && i < most; i++) {
		const struct obstacle *obstacle = &obstacles->list[i];

		cure(add_finding(run, obstacle->verdict, obstacle->where, "%s", obstacle->text),
		     "%s", obstacle->cure);
		mend(run, obstacle->remedy);
	}

	return obstacles->count;
}

void add_unread(struct rule_run *run, const char *what)
{
	const struct board *board = run->board;
	struct check *check = unknown(run, AT_PANEL(board, "compatible"), "its %s is not known: %s",
				      what, board->panel.unknown);

	if (board->kernel.simple)
		cure(check, "read it in its driver, and waive this");
	else
		cure(check, "name the kernel's source with --linux");
}
