// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bug report mixes formats, so none is chosen for the file: each line goes
 * to every reader, and each takes what is its own.
 */

#include <string.h>

#include "dt/dtb.h"
#include "dt/dts.h"
#include "paste/drm-info.h"
#include "paste/file.h"
#include "paste/settings.h"
#include "paste/templates.h"
#include "paste/text.h"
#include "paste/tree.h"

static const u8 edid_magic[] = { 0, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0 };

static void read_text(struct mode_list *list, struct input *input)
{
	struct drm_info_reader *drm_info = drm_info_start(list);
	struct settings_reader *settings = settings_start(list);
	struct text_reader *text = text_start(list);
	struct dts_reader *dts = dts_start(list->tree);
	struct line_cleaner cleaner = { 0 };
	bool has_text = false;
	const char *hint;
	struct line line;

	while (!list->refusal[0] && !list->tree->error[0] &&
	       next_clean_line(&cleaner, input, &line)) {
		has_text |= line.length > 0;
		text_read_line(text, &line);
		settings_read_line(settings, &line);
		drm_info_read_line(drm_info, &line);
		dts_read_line(dts, line.text, line.number);
	}
	if (input->error[0])
		modes_refuse(list, input->error_line, "%s", input->error);

	settings_finish(settings);
	drm_info_finish(drm_info);
	text_finish(text);
	hint = dts_finish(dts);
	if (hint && (list->tree->first || !list->count))
		list->hint = hint;
	list_tree_modes(list, "dts");
	if (!has_text)
		modes_refuse(list, 0, "the input is empty");
}

void read_modes(struct mode_list *list, FILE *file)
{
	struct input input = { .noun = "input", .max_line = MAX_LINE_BYTES, .allow_noise = true };

	list->tree = grow(NULL, 1, sizeof(*list->tree));
	*list->tree = (struct dt_tree){ 0 };

	input_open(&input, file);
	if (looks_like_dtb(input.head, input.head_size)) {
		dtb_read(list->tree, input.head, input.head_size, file);
		list_tree_modes(list, "dtb");
	} else if (input.head_size >= sizeof(edid_magic) &&
		   !memcmp(input.head, edid_magic, sizeof(edid_magic))) {
		list->hint = EDID_HINT;
	} else if (input_packing(&input)) {
		modes_refuse(list, 0, "the input is binary: %s", input_packing(&input));
	} else if (input_looks_binary(&input)) {
		modes_refuse(list, 0, "the input is " NOT_TEXT);
	} else {
		read_text(list, &input);
	}
	input_close(&input);
}
