// SPDX-License-Identifier: GPL-2.0-only

#include "modes/text.h"
#include "read-modes.h"

static void take(void *reader, const struct line *line)
{
	text_read_line(reader, line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = new_list();
	struct text_reader *reader = text_start(&list);

	split_lines(&list, data, size, take, reader);
	text_finish(reader);
	verify_modes(&list);

	return 0;
}
