/* SPDX-License-Identifier: GPL-2.0-only */
/* What the fuzzers of the mode readers share */

#ifndef READ_MODES_H
#define READ_MODES_H

#include <stdlib.h>
#include <string.h>

#include "modes/lines.h"
#include "panel/panels.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline struct mode_list new_list(void)
{
	return (struct mode_list){ .is_panel = is_panel_node };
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
