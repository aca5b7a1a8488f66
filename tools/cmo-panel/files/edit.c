// SPDX-License-Identifier: GPL-2.0-only

#include "edit/describe.h"
#include "edit/mend.h"
#include "edit/place.h"
#include "files/boards.h"
#include "files/edit.h"
#include "files/load.h"

/* Returns false after saying why. The caller unloads the file either way. */
static bool load(struct loaded_file *file, const char *path, const struct board_options *options)
{
	load_file(file, path, options);
	if (file->no_board[0])
		complain("%s: %s", path, file->no_board);
	else if (file->list.refusal[0] && file->list.refusal_line)
		complain("%s: line %lu: %s", path, file->list.refusal_line, file->list.refusal);
	else if (file->list.refusal[0])
		complain("%s: %s", path, file->list.refusal);

	return !file->no_board[0] && !file->list.refusal[0];
}

static enum exit_code edit_tree(const struct loaded_file *file,
				enum exit_code (*edit)(struct workshop *shop))
{
	const struct board_options *options = &file->options;
	struct workshop shop = {
		.name = file->path,
		.tree = file->list.tree,
		.kernel = make_kernel(options->kernel, options->simple),
		.asked = options->spec,
		.has_overlays = options->num_overlays,
	};
	enum exit_code code;

	if (!has_whole_tree(file)) {
		complain("%s: this is no whole device tree; give the board's source or its blob",
			 file->path);
		return EXIT_TROUBLE;
	}

	shop.others = spec_of_others(&(struct board_file){ shop.tree, .options = *options });
	code = edit(&shop);
	free_change(&shop.change);

	return code;
}

enum exit_code describe_file(const char *path, const struct board_options *options)
{
	struct describer describer = { .name = path };
	enum exit_code code = EXIT_TROUBLE;
	struct loaded_file file;
	bool is_loaded = load(&file, path, options);

	describer.simple = file.options.simple;
	describer.kernel = make_kernel(options->kernel, describer.simple).version;
	if (is_loaded && options->spec)
		code = edit_tree(&file, place_panel);
	else if (is_loaded && describe_modes(&describer, &file.list))
		code = EXIT_PASS;
	unload_file(&file);

	return code;
}

enum exit_code fix_file(const char *path, const struct board_options *options)
{
	enum exit_code code = EXIT_TROUBLE;
	struct loaded_file file;

	if (load(&file, path, options))
		code = edit_tree(&file, fix_tree);
	unload_file(&file);

	return code;
}
