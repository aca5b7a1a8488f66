// SPDX-License-Identifier: GPL-2.0-only

#include "edit/describe.h"
#include "files/describe.h"
#include "files/load.h"
#include "model/kernel.h"

bool describe_file(const char *path, const struct board_options *options)
{
	struct describer describer = { .name = path };
	struct loaded_file file;
	bool whole = false;

	load_file(&file, path, options);
	describer.simple = file.options.simple;
	describer.kernel = make_kernel(options->kernel, describer.simple).version;

	if (file.no_board[0])
		complain("%s: %s", path, file.no_board);
	else if (file.list.refusal[0] && file.list.refusal_line)
		complain("%s: line %lu: %s", path, file.list.refusal_line, file.list.refusal);
	else if (file.list.refusal[0])
		complain("%s: %s", path, file.list.refusal);
	else
		whole = describe_modes(&describer, &file.list);
	unload_file(&file);

	return whole;
}
