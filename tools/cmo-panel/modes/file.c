// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bug report mixes formats, so none is chosen for the file: each line goes
 * to every reader, and each takes what is its own.
 */

#include <errno.h>
#include <string.h>

#include "dt/dtb.h"
#include "dt/dts.h"
#include "modes/drm-info.h"
#include "modes/file.h"
#include "modes/text.h"
#include "modes/tree.h"

#define BLOCK_BYTES 16384

struct readers {
	struct mode_list *list;
	struct text_reader *text;
	struct drm_info_reader *drm_info;
	struct dts_reader *dts;
	bool has_text;
};

static void read_line(void *context, const struct line *line)
{
	struct readers *readers = context;

	readers->has_text |= line->length > 0;
	text_read_line(readers->text, line);
	drm_info_read_line(readers->drm_info, line);
	dts_read_line(readers->dts, line->text, line->number);
	if (readers->list->tree->error[0])
		list_tree_modes(readers->list, "dts");
}

static const char *name_binary(const unsigned char *bytes, size_t size)
{
	static const struct {
		const char *magic, *advice;
	} kinds[] = {
		{ "\x1f\x8b", "compressed with gzip; pipe it through zcat" },
		{ "\3757zXZ", "compressed with xz; pipe it through xzcat" },
		{ "\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstdcat" },
		{ "PK\3\4", "a zip archive; unpack it first" },
		{ "LPKSHHRH", "a journal; pipe it through 'journalctl --file'" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (size >= strlen(kinds[i].magic) &&
		    !memcmp(bytes, kinds[i].magic, strlen(kinds[i].magic)))
			return kinds[i].advice;

	if (guess_encoding(bytes, size) == UTF8 && looks_binary(bytes, size))
		return "neither text nor a device tree blob";

	return NULL;
}

static void read_text(struct mode_list *list, unsigned char *block, size_t size, FILE *file)
{
	struct readers readers = {
		list, text_start(list), drm_info_start(list), dts_start(list->tree)
	};
	struct line_splitter splitter = { list, guess_encoding(block, size), read_line, &readers };
	const char *hint;

	while (size) {
		lines_feed(&splitter, block, size);
		size = list->refusal[0] ? 0 : fread(block, 1, BLOCK_BYTES, file);
	}
	if (ferror(file))
		modes_refuse(list, 0, "%s", strerror(errno));

	lines_finish(&splitter);
	text_finish(readers.text);
	drm_info_finish(readers.drm_info);
	hint = dts_finish(readers.dts);
	if (hint && (list->tree->first || !list->count))
		list->hint = hint;
	list_tree_modes(list, "dts");
	if (!readers.has_text)
		modes_refuse(list, 0, "the input is empty");
}

void read_modes(struct mode_list *list, FILE *file)
{
	unsigned char block[BLOCK_BYTES];
	size_t size = fread(block, 1, sizeof(block), file);
	const char *binary = name_binary(block, size);

	list->tree = grow(NULL, 1, sizeof(*list->tree));
	*list->tree = (struct dt_tree){ 0 };

	if (looks_like_dtb(block, size)) {
		dtb_read(list->tree, block, size, file);
		list_tree_modes(list, "dtb");
	} else if (binary) {
		modes_refuse(list, 0, "the input is binary: %s", binary);
	} else {
		read_text(list, block, size, file);
	}
}
