// SPDX-License-Identifier: GPL-2.0-only

#include "cli/commands.h"
#include "edit/describe.h"
#include "live/describe.h"
#include "model/hosts.h"

static const char help[] =
	"Usage: cmo-panel describe [OPTION]...           this machine's panels\n"
	"       cmo-panel describe [OPTION]... TREE|-    those of a device tree\n"
	"       cmo-panel describe TIMING|-              one timing, as edid-decode prints it\n"
	"Print the device-tree source that moves a panel to this driver, in its present mode.\n\n"
	LINUX_HELP
	EXAMPLE("describe --linux ~/linux board.dtb >>board.dts");

static const struct option options[] = {
	{ "linux", required_argument, NULL, 'l' },
	{ 0 }
};

enum exit_code describe_main(int argc, char **argv)
{
	const struct syntax syntax = { .help = help, .options = options };
	struct describer describer = { 0 };

	while (next_option(argc, argv, &syntax) != -1)
		describer.simple = linux_argument(optarg);
	if (optind == argc)
		return describe_machine(describer.simple) ? EXIT_PASS : EXIT_TROUBLE;

	describer.kernel = parse_kernel(source_release(describer.simple));
	describer.name = argv[optind++];
	refuse_operands(argc, argv);

	return describe_file(&describer) ? EXIT_PASS : EXIT_TROUBLE;
}
