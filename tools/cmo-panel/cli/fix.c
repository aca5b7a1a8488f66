// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "files/edit.h"

static const char help[] =
	"Usage: cmo-panel fix [OPTION]... TREE|-\n"
	"Print the edits that mend a device tree, as source to append to the board's.\n"
	"It guesses no GPIO, polarity or voltage, and exits 1 if a failure would be left.\n\n"
	PANEL_HELP
	LINUX_HELP
	BOARD_HELP
	EXAMPLE("fix board.dts >fixes.dtsi");

enum exit_code fix_main(int argc, char **argv)
{
	struct board_options board = { 0 };
	const char *path;

	next_option(argc, argv, &(struct syntax){ .help = help, .board = &board });
	if (optind == argc)
		usage_error("fix needs a board's source or its blob; '-' is standard input");

	path = argv[optind++];
	refuse_operands(argc, argv);

	return fix_file(path, &board);
}
