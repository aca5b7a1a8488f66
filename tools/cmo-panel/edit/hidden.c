// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "edit/hidden.h"
#include "model/parts.h"
#include "rules/all.h"

/* The host stays as it was, so what the plan mends there still fails here, and is not listed. */
static struct board board_after(const struct plan *plan)
{
	const struct panel_facts *facts = &plan->source.facts;
	struct board board = plan->board;
	struct panel *panel = &board.panel;

	panel->driver = &own_driver;
	panel->spec = &plan->sheet.spec;
	panel->has_datasheet = true;
	panel->row = (struct simple_row){ 0 };
	panel->unknown[0] = '\0';
	panel->facts = (struct panel_facts){ .mapping = facts->mapping };
	panel->wiring.mapping = facts->mapping ? facts->mapping->name : NULL;
	panel->timing_node = plan->timing == TIMING_DROPPED ? NULL : panel->node;
	panel->written = facts->timing;
	panel->modes[0] = facts->timing.mode;
	panel->num_modes = 1;
	sum_intervals(&board);

	return board;
}

/* Its cause is a need of the old driver's, or is one that the plan removes. */
static bool is_mended(const struct plan *plan, const struct check *failure)
{
	const char *property = failure->location.property;

	if (failure->id == CHECK_HOST_LINKS)
		return plan->marks_ports;

	return failure->id == CHECK_DATA_MAPPING || failure->id == CHECK_RESET_GPIOS ||
	       !strcmp(property, "width-mm") || !strcmp(property, "height-mm");
}

static bool still_fails(const struct result *after, const struct check *failure)
{
	for (unsigned int i = 0; i < after->num_checks; i++)
		if (after->checks[i].id == failure->id && after->checks[i].verdict == CMO_FAIL)
			return true;

	return false;
}

void find_hidden_failures(struct result *hidden, const struct plan *plan)
{
	struct result before = { 0 }, after = { 0 };
	struct board board = board_after(plan);

	judge_board(&before, &plan->board);
	judge_board(&after, &board);

	for (unsigned int i = 0; i < before.num_checks; i++) {
		const struct check *check = &before.checks[i];

		if (check->verdict != CMO_FAIL)
			continue;
		if (!still_fails(&after, check) && !is_mended(plan, check))
			*result_add_check(hidden, check->id) = *check;
	}
}
