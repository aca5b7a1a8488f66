// SPDX-License-Identifier: GPL-2.0-only

#include "paste/drm-info.h"
#include "read-modes.h"

static void take(void *reader, const struct line *line)
{
	drm_info_read_line(reader, line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = new_list();
	struct drm_info_reader *reader = drm_info_start(&list);

	split_lines(&list, data, size, take, reader);
	drm_info_finish(reader);
	verify_modes(&list);

	return 0;
}
