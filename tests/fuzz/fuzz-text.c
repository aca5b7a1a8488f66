// SPDX-License-Identifier: GPL-2.0-only

#include "paste/settings.h"
#include "paste/text.h"
#include "read-modes.h"

static void take_setting(void *reader, const struct line *line)
{
	settings_read_line(reader, line);
}

static void take(void *reader, const struct line *line)
{
	text_read_line(reader, line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_list list = new_list();
	struct settings_reader *settings = settings_start(&list);
	struct text_reader *reader = text_start(&list);

	split_lines(&list, data, size, take, reader);
	text_finish(reader);
	split_lines(&list, data, size, take_setting, settings);
	settings_finish(settings);
	verify_modes(&list);

	return 0;
}
