// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "files/edit.h"
#include "live/describe.h"

static const char help[] =
	"Usage: cmo-panel describe [OPTION]...           this machine's panels\n"
	"       cmo-panel describe [OPTION]... TREE|-    those of a device tree\n"
	"       cmo-panel describe TIMING|-              one timing, as edid-decode prints it\n"
	"       cmo-panel describe --panel MODEL TREE|-  another panel, for that board\n"
	"Print the device-tree source that moves a panel to this driver, in its present mode.\n\n"
	"  --panel MODEL     put this panel or description on the board instead\n"
	LINUX_HELP
	BOARD_HELP
	EXAMPLE("describe --linux ~/linux board.dtb >>board.dts");

enum exit_code describe_main(int argc, char **argv)
{
	struct board_options board = { 0 };
	const char *path;

	next_option(argc, argv, &(struct syntax){ .help = help, .board = &board });
	if (board.spec && optind == argc)
		usage_error("--panel needs the board's tree, such as /sys/firmware/fdt");
	if (optind == argc) {
		refuse_file_options(&board);
		return describe_machine(board.simple) ? EXIT_PASS : EXIT_TROUBLE;
	}

	path = argv[optind++];
	refuse_operands(argc, argv);

	return describe_file(path, &board);
}
