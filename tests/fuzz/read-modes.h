/* SPDX-License-Identifier: GPL-2.0-only */
/* What the fuzzers of the mode readers share */

#ifndef READ_MODES_H
#define READ_MODES_H

#include <stdlib.h>
#include <string.h>

#include "paste/lines.h"
#include "panel/panels.h"
#include "rules/all.h"
#include "edit/plan.h"
#include "model/panels.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline struct mode_list new_list(void)
{
	return (struct mode_list){ .is_panel = is_panel_node };
}

/* The board's rules must stand any whole tree, and explain whatever they do not pass. */
static inline void verify_boards(const struct dt_tree *tree)
{
	for (const struct dt_node *node = NULL; (node = next_lvds_panel(tree, node, NULL));) {
		char why[MESSAGE_SIZE];
		struct result result = { .spec = panel_in_node(node, why) };
		struct board board;
		struct plan plan;

		if (!result.spec && is_panel_node(node))
			continue;

		board = read_board(node, result.spec, make_kernel(0, NULL));
		if (!is_own(&board.panel))
			plan_panel(&plan, &board, NULL, why);
		judge_board(&result, &board);
		for (unsigned int i = 0; i < result.num_checks; i++)
			if (result.checks[i].verdict != CMO_PASS && !result.checks[i].cure[0])
				abort();
	}
}

/* What check relies on, whatever the input; then free the list. */
static inline void verify_modes(struct mode_list *list)
{
	for (size_t i = 0; i < list->count; i++) {
		const struct found_mode *found = list->modes[i];
		bool explained = found->missing[0] || found->no_timing;

		if (!found->format || ((found->cut || !mode_is_whole(&found->mode)) && !explained))
			abort();
		if (found->no_timing && !found->panel)
			abort();
	}
	if (list->tree && !list->refusal[0] && !list->tree->partial)
		verify_boards(list->tree);
	modes_free(list);
}

/* Give the lines to one reader alone, so that the fuzzer's effort goes to it. */
static inline void split_lines(struct mode_list *list, const uint8_t *data, size_t size,
			       void (*take)(void *reader, const struct line *line), void *reader)
{
	struct input input = { .noun = "input", .max_line = MAX_LINE_BYTES, .allow_noise = true };
	FILE *file = fmemopen((void *)data, size, "r");
	struct line_cleaner cleaner = { 0 };
	struct line line;

	input_open(&input, file);
	while (!list->refusal[0] && next_clean_line(&cleaner, &input, &line))
		take(reader, &line);
	input_close(&input);
	fclose(file);
}

#endif
