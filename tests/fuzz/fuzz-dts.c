// SPDX-License-Identifier: GPL-2.0-only

#include "dt/dts.h"
#include "paste/tree.h"
#include "read-modes.h"

static void take(void *reader, const struct line *line)
{
	dts_read_line(reader, line->text, line->number);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = new_list();
	struct dts_reader *reader = dts_start(list.tree = calloc(1, sizeof(*list.tree)));

	split_lines(&list, data, size, take, reader);
	dts_finish(reader);
	list_tree_modes(&list, "dts");
	verify_modes(&list);

	return 0;
}
