// SPDX-License-Identifier: GPL-2.0-only

#include "dt/dts.h"
#include "read-modes.h"

static void take(void *reader, const struct line *line)
{
	dts_read_line(reader, line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = { .vendor = "cmo," };
	struct dts_reader *reader = dts_start(&list);

	split_lines(&list, data, size, take, reader);
	dts_finish(reader);
	verify_modes(&list);

	return 0;
}
